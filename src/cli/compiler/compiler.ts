import type ts from 'typescript';

/** Files by absolute path. They are only in memory, and hide those on disk. */
export type Overlay = ReadonlyMap<string, string>;

export interface Problem {
  code: number;
  line: number;
  message: string;
}

/** The part of the checker that TypeScript 7 has in common with earlier versions. */
export type Checker = Pick<
  ts.TypeChecker,
  | 'getSymbolAtLocation'
  | 'getAliasedSymbol'
  | 'getExportsOfModule'
  | 'getSymbolsInScope'
  | 'getTypeAtLocation'
  | 'typeToString'
>;

export interface Program {
  checker: Checker;
  kinds: typeof ts.SyntaxKind;
  flags: typeof ts.SymbolFlags;
  file(path: string): ts.SourceFile;
  declarationsOf(symbol: ts.Symbol): readonly ts.Declaration[];
  defaultOf(parameter: ts.TypeParameterDeclaration): ts.TypeNode | undefined;
  problemsIn(path: string): Problem[];
  parses(path: string): boolean;
}

/** A `tsconfig.json` as the compiler reads it. Every path is absolute. */
export interface Config {
  path: string;
  files: readonly string[];
  references: string[];
  errors: Problem[];
}

/** The project's own TypeScript, whichever version that is. */
export interface Compiler {
  readConfig(path: string): Config;
  /** Whether a config will include `file` once it has been written. */
  wouldInclude(config: string, file: string): boolean;
  /** The file that a bundler's import of an absolute path means. It may lack its extension. */
  resolvePath(path: string): string | undefined;
  withProgram<Result>(config: string, overlay: Overlay, work: (program: Program) => Result): Result;
}

/** What `folder` would hold, if `file` were the only file there is. */
export function entriesToward(
  file: string,
  folder: string,
): { files: string[]; directories: string[] } {
  const start = folder.replace(/\/?$/, '/');
  const [name, ...below] = file.startsWith(start) ? file.slice(start.length).split('/') : [];
  const names = name === undefined ? [] : [name];
  return below.length === 0 ? { files: names, directories: [] } : { files: [], directories: names };
}
