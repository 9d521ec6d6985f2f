// The compilers that metakind supports, and how to run one.
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

/** @type {Record<string, string>} */
const packages = {
  5.4: 'typescript-5.4',
  5.9: 'typescript-5.9',
  '6.0': 'typescript',
  7.1: 'typescript-7.1',
};

export const versions = Object.keys(packages);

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
 * Runs a program to its end. A failure is a result, not an exception.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').ExecFileOptions} [options]
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
export function run(command, args, options = {}) {
  const env = { ...process.env, NO_COLOR: '1', ...options.env };
  return new Promise((resolve) => {
    execFile(
      command,
      args,
      { cwd: root, maxBuffer: 1 << 28, ...options, env },
      (error, stdout, stderr) => {
        const output = `${stdout}${stderr}`;
        resolve({ ok: !error, output: output || (error?.message ?? '') });
      },
    );
  });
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
