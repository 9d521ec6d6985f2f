import { createRequire } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Mistake } from '../mistake.js';
import { classicCompiler } from './classic.js';
import type { Compiler } from './compiler.js';
import { nativeCompiler } from './native.js';

/** The `typescript` that a module in `folder` would import. */
export async function loadCompiler(folder: string): Promise<Compiler> {
  // From inside `node_modules` Node does not read the project's manifest, which it might reject.
  const require = createRequire(join(folder, 'node_modules', 'index.js'));
  const version = installedVersion(require);
  const [major = 0, minor = 0] = version.split('.').map(Number);
  const tooOld = major < 5 || (major === 5 && minor < 4) || (major === 7 && minor < 1);
  if (tooOld) {
    throw new Mistake(
      `TypeScript ${version} is not supported: install 5.4, 5.9, 6.0, or 7.1 and later.`,
    );
  }
  if (major < 7) return classicCompiler(require('typescript'));

  const [sync, ast, fs] = await Promise.all(
    ['sync', 'ast', 'fs'].map(
      (part) => import(pathToFileURL(require.resolve(`typescript/${part}`)).href),
    ),
  );
  return nativeCompiler({ sync, ast, fs });
}

function installedVersion(require: NodeJS.Require): string {
  try {
    return require('typescript/package.json').version;
  } catch {
    throw new Mistake('this project has no TypeScript: run npm install --save-dev typescript.');
  }
}
