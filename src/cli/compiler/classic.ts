import type TypeScript from 'typescript';
import { entriesToward } from './compiler.js';
import type { Compiler, Overlay, Problem, Program } from './compiler.js';

const problemOf = ({ code, file, start = 0, messageText }: TypeScript.Diagnostic): Problem => ({
  code,
  line: file?.getLineAndCharacterOfPosition(start).line ?? 0,
  message: typeof messageText === 'string' ? messageText : messageText.messageText,
});

/** TypeScript 5 and 6, which run in this process. */
export function classicCompiler(ts: typeof TypeScript): Compiler {
  const parsedFiles = new Map<string, TypeScript.SourceFile | undefined>();

  const filesWith = (overlay: Overlay): Pick<TypeScript.System, 'readFile' | 'fileExists'> => ({
    readFile: (path) => overlay.get(path) ?? ts.sys.readFile(path),
    fileExists: (path) => overlay.has(path) || ts.sys.fileExists(path),
  });

  function parseConfig(
    path: string,
    overlay: Overlay,
    readDirectory = ts.sys.readDirectory,
  ): TypeScript.ParsedCommandLine {
    const source = ts.readJsonConfigFile(path, filesWith(overlay).readFile);
    const folder = path.slice(0, path.lastIndexOf('/') + 1);
    return ts.parseJsonSourceFileConfigFileContent(
      source,
      { ...ts.sys, ...filesWith(overlay), readDirectory },
      folder,
      {},
      path,
    );
  }

  function hostFor(options: TypeScript.CompilerOptions, overlay: Overlay): TypeScript.CompilerHost {
    const host = Object.assign(ts.createCompilerHost(options), filesWith(overlay));
    // Most of a declaration file is its comments, and no type in a TypeScript file depends on them.
    host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeInfo;
    const parse = host.getSourceFile;
    host.getSourceFile = (path, ...rest) => {
      if (overlay.has(path) || !parsedFiles.has(path)) parsedFiles.set(path, parse(path, ...rest));
      return parsedFiles.get(path);
    };
    // The folder of the output need not exist yet.
    host.directoryExists = (folder) =>
      ts.sys.directoryExists(folder) ||
      [...overlay.keys()].some((path) => path.startsWith(`${folder}/`));
    return host;
  }

  return {
    readConfig(path) {
      const parsed = parseConfig(path, new Map());
      return {
        path,
        files: parsed.fileNames,
        references: (parsed.projectReferences ?? []).map((reference) => reference.path),
        errors: ts.getConfigFileParsingDiagnostics(parsed).map(problemOf),
      };
    },
    wouldInclude(config, file) {
      // `ts.sys` matches the patterns of a config with this function. Every version from 5.4 to 6.0
      // has it, but does not declare it.
      const { matchFiles } = ts as unknown as { matchFiles(...args: unknown[]): string[] };
      const { fileNames } = parseConfig(
        config,
        new Map(),
        (folder, extensions, exclude, include, depth) =>
          matchFiles(
            folder,
            extensions,
            exclude,
            include,
            ts.sys.useCaseSensitiveFileNames,
            ts.sys.getCurrentDirectory(),
            depth,
            (each: string) => entriesToward(file, each),
            String,
          ),
      );
      return fileNames.includes(file);
    },
    resolvePath: (path) =>
      ts.resolveModuleName(
        path,
        path,
        { moduleResolution: ts.ModuleResolutionKind.Bundler, preserveSymlinks: true },
        ts.sys,
      ).resolvedModule?.resolvedFileName,
    withProgram(config, overlay, work) {
      const { fileNames, options } = parseConfig(config, overlay);
      const program = ts.createProgram(fileNames, options, hostFor(options, overlay));
      const file: Program['file'] = (path) => program.getSourceFile(path) as TypeScript.SourceFile;
      return work({
        checker: program.getTypeChecker(),
        kinds: ts.SyntaxKind,
        flags: ts.SymbolFlags,
        file,
        declarationsOf: (symbol) => symbol.declarations ?? [],
        defaultOf: (parameter) => parameter.default,
        parses: (path) => program.getSyntacticDiagnostics(file(path)).length === 0,
        problemsIn: (path) =>
          [
            ...program.getSyntacticDiagnostics(file(path)),
            ...program.getSemanticDiagnostics(file(path)),
          ].map(problemOf),
      });
    },
  };
}
