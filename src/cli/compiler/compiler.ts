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
}

/** The project's own TypeScript, whichever version that is. */
export interface Compiler {
  readConfig(path: string): { files: readonly string[]; errors: Problem[] };
  withProgram<Result>(config: string, overlay: Overlay, work: (program: Program) => Result): Result;
}
