import { parseErrors } from '../../scripts/claims.mjs';
import { checkSource } from '../../scripts/scratch.mjs';

/** The lines of a module that do not compile, each with its first error. */
export async function failingLines(source, version) {
  const { ok, output } = await checkSource(source, version);
  const lines = source.split('\n');
  const failing = [...parseErrors(output)].map(([line, [first]]) => `${lines[line - 1]} ${first}`);
  return ok || failing.length > 0 ? failing : [output];
}
