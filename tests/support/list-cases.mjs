import { parseErrors } from '../../scripts/claims.mjs';
import { checkSource } from '../../scripts/scratch.mjs';

/** A value as a type: strings are source text, and arrays are tuples. */
export const asType = (value) =>
  Array.isArray(value) ? `[${value.map(asType).join(', ')}]` : `${value}`;

export const upTo = (length) => Array.from({ length }, (_, index) => index);

/** Checks `[actual, expected]` pairs of types in one program, and gives those that differ. */
export async function wrongCases(declarations, cases, version) {
  const head = [
    "import type { CompileError, Constant, ConvertibleTo, List, SetTemplate, Template } from 'metakind';",
    "import type * as M from 'metakind';",
    'type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;',
    'declare function check<A, B>(same: Same<A, B>): void;',
    ...declarations,
  ];
  const lines = [
    ...head,
    ...cases.map(([actual, expected]) => `check<${actual}, ${asType(expected)}>(true);`),
  ];
  const { ok, output } = await checkSource(lines.join('\n'), version);
  const wrong = [...parseErrors(output)].map(
    ([line, [message]]) => `${lines[line - 1].slice(0, 200)}\n  ${message.slice(0, 200)}`,
  );
  return ok || wrong.length > 0 ? wrong : [output];
}
