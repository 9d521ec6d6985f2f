import { readFileSync } from 'node:fs';
import { errorMismatches, exposeErrors, parseErrors } from '../../scripts/claims.mjs';
import { checkSource } from '../../scripts/scratch.mjs';

/** Where a file's errors are not as it claims. A line `// options: {…}` sets compiler options. */
export async function mismatchesIn(path, version, options = {}) {
  const source = readFileSync(path, 'utf8');
  const own = JSON.parse(/^\/\/ options: (.*)$/m.exec(source)?.[1] ?? '{}');
  const { output } = await checkSource(exposeErrors(source), version, {
    options: { ...own, ...options },
  });
  return errorMismatches(source, parseErrors(output));
}
