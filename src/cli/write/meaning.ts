// Compares two versions of the output by their syntax, leaving out all that a formatter may change.
import type ts from 'typescript';
import type { Compiler, Program } from '../compiler/compiler.js';
import { absolute } from '../files.js';

export function meanTheSame(compiler: Compiler, first: string, second: string): boolean {
  if (first === second) return true;
  const [config, one, other] = ['json', '1.ts', '2.ts'].map((ending) =>
    absolute(`metakind.compared.${ending}`),
  ) as [string, string, string];
  const settings = {
    compilerOptions: { noLib: true, noResolve: true, types: [] },
    files: [one, other],
  };
  const overlay = new Map([
    [config, JSON.stringify(settings)],
    [one, first],
    [other, second],
  ]);
  return compiler.withProgram(
    config,
    overlay,
    (program) =>
      program.parses(one) &&
      program.parses(other) &&
      outline(program.file(one), program) === outline(program.file(other), program),
  );
}

/** A node as text, without its comments, spacing, quotes, separators and needless brackets. */
function outline(node: ts.Node, program: Program, isName = false): string {
  const { kinds } = program;
  const children: string[] = [];
  node.forEachChild((child) => {
    children.push(outline(child, program, child === (node as ts.NamedDeclaration).name));
  });
  const { kind } = node;
  // A formatter may start a long union with `|`, which can make a union of one.
  const wrappers = [kinds.ParenthesizedType, kinds.UnionType, kinds.IntersectionType];
  if (wrappers.includes(kind) && children.length === 1) return `${children[0]}`;
  // Imports get sorted, and so do keys. The order of declarations means nothing either.
  const unordered = [kinds.SourceFile, kinds.NamedImports, kinds.InterfaceDeclaration];
  if (unordered.includes(kind)) children.sort();

  // A property's name means the same with quotes and without.
  if (isName && children.length === 0) return detailOf(node, program);
  return `${kind} ${detailOf(node, program)}(${children.join()})`;
}

/** What a node says besides its kind and its children. */
function detailOf(node: ts.Node, { kinds }: Program): string {
  switch (node.kind) {
    case kinds.SourceFile:
      return '';
    case kinds.ImportDeclaration:
      return `${/^import\s*{?\s*type\s/.test(node.getText())}`;
    case kinds.ImportType:
      return `${(node as ts.ImportTypeNode).isTypeOf}`;
    case kinds.TypeOperator:
    case kinds.PrefixUnaryExpression:
      return `${(node as ts.TypeOperatorNode).operator}`;
    default:
      return JSON.stringify((node as Partial<ts.Identifier>).text ?? '');
  }
}
