/** The longest line of code that the site shows on a laptop without scrolling sideways. */
export const EXAMPLE_WIDTH = 76;

/**
 * A JSDoc example leaves its imports out, to keep the hover short. This puts them in.
 * @param {string} example
 * @param {{ entry: string, name: string }[]} exported Every public name, with its module.
 * @returns {string}
 */
export function withImports(example, exported) {
  const code = example.replaceAll(/\/\/.*|'[^'\n]*'/g, '');
  const used = exported.filter(({ name }) =>
    new RegExp(`(?<!interface |\\w\\.)\\b${name}\\b`).test(code),
  );
  const imports = [...new Set(used.map(({ entry }) => entry))].toSorted().map((entry) => {
    const names = used
      .filter((each) => each.entry === entry)
      .map(({ name }) => name.replace(/\..*/, ''));
    const list = [...new Set(names)].toSorted().join(', ');
    const keyword = entry === 'metakind' ? 'import type' : 'import';
    const line = `${keyword} { ${list} } from '${entry}';`;
    return line.length <= EXAMPLE_WIDTH ? line : `${keyword} {\n  ${list},\n} from '${entry}';`;
  });
  return `${imports.join('\n')}\n\n${example}`.trimStart();
}
