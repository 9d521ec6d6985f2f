// The compilers that metakind supports, and how to run one.
import { join } from 'node:path';
import { root, run } from './processes.mjs';

/** @type {Record<string, string>} */
const packages = {
  5.4: 'typescript-5.4',
  5.9: 'typescript-5.9',
  '6.0': 'typescript',
  7.1: 'typescript-7.1',
};

export const versions = Object.keys(packages);

/** A costly check runs on these in `npm test`, and on the others in `npm run test:slow`. */
export const oldestAndNewest = ['5.4', '7.1'];

export const versionsBetween = versions.filter((version) => !oldestAndNewest.includes(version));

/** Those that run in Node, and so take several times as long as TypeScript 7. */
export const olderVersions = versions.filter((version) => !version.startsWith('7'));

/**
 * The packages fight over `node_modules/.bin/tsc`, so each is called by its own path.
 * @param {string} version
 * @returns {string}
 */
export function tscPath(version) {
  const name = packages[version];
  if (!name)
    throw new TypeError(
      `expected a TypeScript version among ${versions.join(', ')}, but got ${version}`,
    );
  return join(root, 'node_modules', name, 'bin', 'tsc');
}

/**
 * Checks a project. TypeScript 7 counts instantiations repeatably on one thread only.
 * @param {string} version
 * @param {string} project
 * @param {string[]} [flags]
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
export function tsc(version, project, flags = []) {
  const threads = version.startsWith('7') ? ['--singleThreaded'] : [];
  return run(process.execPath, [
    tscPath(version),
    '-p',
    project,
    '--pretty',
    'false',
    ...threads,
    ...flags,
  ]);
}

/**
 * @param {string} output Of `tsc --extendedDiagnostics`.
 * @param {string} label
 * @returns {number}
 */
export function figureIn(output, label) {
  return Number(new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(output)?.[1]);
}
