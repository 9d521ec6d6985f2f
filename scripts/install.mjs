import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, root } from './processes.mjs';

/** A program below this folder can import the peers and the published models. */
export const peersHome = join(root, 'bench');

export const siteHome = join(root, 'site');

export const jestHome = join(root, 'tests/consumers/jest');

/**
 * The peers, the site, dtslint and Jest live in packages of their own, since an install from a git URL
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
  const { ok, output } = await npm(['ci'], folder);
  if (!ok) throw new Error(`npm ci failed in ${folder}:\n${output}`);
}
