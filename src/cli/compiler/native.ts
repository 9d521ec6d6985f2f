import { dirname } from 'node:path';
import type ts from 'typescript';
import type * as Ast from 'typescript-7.1/ast';
import type * as Files from 'typescript-7.1/fs';
import type * as Sync from 'typescript-7.1/sync';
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
  function withApi<Result>(config: string, work: (api: Sync.API) => Result): Result {
    const api = new sync.API({ cwd: dirname(config) });
    try {
      return work(api);
    } finally {
      api.close();
    }
  }

  function open(api: Sync.API, config: string, overlay: Overlay): Sync.Project {
    const fileSystem = fs.createFileSystemLayer([...overlay]);
    return api
      .createSnapshot({ openProjects: [config], fileSystem })
      .getProjects()[0] as Sync.Project;
  }

  return {
    readConfig: (path) =>
      withApi(path, (api) => {
        const syntax = api.readConfigFile(path).error;
        const { fileNames, errors = [] } = api.parseConfigFile(path);
        return {
          files: fileNames,
          errors: [...(syntax ? [syntax] : []), ...errors].map(problemOf),
        };
      }),
    withProgram: (config, overlay, work) =>
      withApi(config, (api) => {
        const project = open(api, config, overlay);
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
          problemsIn: (path) =>
            [...program.getSyntacticDiagnostics(path), ...program.getSemanticDiagnostics(path)].map(
              problemOf,
            ),
        });
      }),
  };
}
