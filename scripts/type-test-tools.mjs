// Runs tsd and dtslint, and says which files each of the three type-test tools compiles.
import { readFileSync, readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { tsc } from './compilers.mjs';
import { root, run } from './processes.mjs';

/** @typedef {{ ok: boolean, output: string }} Outcome */

export const typeTests = join(root, 'type-tests');
const tsdFolder = join(typeTests, 'package');
export const dtslintHome = join(typeTests, 'printing');
export const dtslintFolder = join(dtslintHome, 'types', 'metakind');

/**
 * @param {string} folder
 * @returns {string[]} The TypeScript files below it.
 */
export function sourcesIn(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) return entry.name === 'node_modules' ? [] : sourcesIn(path);
    return /\.[cm]?ts$/.test(entry.name) ? [path] : [];
  });
}

/** @returns {string[]} */
export const tsdFiles = () => sourcesIn(tsdFolder).filter((path) => path.endsWith('.test-d.ts'));

/** @returns {string[]} */
export function dtslintFiles() {
  /** @type {{ files: string[] }} */
  const { files } = JSON.parse(readFileSync(join(dtslintFolder, 'tsconfig.json'), 'utf8'));
  return files.map((name) => join(dtslintFolder, name));
}

/** @returns {Promise<string[]>} */
export async function vitestFiles() {
  const { output } = await tsc('7.1', typeTests, ['--listFilesOnly']);
  return output.split(/\r?\n/).map((path) => join(path));
}

/**
 * @param {string[]} [files]
 * @returns {Promise<Outcome>}
 */
export function runTsd(files = tsdFiles()) {
  const flags = files.flatMap((path) => ['--files', relative(root, path)]);
  return run(process.execPath, ['node_modules/tsd/dist/cli.js', ...flags]);
}

/**
 * @param {string} [folder] In a layout like DefinitelyTyped's.
 * @returns {Promise<Outcome>}
 */
export function runDtslint(folder = dtslintFolder) {
  const cli = join(dtslintHome, 'node_modules/@definitelytyped/dtslint/dist/index.js');
  return run(process.execPath, [cli, relative(dtslintHome, folder), '--expectOnly'], {
    cwd: dtslintHome,
  });
}
