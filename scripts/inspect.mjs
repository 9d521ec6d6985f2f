// Asks the compiler for the types and the errors of a module, line by line.
import { join } from 'node:path';
import ts from 'typescript';
import { peersHome } from './install.mjs';
import { builtPackage } from './scratch.mjs';

/** @type {ts.CompilerOptions} */
const options = {
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
  module: ts.ModuleKind.NodeNext,
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  paths: builtPackage,
};

const mainPath = join(peersHome, 'inspected.mts').replaceAll('\\', '/');
const host = ts.createCompilerHost(options);
/** @type {Map<string, ts.SourceFile | undefined>} */
const parsed = new Map();

/**
 * Each module gets a program of its own, so that its registrations reach no other.
 * @param {string} source
 * @returns {{ program: ts.Program, file: ts.SourceFile }}
 */
export function compile(source) {
  const program = ts.createProgram([mainPath], options, {
    ...host,
    getSourceFile(path, language) {
      if (path === mainPath) return ts.createSourceFile(path, source, language, true);
      if (!parsed.has(path)) parsed.set(path, host.getSourceFile(path, language));
      return parsed.get(path);
    },
  });
  return { program, file: /** @type {ts.SourceFile} */ (program.getSourceFile(mainPath)) };
}

/**
 * @param {string} source
 * @returns {{ typeAt(line: number): string | undefined, errors: Map<number, string[]> }} Lines count
 * from 1. A declaration's type is under its last line; of an error, only the first line is kept.
 */
export function inspect(source) {
  const { program, file } = compile(source);
  /** @type {(position: number) => number} */
  const lineOf = (position) => file.getLineAndCharacterOfPosition(position).line + 1;

  /** @type {Map<number, string[]>} */
  const errors = new Map();
  for (const { start = 0, messageText } of [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
  ]) {
    const message = typeof messageText === 'string' ? messageText : messageText.messageText;
    errors.set(lineOf(start), [...(errors.get(lineOf(start)) ?? []), message]);
  }

  /** @type {Map<number, ts.Node>} */
  const names = new Map();
  /** @type {(node: ts.Node) => void} */
  const collect = (node) => {
    ts.forEachChild(node, collect);
    if (ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node))
      names.set(lineOf(node.end), node.name);
  };
  collect(file);

  const checker = program.getTypeChecker();
  return {
    errors,
    typeAt(line) {
      const name = names.get(line);
      if (!name) return undefined;
      const type = checker.getTypeAtLocation(name);
      // As in a hover, an alias shows its body rather than its own name.
      const expand =
        type.aliasSymbol?.declarations?.[0] === name.parent ? ts.TypeFormatFlags.InTypeAlias : 0;
      return checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | expand);
    },
  };
}
