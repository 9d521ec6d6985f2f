// Serves or builds the site, after installing and building all that it needs.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { ensureInstalled, peersHome, siteHome } from './install.mjs';
import { npm, root } from './processes.mjs';

await Promise.all([root, siteHome, peersHome].map(ensureInstalled));
const library = await npm(['run', 'build']);
if (!library.ok) throw new Error(library.output);

const vitepress = join(siteHome, 'node_modules/vitepress/bin/vitepress.js');
const { status } = spawnSync(process.execPath, [vitepress, ...process.argv.slice(2)], {
  cwd: siteHome,
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
