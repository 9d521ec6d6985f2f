// Throw-away TypeScript projects that import the built package.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tsc } from './compilers.mjs';
import { entries } from './entries.mjs';
import { peersHome } from './install.mjs';
import { root } from './processes.mjs';

/** A parent for scratch folders whose programs may import the peers. */
export const besidePeers = join(peersHome, '.cache');

/** The `paths` that lead each of the package's modules to its built declarations. */
export const builtPackage = Object.fromEntries(
  Object.entries(entries).map(([entry, types]) => [entry, [join(root, types)]]),
);

export const scratchOptions = {
  target: 'ES2022',
  lib: ['ES2022'],
  module: 'ESNext',
  moduleResolution: 'Bundler',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  paths: builtPackage,
};

/**
 * @param {string} folder
 * @param {Record<string, string | object>} files Contents by relative path; objects become JSON.
 * @returns {void}
 */
export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(
      join(folder, name),
      typeof content === 'string' ? content : JSON.stringify(content),
    );
  }
}

/**
 * Runs `work` in a new folder below `parent`, and removes the folder afterwards.
 * @template Result
 * @param {(folder: string) => Promise<Result>} work
 * @param {string} [parent]
 * @returns {Promise<Result>}
 */
export async function inScratchFolder(work, parent = join(root, '.cache')) {
  mkdirSync(parent, { recursive: true });
  const folder = mkdtempSync(join(parent, 'scratch-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/**
 * Checks one module.
 * @param {string} source
 * @param {string} version
 * @param {{ options?: object, flags?: string[] }} [settings]
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
export function checkSource(source, version, { options, flags } = {}) {
  const compilerOptions = { ...scratchOptions, ...options };
  return inScratchFolder((folder) => {
    writeFiles(folder, {
      'main.ts': `${source}\nexport {};\n`,
      'tsconfig.json': { compilerOptions, files: ['main.ts'] },
    });
    return tsc(version, folder, flags);
  }, besidePeers);
}
