import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './processes.mjs';

/** A program below this folder can import the peers and the published models. */
export const peersHome = join(root, 'bench');

export const siteHome = join(root, 'site');

export const jestHome = join(root, 'tests/consumers/jest');

/**
 * @param {string} folder
 * @returns {string[]} The folders below it that have a lock file.
 */
export function packagesBelow(folder) {
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !['node_modules', '.cache'].includes(entry.name))
    .map(({ name }) => join(folder, name))
    .flatMap((path) => (existsSync(join(path, 'package-lock.json')) ? path : packagesBelow(path)));
}

/**
 * Large tools and published types live in packages of their own, since an install from a git URL
 * fetches every devDependency of the root.
 * @param {string} folder
 * @returns {Promise<void>}
 */
export async function ensureInstalled(folder) {
  const installed = join(folder, 'node_modules', '.package-lock.json');
  if (
    existsSync(installed) &&
    statSync(installed).mtimeMs >= statSync(join(folder, 'package-lock.json')).mtimeMs
  )
    return;
  const { ok, output } = await npm(['ci', '--no-audit', '--no-fund'], folder);
  if (!ok) throw new Error(`npm ci failed in ${folder}:\n${output}`);
}
