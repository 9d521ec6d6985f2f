// Checks the claims that a piece of TypeScript makes about itself:
//
//   type A = B; //=> C               the declaration prints as C, where … stands for any text
//   call(); // error: words          the line is an error, with those words on its first line
//   // @ts-expect-error words        the same for the next line
//
// A `//=>` or an `// error:` on a line of its own is about the line before. Every other line must
// compile.

const directive = /^\s*\/\/ @ts-expect-error:? ?(.*)$/;

/**
 * @param {string} source
 * @returns {string} The source with its errors no longer suppressed, on the same lines.
 */
export function exposeErrors(source) {
  return source.replaceAll(new RegExp(directive, 'gm'), (line) =>
    line.replace('@ts-expect-error', 'expect'),
  );
}

/** @type {(text: string) => string} */
const normalise = (text) => text.replaceAll('"', "'").replaceAll('; }', ' }').trim();

/**
 * @param {string} source
 * @param {Map<number, string[]>} errors By line, for the source with its errors exposed.
 * @returns {string[]} What is not as claimed.
 */
export function errorMismatches(source, errors) {
  const lines = source.split('\n');
  return lines.flatMap((text, index) => {
    const words =
      /\S.*\/\/ error: (.+)$/.exec(text)?.[1] ??
      /^\s*\/\/ error: (.+)$/.exec(lines[index + 1] ?? '')?.[1] ??
      directive.exec(lines[index - 1] ?? '')?.[1];
    const found = errors.get(index + 1) ?? [];
    // The compiler giving up is never the error that is meant.
    if (words === undefined || found.some((message) => /excessive|infinite/i.test(message)))
      return found.map((message) => `${text.trim()}\n  does not compile: ${message}`);
    if (found.some((message) => normalise(message).includes(normalise(words)))) return [];
    return [`${text.trim()}\n  should fail with "${words}", but: ${found[0] ?? 'it compiles'}`];
  });
}

/**
 * @param {string} source
 * @param {(line: number) => string | undefined} typeAt
 * @returns {string[]} What is not as claimed.
 */
export function typeMismatches(source, typeAt) {
  return source.split('\n').flatMap((text, index) => {
    const [, code, claimed] = /^(.*?)\/\/=> (.+)$/.exec(text) ?? [];
    if (claimed === undefined) return [];
    // A claim on a line of its own is about the line before.
    const actual = normalise(typeAt(code?.trim() ? index + 1 : index) ?? 'no declaration');
    const pattern = normalise(claimed)
      .replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&')
      .replaceAll('…', '.*');
    return new RegExp(`^${pattern}$`).test(actual) ?
        []
      : [`${text.trim()}\n  is in fact ${actual}`];
  });
}

/**
 * @param {string} output Of `tsc --pretty false`, for one file.
 * @returns {Map<number, string[]>} An error without a line is under line 1.
 */
export function parseErrors(output) {
  /** @type {Map<number, string[]>} */
  const errors = new Map();
  for (const [, line = '1', message = ''] of output.matchAll(
    /^(?:\S.*?\((\d+),\d+\): )?error (TS.*)$/gm,
  )) {
    errors.set(Number(line), [...(errors.get(Number(line)) ?? []), message]);
  }
  return errors;
}
