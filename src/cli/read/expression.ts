import type ts from 'typescript';
import type { Program } from '../compiler/compiler.js';
import type { Expression } from '../model.js';
import { placeOf, resolved } from './exports.js';

type Piece = Expression['pieces'][number];

export interface Context {
  program: Program;
  /** The places of the global types, values and namespaces. */
  globals: Set<string>;
  parameterNames: string[];
}

/** A constraint or a default, with its names resolved. */
export function readExpression(root: ts.Node, context: Context): Expression {
  const { kinds } = context.program;
  const { text } = root.getSourceFile();
  const pieces: Piece[] = [];
  let needsAlias = false;
  let position = root.getStart();

  function swap(start: number, end: number, piece: Piece): void {
    pieces.push(text.slice(position, start), piece);
    position = end;
  }

  function visit(node: ts.Node): void {
    needsAlias ||= [kinds.TypeLiteral, kinds.MappedType, kinds.ConditionalType].includes(node.kind);
    const name = nameUsedBy(node, context.program);
    const found = name && lookUp(name, root, context);
    if (found)
      swap(
        node.kind === kinds.ImportType ? importStart(node) : found.node.getStart(),
        found.node.end,
        found.piece,
      );
    node.forEachChild(visit);
  }

  visit(root);
  pieces.push(text.slice(position, root.end));
  return { pieces: pieces.filter((piece) => piece !== ''), needsAlias };
}

function importStart(node: ts.Node): number {
  return node.getStart() + node.getText().indexOf('import');
}

function nameUsedBy(node: ts.Node, { kinds }: Program): ts.Node | undefined {
  if (node.kind === kinds.TypeReference) return (node as ts.TypeReferenceNode).typeName;
  if (node.kind === kinds.TypeQuery) return (node as ts.TypeQueryNode).exprName;
  if (node.kind === kinds.ImportType) return (node as ts.ImportTypeNode).qualifier;
  if (node.kind === kinds.ComputedPropertyName) return (node as ts.ComputedPropertyName).expression;
  return undefined;
}

/** What to write for a name, or nothing if it may stay as it is. */
function lookUp(
  node: ts.Node,
  root: ts.Node,
  context: Context,
): { node: ts.Node; piece: Piece } | undefined {
  const { program, globals, parameterNames } = context;
  const symbolAt = (name: ts.Node): ts.Symbol | undefined => {
    const symbol = program.checker.getSymbolAtLocation(name);
    return symbol && resolved(program, symbol);
  };

  const first = symbolAt(leftmost(node, program));
  if (first && globals.has(placeOf(program, first))) return undefined;

  const symbol = symbolAt(node);
  const [declaration] = symbol ? program.declarationsOf(symbol) : [];
  if (!symbol || !declaration) return undefined;
  const file = declaration.getSourceFile().fileName;
  if (
    file === root.getSourceFile().fileName &&
    declaration.pos >= root.pos &&
    declaration.end <= root.end
  ) {
    return undefined;
  }
  if (symbol.flags & program.flags.TypeParameter) {
    return { node, piece: { parameter: parameterNames.indexOf(symbol.name) } };
  }
  return { node, piece: { place: placeOf(program, symbol), file, name: symbol.name } };
}

function leftmost(name: ts.Node, program: Program): ts.Node {
  const { QualifiedName, PropertyAccessExpression } = program.kinds;
  if (name.kind === QualifiedName) return leftmost((name as ts.QualifiedName).left, program);
  if (name.kind === PropertyAccessExpression)
    return leftmost((name as ts.PropertyAccessExpression).expression, program);
  return name;
}
