import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import { isFile, readText } from '../files.js';
import { Mistake } from '../mistake.js';
import { MARK } from './output.js';

const COMMENT = String.raw`\/\/.*\n|\/\*(?:(?!\*\/)[^])*\*\/`;
const IMPORT = String.raw`import\s[^'"]*['"].*\n`;

// A tool may put a licence above the mark, or sort an import above it.
const uptoMark = (...allowed: string[]): RegExp =>
  new RegExp(String.raw`^(?:\s|${allowed.join('|')})*?(?=${MARK})`);

/** What the file holds now. It must be one that this command wrote, or none. */
export function readOwn(path: string): string | undefined {
  if (!/\.[cm]?ts$/.test(path))
    throw new Mistake(`the output must be a TypeScript file, and ${path} is not: end it in .ts.`);
  if (!existsSync(path)) return undefined;
  const text = isFile(path) ? readText(path) : undefined;
  if (text === undefined || !uptoMark(COMMENT, IMPORT).test(text)) {
    throw new Mistake(
      `${path} was not written by this command, and is left alone: choose another --out.`,
    );
  }
  return text;
}

/** The comments that were put at the top of an earlier output. A new one keeps them. */
export function preambleOf(text: string): string {
  return uptoMark(COMMENT).exec(text)?.[0].trimStart() ?? '';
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
