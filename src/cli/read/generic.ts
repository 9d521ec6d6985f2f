import type ts from 'typescript';
import type { Program } from '../compiler/compiler.js';
import type { Generic } from '../model.js';
import type { Export } from './exports.js';
import { readExpression } from './expression.js';
import type { Globals } from './expression.js';

type TypeDeclaration = ts.ClassDeclaration | ts.InterfaceDeclaration | ts.TypeAliasDeclaration;

/** The declarations that give a symbol type parameters. An interface may have several. */
export function genericDeclarations(program: Program, symbol: ts.Symbol): TypeDeclaration[] {
  const { kinds, flags } = program;
  if (!(symbol.flags & (flags.Class | flags.Interface | flags.TypeAlias))) return [];
  return (program.declarationsOf(symbol) as TypeDeclaration[]).filter(
    ({ kind, typeParameters }) =>
      [kinds.ClassDeclaration, kinds.InterfaceDeclaration, kinds.TypeAliasDeclaration].includes(
        kind,
      ) && typeParameters?.length,
  );
}

/** The name that a user knows an export by. */
export function nameOf(program: Program, { path, symbol }: Export): string {
  const named = path.filter((part) => part !== 'default');
  if (path.length > 0 && path.at(-1) !== 'default') return named.join('.');
  const own = (
    program.declarationsOf(symbol)[0] as ts.NamedDeclaration | undefined
  )?.name?.getText();
  return [...named, own ?? 'Default'].join('.');
}

export function readGeneric(program: Program, found: Export, globals: Globals): Generic {
  const declarations = genericDeclarations(program, found.symbol);
  const lists = declarations.map(({ typeParameters = [] }) => [...typeParameters]);
  const parameterNames = (lists[0] ?? []).map(({ name }) => name.getText());
  const read = (nodes: (ts.Node | undefined)[]): Generic['parameters'][number]['constraint'] => {
    const node = nodes.find(Boolean);
    return node && readExpression(node, { program, globals, parameterNames });
  };
  const alias = declarations.find(({ kind }) => kind === program.kinds.TypeAliasDeclaration);
  return {
    path: found.path,
    name: nameOf(program, found),
    parameters: parameterNames.map((name, index) => ({
      name,
      constraint: read(lists.map((list) => list[index]?.constraint)),
      fallback: read(lists.map((list) => list[index] && program.defaultOf(list[index]))),
    })),
    unrecognisable:
      alias && whyUnrecognisable((alias as ts.TypeAliasDeclaration).type, parameterNames, program),
  };
}

// An alias leaves no trace in what it computes. Only object types, alone or combined, are its own.
function whyUnrecognisable(
  body: ts.Node,
  parameters: string[],
  program: Program,
  isPart = false,
): string | undefined {
  const { kinds } = program;
  switch (body.kind) {
    case kinds.TypeLiteral:
      return undefined;
    case kinds.ParenthesizedType:
      return whyUnrecognisable(
        (body as ts.ParenthesizedTypeNode).type,
        parameters,
        program,
        isPart,
      );
    case kinds.UnionType:
    case kinds.IntersectionType:
      return (body as ts.UnionTypeNode).types
        .map((part) => whyUnrecognisable(part, parameters, program, true))
        .find(Boolean);
    case kinds.ConditionalType:
      return 'it is an alias of a conditional type, which a lookup cannot recognise';
    case kinds.MappedType:
      return 'it is an alias of a mapped type, which a lookup cannot recognise';
    case kinds.IndexedAccessType:
      return 'it is an alias of a member of another type, which a lookup cannot recognise';
    case kinds.FunctionType:
    case kinds.ConstructorType:
      return isPart ? undefined : (
          'it is an alias of a function type, which a lookup cannot recognise'
        );
    default:
      if (parameters.includes(body.getText())) return 'any type could be an instance of it';
      return isPart ? undefined : 'it is only another name for a type, and a lookup sees that type';
  }
}
