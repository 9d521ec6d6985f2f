/** Text with every character escaped that could end a line or steer a terminal. */
export function oneLine(text: string): string {
  return text.replaceAll(
    /[\p{Cc}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** A string literal. */
export function quoted(text: string): string {
  return `'${oneLine(text.replaceAll(/['\\]/g, '\\$&'))}'`;
}

export function isIdentifier(name: string): boolean {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** `wanted`, or the same with a number if it is taken. The result is then taken too. */
export function claim(wanted: string, taken: Set<string>, suffix = ''): string {
  let name = wanted + suffix;
  for (let count = 2; taken.has(name); count += 1) name = `${wanted}${count}${suffix}`;
  taken.add(name);
  return name;
}

/** An order that does not depend on the locale. */
export function byText(a: string, b: string): number {
  return Number(a > b) - Number(a < b);
}

/** Items as a sentence lists them: `a, b and c`. */
export function listed(items: string[], word: 'and' | 'or'): string {
  return [items.slice(0, -1).join(', '), items.at(-1)].filter(Boolean).join(` ${word} `);
}
