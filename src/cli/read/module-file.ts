import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import type { Compiler } from '../compiler/compiler.js';
import { absolute, isFile } from '../files.js';
import { Mistake, suggestion } from '../mistake.js';

/** The file that `given` names, if it is a path. A package or an alias is left to the project. */
export function moduleFile(compiler: Compiler, given: string): string | undefined {
  if (isTypeScript(given) && isFile(given)) return absolute(given);
  const isPath = /^(\.{0,2}|[a-z]:)[/\\]|^\.\.?$/i.test(given);
  if (!isPath) return undefined;
  const file = compiler.resolvePath(absolute(given));
  if (file !== undefined && isTypeScript(file)) return file;

  const folder = dirname(given);
  const neighbours =
    existsSync(folder) && statSync(folder).isDirectory() ? readdirSync(folder) : [];
  const others = neighbours.filter((name) => name !== basename(given));
  throw new Mistake(`there is no TypeScript file ${given}.${suggestion(basename(given), others)}`);
}

function isTypeScript(path: string): boolean {
  return /\.([cm]?ts|tsx)$/.test(path);
}
