import { dirname } from 'node:path';
import type ts from 'typescript';
import type * as Ast from 'typescript-7.1/ast';
import type * as Files from 'typescript-7.1/fs';
import type * as Sync from 'typescript-7.1/sync';
import { entriesToward } from './compiler.js';
import type { Checker, Compiler, Overlay, Problem } from './compiler.js';

export interface NativeModules {
  sync: typeof Sync;
  ast: typeof Ast;
  fs: typeof Files;
}

const problemOf = ({ code, startPosition, text }: Sync.Diagnostic): Problem => ({
  code,
  line: startPosition?.line ?? 0,
  message: text,
});

/** TypeScript 7, which runs beside this process. Its nodes and symbols read like the classic ones. */
export function nativeCompiler({ sync, ast, fs }: NativeModules): Compiler {
  // One server serves the whole run, so that it parses each file once. It ends with this process.
  const api = new sync.API({ cwd: process.cwd() });
  let latest: Sync.Snapshot | undefined;

  function open(config: string, overlay: Overlay): Sync.Project {
    const fileSystem = fs.createFileSystemLayer([...overlay]);
    const snapshot = api.createSnapshot({ openProjects: [config], fileSystem });
    // The server forgets a file when no snapshot holds it, so the last one goes only now.
    latest?.dispose();
    latest = snapshot;
    return snapshot.getConfiguredProject(config) as Sync.Project;
  }

  return {
    readConfig(path) {
      const syntax = api.readConfigFile(path).error;
      const { fileNames, projectReferences = [], errors = [] } = api.parseConfigFile(path);
      return {
        path,
        files: fileNames,
        references: projectReferences.map((reference) => reference.path),
        errors: [...(syntax ? [syntax] : []), ...errors].map(problemOf),
      };
    },
    wouldInclude(config, file) {
      const useOS: typeof fs.serverFS.useOS = fs.serverFS.useOS;
      const seeingOnlyFile = new sync.API({
        cwd: process.cwd(),
        fs: {
          getAccessibleEntries: (folder) => ({ ...entriesToward(file, folder), symlinks: [] }),
          realpath: (path) => path,
          directoryExists: useOS,
          fileExists: useOS,
          readFile: useOS,
          stat: useOS,
          writeFile: useOS,
          removeFile: useOS,
        },
      });
      try {
        return seeingOnlyFile.parseConfigFile(config).fileNames.some((each) => each === file);
      } finally {
        seeingOnlyFile.close();
      }
    },
    resolvePath: (path) =>
      api
        .createModuleResolver({
          moduleResolution: sync.ModuleResolutionKind.Bundler,
          preserveSymlinks: true,
        })
        .resolveModuleName(path, dirname(path)).resolvedModule?.resolvedFileName,
    withProgram(config, overlay, work) {
      const project = open(config, overlay);
      const { program } = project;
      return work({
        checker: project.checker as unknown as Checker,
        kinds: ast.SyntaxKind as unknown as typeof ts.SyntaxKind,
        flags: sync.SymbolFlags as unknown as typeof ts.SymbolFlags,
        file: (path) => program.getSourceFile(path) as unknown as ts.SourceFile,
        declarationsOf: (symbol) =>
          (symbol as unknown as Sync.Symbol).declarations.map(
            (handle) => handle.resolve(project) as unknown as ts.Declaration,
          ),
        defaultOf: (parameter) =>
          (parameter as unknown as Ast.TypeParameterDeclaration).defaultType as
            ts.TypeNode | undefined,
        parses: (path) => program.getSyntacticDiagnostics(path).length === 0,
        problemsIn: (path) =>
          [...program.getSyntacticDiagnostics(path), ...program.getSemanticDiagnostics(path)].map(
            problemOf,
          ),
      });
    },
  };
}
