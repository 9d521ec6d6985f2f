// Signatures as a user writes them: with no body, and no name that a user cannot import.
import { format } from 'prettier';
import ts from 'typescript';
import { EXAMPLE_WIDTH } from '../../scripts/example-imports.mjs';
import { behindImports } from '../../scripts/public-api.mjs';
import { publicNames } from './names.mjs';

/** What a private, computed type means to a user. Any other such type is left out. */
const standIns = new Map(
  /** @type {[string, (args: string[]) => string][]} */ ([
    ['Elements', ([list]) => `${list}[number]`],
    ['Values', ([object]) => `${object}[keyof ${object}]`],
    ['Names', ([object]) => `keyof ${object}`],
    ['Collected', ([made]) => `${made}`],
    ['TemplateStartingWith', () => 'Template'],
    ['TemplateEndingWith', () => 'Template'],
  ]),
);

// This marks a type that cannot be shown. It is an identifier, so that prettier can read it.
const HIDDEN = '$hidden';

/**
 * @typedef {object} Scope
 * @property {ts.TypeChecker} checker
 * @property {Set<string>} exported The public names.
 * @property {Map<string, string>} bound The arguments of the alias that is being written out.
 * @property {ts.Symbol[]} open The aliases that are being written out.
 */

/** @type {(node: ts.Node, scope: Scope) => string} */
function written(node, scope) {
  if (ts.isConditionalTypeNode(node)) return HIDDEN;
  if (ts.isTypeReferenceNode(node)) return writtenReference(node, node.typeName, scope);
  if (ts.isExpressionWithTypeArguments(node)) return writtenReference(node, node.expression, scope);
  const { text } = node.getSourceFile();
  let [result, position] = ['', node.getStart()];
  node.forEachChild((child) => {
    result += text.slice(position, child.getStart()) + written(child, scope);
    position = child.end;
  });
  return result + text.slice(position, node.end);
}

/** @type {(node: ts.NodeWithTypeArguments, name: ts.Node, scope: Scope) => string} */
function writtenReference(node, name, scope) {
  const found = scope.checker.getSymbolAtLocation(name);
  if (!found) throw new Error(`${node.getText()} is not declared`);
  const symbol = behindImports(scope.checker, found);
  const [declaration] = symbol.declarations ?? [];
  if (symbol.flags & ts.SymbolFlags.TypeParameter)
    return scope.bound.get(symbol.name) ?? symbol.name;

  const args = (node.typeArguments ?? []).map((each) => written(each, scope));
  if (scope.exported.has(symbol.name) || declaration?.getSourceFile().isDeclarationFile)
    return symbol.name + inAngles(args);
  const standIn = standIns.get(symbol.name);
  if (standIn) return standIn(args);
  if (!declaration || scope.open.includes(symbol)) return HIDDEN;
  if (!ts.isTypeAliasDeclaration(declaration) && !ts.isInterfaceDeclaration(declaration))
    return HIDDEN;

  // A private name for a plain type, such as a union, is written out.
  const bound = new Map(
    declaration.typeParameters?.map((each, index) => [each.name.text, args[index] ?? HIDDEN]),
  );
  const body = bodyOf(declaration, { ...scope, bound, open: [...scope.open, symbol] });
  if (body.includes(HIDDEN)) return HIDDEN;
  // Prettier removes needless parentheses, except from a union in a union and the like.
  const merges =
    ts.isTypeAliasDeclaration(declaration) && declaration.type.kind === node.parent.kind;
  return merges ? body : `(${body})`;
}

/** @type {(declaration: ts.TypeAliasDeclaration | ts.InterfaceDeclaration, scope: Scope) => string} */
function bodyOf(declaration, scope) {
  if (ts.isTypeAliasDeclaration(declaration)) return written(declaration.type, scope);
  const bases = declaration.heritageClauses?.[0]?.types ?? [];
  const members = declaration.members.map((each) => written(each, scope)).join('');
  return [...bases.map((each) => written(each, scope)), `{ ${members} }`].join(' & ');
}

/** @type {(items: string[]) => string} */
const inAngles = (items) => (items.length > 0 ? `<${items.join(', ')}>` : '');

/** @type {(types: readonly ts.Node[], separator: string, scope: Scope) => string} */
function extending(types, separator, scope) {
  const shown = types.map((each) => written(each, scope)).filter((each) => !each.includes(HIDDEN));
  return shown.length > 0 ? ` extends ${shown.join(separator)}` : '';
}

/** @type {(parameter: ts.TypeParameterDeclaration, scope: Scope) => string} */
function typeParameter({ name, constraint, default: fallback }, scope) {
  const bounds =
    !constraint ? []
    : ts.isIntersectionTypeNode(constraint) ? constraint.types
    : [constraint];
  const shown = fallback ? ` = ${written(fallback, scope)}` : '';
  return (
    name.text + extending(bounds, ' & ', scope) + (shown.includes(HIDDEN) ? ` = ${HIDDEN}` : shown)
  );
}

/** @type {(declaration: ts.Declaration, name: string, scope: Scope) => Promise<string>} */
async function signatureOf(declaration, name, scope) {
  const typeParameters = ts
    .getEffectiveTypeParameterDeclarations(
      /** @type {ts.DeclarationWithTypeParameters} */ (declaration),
    )
    .map((each) => typeParameter(each, scope));
  // Prettier needs a whole declaration, whose name has no dots.
  const identifier = name.replaceAll('.', '_');
  const head = identifier + inAngles(typeParameters);
  let source = `type ${head} = 0`;
  if (ts.isFunctionDeclaration(declaration)) {
    const parameters = declaration.parameters.map((each) => written(each, scope));
    const result = declaration.type ? written(declaration.type, scope) : 'void';
    source = `function ${head}(${parameters.join(', ')}): ${result};`;
  } else if (ts.isInterfaceDeclaration(declaration)) {
    // Only `Template` says something to a user: it lists the arguments that the template takes.
    const bases = declaration.heritageClauses?.[0]?.types ?? [];
    const templates = bases.filter(({ expression }) => expression.getText() === 'Template');
    source = `interface ${head}${extending(templates, ', ', scope)} {}`;
  }
  const options = { parser: 'typescript', printWidth: EXAMPLE_WIDTH, singleQuote: true };
  return (await format(source, options))
    .replace(/\s*(=\s+0;|\{\}|;)\n$/, '')
    .replace(identifier, name)
    .replaceAll(HIDDEN, '…');
}

/** @type {Map<import('typedoc').Reflection, string[]>} One signature for each overload. */
export const signatures = new Map();

/**
 * Fills `signatures`. It reads the syntax, since TypeDoc's model has no body for a private alias.
 * @param {import('typedoc').Context} context
 * @returns {Promise<void>}
 */
export async function rememberSignatures(context) {
  const names = publicNames(context.project);
  const [program] = context.programs;
  if (!program) throw new Error('TypeDoc has no program.');
  /** @type {Scope} */
  const scope = {
    checker: program.getTypeChecker(),
    exported: new Set(names.map(({ name }) => name)),
    bound: new Map(),
    open: [],
  };
  await Promise.all(
    names.map(async ({ name, declaration }) => {
      const all = context.getSymbolFromReflection(declaration)?.declarations ?? [];
      // The last declaration of an overloaded function is its implementation.
      const shown = all.length > 1 ? all.slice(0, -1) : all;
      signatures.set(
        declaration,
        await Promise.all(shown.map((each) => signatureOf(each, name, scope))),
      );
    }),
  );
}
