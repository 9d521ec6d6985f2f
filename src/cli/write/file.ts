import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { Mistake } from '../mistake.js';
import { MARK } from './output.js';

/** What the file holds now. It must be one that this command wrote, or none. */
export function readOwn(path: string): string | undefined {
  if (!/\.[cm]?ts$/.test(path))
    throw new Mistake(`${path} is no name for a module: end it in .ts.`);
  if (!existsSync(path)) return undefined;
  const text = statSync(path).isFile() ? readFileSync(path, 'utf8') : '';
  if (!text.startsWith(MARK)) {
    throw new Mistake(
      `${path} was not written by this command, and is left alone: choose another --out.`,
    );
  }
  return text.replaceAll('\r\n', '\n');
}

/** Fails before the work is done, if its result could not be written. */
export function checkWritable(path: string): void {
  let folder = dirname(resolve(path));
  while (!existsSync(folder)) folder = dirname(folder);
  try {
    accessSync(`${folder}/.`, constants.W_OK);
  } catch {
    throw new Mistake(
      `cannot write ${path}: ${relative('.', folder) || 'this folder'} is not a writable folder.`,
    );
  }
}

/** All of the text or none of it. */
export function writeWhole(path: string, text: string): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.tmp`;
  try {
    mkdirSync(dirname(target), { recursive: true });
    writeFileSync(draft, text);
    renameSync(draft, target);
  } catch (error) {
    if (existsSync(draft)) rmSync(draft);
    throw new Mistake(`cannot write ${path}: ${(error as Error).message}.`);
  }
}
