// Writes the public API as text, so that a change to it shows in a diff. Run it to rewrite the report.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { manifest } from './entries.mjs';
import { root } from './processes.mjs';
import { behindImports, onOneLine, readApi, signatureOf } from './public-api.mjs';

export const reportPath = join(root, 'api-report.txt');

/**
 * An alias whose body is a conditional computes its result, and the type tests cover that.
 * @param {ts.Node} node
 * @returns {node is ts.TypeAliasDeclaration}
 */
const isPlainAlias = (node) =>
  ts.isTypeAliasDeclaration(node) && !ts.isConditionalTypeNode(node.type);

/**
 * The standard library's files are no modules.
 * @type {(node: ts.Declaration) => boolean}
 */
const isOurShape = (node) =>
  ts.isExternalModule(node.getSourceFile()) &&
  (ts.isInterfaceDeclaration(node) || isPlainAlias(node));

/**
 * @param {ts.Symbol} symbol
 * @param {string} name
 * @param {string} label
 * @returns {string[]} Each member has a line that names its interface, to be read alone in a diff.
 */
function linesOf(symbol, name, label) {
  const lines = (symbol.declarations ?? []).flatMap((declaration) => {
    const signature = signatureOf(declaration, name);
    if (isPlainAlias(declaration)) return [`${signature} = ${onOneLine(declaration.type)}`];
    if (!ts.isInterfaceDeclaration(declaration)) return [signature];
    const bases = (declaration.heritageClauses ?? []).map((clause) => onOneLine(clause).trim());
    return [
      [signature, ...bases].join(' '),
      ...declaration.members.map((member) => `  ${name} { ${onOneLine(member)} }`),
    ];
  });
  return lines.map((line) => `${label}: ${line}`);
}

/**
 * The types that lend a declaration their members: those that it extends, stands for or returns.
 * @param {ts.Declaration} declaration
 * @returns {ts.Node[]} Their names.
 */
function lendersOf(declaration) {
  /** @type {(type: ts.TypeNode | undefined) => ts.Node[]} */
  const namesIn = (type) => {
    if (!type) return [];
    if (ts.isParenthesizedTypeNode(type)) return namesIn(type.type);
    if (ts.isUnionTypeNode(type) || ts.isIntersectionTypeNode(type))
      return type.types.flatMap(namesIn);
    return ts.isTypeReferenceNode(type) ? [type.typeName] : [];
  };
  if (ts.isInterfaceDeclaration(declaration))
    return (declaration.heritageClauses ?? []).flatMap(({ types }) =>
      types.map(({ expression }) => expression),
    );
  return isPlainAlias(declaration) || ts.isFunctionDeclaration(declaration) ?
      namesIn(declaration.type)
    : [];
}

/**
 * @param {ts.TypeChecker} checker
 * @param {ts.Symbol[]} symbols
 * @returns {ts.Symbol[]} Our other types whose members a user meets through these.
 */
function hiddenLenders(checker, symbols) {
  const known = new Set(symbols);
  const seen = new Set(known);
  // The loop also visits what it adds to the set.
  for (const symbol of seen) {
    for (const name of (symbol.declarations ?? []).flatMap(lendersOf)) {
      const named = checker.getSymbolAtLocation(name);
      const lender = named && behindImports(checker, named);
      if (lender?.declarations?.some(isOurShape)) seen.add(lender);
    }
  }
  return [...seen].filter((symbol) => !known.has(symbol));
}

/**
 * @param {string[]} [modules] By default, those of the package.
 * @returns {string[]}
 */
export function declarationLines(modules) {
  const { checker, exported, repeated } = readApi(modules);
  const symbols = exported.map(({ symbol }) => symbol);
  return [
    ...exported.flatMap(({ entry, name, symbol }) => linesOf(symbol, name, entry)),
    ...repeated.map(
      ({ entry, name, symbol }) =>
        `${entry}: ${name} is ${exported[symbols.indexOf(symbol)]?.name}`,
    ),
    ...hiddenLenders(checker, symbols)
      .toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name))
      .flatMap((symbol) => linesOf(symbol, symbol.name, 'not exported')),
  ];
}

/**
 * @param {string} path
 * @param {unknown} value
 * @returns {string[]} A line for each string in the value, in order, since that of conditions matters.
 */
function manifestLines(path, value) {
  if (typeof value !== 'object' || value === null) return [`package.json: ${path}: ${value}`];
  return Object.entries(value).flatMap(([key, inner]) =>
    manifestLines(Array.isArray(value) ? path : `${path} ${key}`, inner),
  );
}

/** @returns {string} */
export function report() {
  const ways = Object.entries(manifest).filter(([field]) =>
    ['main', 'types', 'bin', 'exports', 'typesVersions'].includes(field),
  );
  return [
    '# The public API. Written by `npm run api`.',
    ...ways.flatMap(([field, value]) => manifestLines(field, value)),
    ...declarationLines(),
    '',
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(reportPath, report());
