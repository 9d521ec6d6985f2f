// Reads the public names from the built declarations.
import ts from 'typescript';
import { entries } from './entries.mjs';
import { compile } from './inspect.mjs';

/**
 * @typedef {object} Export
 * @property {string} entry The module that exports it.
 * @property {string} name With its namespaces, as in `Op.List.Take`.
 * @property {ts.Symbol} symbol
 * @property {string[]} signatures
 * @property {string[]} examples From its JSDoc.
 */

const printer = ts.createPrinter({ removeComments: true });

/** @type {(node: ts.Node) => string} */
export const onOneLine = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replaceAll(/\s+/g, ' ');

/**
 * @param {ts.Declaration} declaration
 * @param {string} name
 * @returns {string}
 */
export function signatureOf(declaration, name) {
  if (ts.isFunctionDeclaration(declaration))
    return onOneLine(declaration).replace('export declare ', '');
  if (!ts.isInterfaceDeclaration(declaration) && !ts.isTypeAliasDeclaration(declaration))
    return onOneLine(declaration);
  const kind = ts.isInterfaceDeclaration(declaration) ? 'interface' : 'type';
  const { typeParameters } = declaration;
  return `${kind} ${name}${typeParameters ? `<${typeParameters.map(onOneLine).join(', ')}>` : ''}`;
}

/** @type {(checker: ts.TypeChecker, symbol: ts.Symbol) => ts.Symbol} */
export const behindImports = (checker, symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol} module
 * @param {string} entry
 * @param {string} [prefix]
 * @returns {Export[]}
 */
function exportsOf(checker, module, entry, prefix = '') {
  return checker.getExportsOfModule(module).flatMap((exported) => {
    const symbol = behindImports(checker, exported);
    const name = prefix + exported.name;
    if (symbol.flags & ts.SymbolFlags.Module) return exportsOf(checker, symbol, entry, `${name}.`);
    const declarations = symbol.declarations ?? [];
    const examples = declarations
      .flatMap((declaration) => ts.getJSDocTags(declaration))
      .filter((tag) => tag.tagName.text === 'example')
      .map((tag) => ts.getTextOfJSDocComment(tag.comment) ?? '');
    const signatures = declarations.map((each) => signatureOf(each, name));
    return [{ entry, name, symbol, signatures, examples }];
  });
}

/**
 * @param {string[]} [modules]
 * @returns {{ checker: ts.TypeChecker, exported: Export[], repeated: Export[] }} A subpath such as
 * `metakind/list` repeats what an earlier module exports, so its names are kept apart.
 */
export function readApi(modules = Object.keys(entries)) {
  const { program, file } = compile(
    modules.map((entry) => `import ${JSON.stringify(entry)};`).join(''),
  );
  const checker = program.getTypeChecker();
  /** @type {Export[]} */
  const exported = [];
  /** @type {Export[]} */
  const repeated = [];
  for (const { moduleSpecifier } of file.statements.filter(ts.isImportDeclaration)) {
    const entry = /** @type {ts.StringLiteral} */ (moduleSpecifier).text;
    const module = checker.getSymbolAtLocation(moduleSpecifier);
    if (!module) throw new Error(`${entry} has no declarations: run \`npm run build\``);
    const earlier = new Set(exported.map(({ symbol }) => symbol));
    const names = exportsOf(checker, module, entry).toSorted((a, b) => (a.name < b.name ? -1 : 1));
    for (const each of names) (earlier.has(each.symbol) ? repeated : exported).push(each);
  }
  return { checker, exported, repeated };
}

/** @returns {Export[]} Each public name, once. */
export const publicExports = () => readApi().exported;
