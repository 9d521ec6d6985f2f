// Reads the public surface from the built declarations. Run it to rewrite the report.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { entries } from './entries.mjs';
import { root } from './processes.mjs';
import { compile } from './inspect.mjs';

/**
 * @typedef {object} Export
 * @property {string} entry The module that exports it.
 * @property {string} name
 * @property {string[]} signatures
 * @property {string[]} examples From its JSDoc.
 */

export const reportPath = join(root, 'api-report.txt');

const printer = ts.createPrinter({ removeComments: true });

/** @type {(node: ts.Node) => string} */
const print = (node) =>
  printer.printNode(ts.EmitHint.Unspecified, node, node.getSourceFile()).replaceAll(/\s+/g, ' ');

/**
 * @param {ts.Declaration} declaration
 * @param {string} name
 * @returns {string}
 */
function signatureOf(declaration, name) {
  if (ts.isFunctionDeclaration(declaration))
    return print(declaration).replace('export declare ', '');
  const { typeParameters } = /** @type {ts.TypeAliasDeclaration} */ (declaration);
  const kind = ts.isInterfaceDeclaration(declaration) ? 'interface' : 'type';
  return `${kind} ${name}${typeParameters ? `<${typeParameters.map(print).join(', ')}>` : ''}`;
}

/**
 * A subpath such as `metakind/list` repeats a namespace of an earlier entry, and adds no name.
 * @returns {Export[]}
 */
export function publicExports() {
  const imports = Object.keys(entries).map((entry) => `import '${entry}';`);
  const { program, file } = compile(imports.join(''));
  const checker = program.getTypeChecker();
  /** @type {Set<ts.Symbol>} */
  const namespaces = new Set();

  /** @type {(module: ts.Symbol, entry: string, prefix: string) => Export[]} */
  const exportsOf = (module, entry, prefix) =>
    checker.getExportsOfModule(module).flatMap((exported) => {
      const symbol =
        exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
      const name = prefix + exported.name;
      if (symbol.flags & ts.SymbolFlags.Module) {
        namespaces.add(symbol);
        return exportsOf(symbol, entry, `${name}.`);
      }
      const declarations = symbol.declarations ?? [];
      const examples = declarations
        .flatMap((declaration) => ts.getJSDocTags(declaration))
        .filter((tag) => tag.tagName.text === 'example')
        .map((tag) => ts.getTextOfJSDocComment(tag.comment) ?? '');
      return [
        { entry, name, signatures: declarations.map((each) => signatureOf(each, name)), examples },
      ];
    });

  return file.statements.filter(ts.isImportDeclaration).flatMap(({ moduleSpecifier }) => {
    const module = /** @type {ts.Symbol} */ (checker.getSymbolAtLocation(moduleSpecifier));
    if (namespaces.has(module)) return [];
    const entry = moduleSpecifier.getText().slice(1, -1);
    return exportsOf(module, entry, '').toSorted((a, b) => (a.name < b.name ? -1 : 1));
  });
}

/** @returns {string} */
export function report() {
  const lines = publicExports().flatMap(({ entry, signatures }) =>
    signatures.map((text) => `${entry}: ${text}`),
  );
  return `# The public API. Written by \`npm run api\`.\n${lines.join('\n')}\n`;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) writeFileSync(reportPath, report());
