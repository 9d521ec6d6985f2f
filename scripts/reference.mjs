// Writes docs/reference from the JSDoc, after installing TypeDoc if need be.
import { join } from 'node:path';
import { ensureInstalled, siteHome } from './install.mjs';
import { root, run } from './processes.mjs';

await Promise.all([root, siteHome].map(ensureInstalled));
const { ok, output } = await run(process.execPath, [
  join(siteHome, 'reference/generate.mjs'),
  join(root, 'docs/reference'),
]);
process.stdout.write(output);
process.exitCode = ok ? 0 : 1;
