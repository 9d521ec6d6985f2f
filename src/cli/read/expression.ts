import type ts from 'typescript';
import type { Program } from '../compiler/compiler.js';
import type { Expression } from '../model.js';
import { placeOf, resolved } from './exports.js';

type Piece = Expression['pieces'][number];

/** The global types, values and namespaces, by name. */
export type Globals = ReadonlyMap<string, ts.Symbol>;

export interface Context {
  program: Program;
  globals: Globals;
  parameterNames: string[];
}

// These name a value that has no declaration.
const KEYWORDS = ['globalThis', 'undefined', 'this'];

/** A constraint or a default, with its names resolved. */
export function readExpression(root: ts.Node, context: Context): Expression {
  const { kinds } = context.program;
  const { text } = root.getSourceFile();
  const pieces: Piece[] = [];
  let needsAlias = false;
  let position = root.getStart();

  const textUpTo = (end: number): string => text.slice(position, end).replaceAll(/\r\n?/g, '\n');

  function swap(start: number, end: number, piece: Piece): void {
    pieces.push(textUpTo(start), piece);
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
  pieces.push(textUpTo(root.end));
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

  const head = leftmost(node, program);
  if (KEYWORDS.includes(head.getText())) return undefined;
  const first = symbolAt(head);
  const place = first ? placeOf(program, first) : '';
  const global = first && globals.get(first.name);
  if (global && place !== '' && place === placeOf(program, global)) return undefined;

  const symbol = symbolAt(node);
  const [declaration] = symbol ? program.declarationsOf(symbol) : [];
  if (!symbol || !declaration) {
    // A property of a value that was found, as in `typeof settings.mode`, may have no declaration.
    if (place !== '' && node.parent.kind === program.kinds.TypeQuery) return undefined;
    const [file, name] = [root.getSourceFile().fileName, node.getText()];
    return { node, piece: { place: `${file}:${name}`, file, name, isResolved: false } };
  }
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
  const ambientModule = ambientModuleAround(declaration, program);
  return {
    node,
    piece: {
      place: placeOf(program, symbol),
      file,
      name: symbol.name,
      isResolved: true,
      ambientModule,
    },
  };
}

function ambientModuleAround(node: ts.Node | undefined, program: Program): string | undefined {
  if (!node) return undefined;
  const { ModuleDeclaration, StringLiteral } = program.kinds;
  const name = node.kind === ModuleDeclaration ? (node as ts.ModuleDeclaration).name : undefined;
  const isAmbient = name?.kind === StringLiteral && !name.text.startsWith('.');
  return isAmbient ? name.text : ambientModuleAround(node.parent, program);
}

function leftmost(name: ts.Node, program: Program): ts.Node {
  const { QualifiedName, PropertyAccessExpression } = program.kinds;
  if (name.kind === QualifiedName) return leftmost((name as ts.QualifiedName).left, program);
  if (name.kind === PropertyAccessExpression)
    return leftmost((name as ts.PropertyAccessExpression).expression, program);
  return name;
}
