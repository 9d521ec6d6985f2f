import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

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
 * @param {string[]} args
 * @param {string} [cwd]
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
export function npm(args, cwd = root) {
  return run('npm', args, { cwd, shell: process.platform === 'win32' });
}
