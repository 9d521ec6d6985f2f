import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

/** An absolute path as the compiler writes it. */
export function absolute(...parts: string[]): string {
  return resolve(...parts).replaceAll(sep, '/');
}

/** A path as a message shows it: from the folder in which the command runs. */
export function shown(path: string): string {
  return relative('.', path).replaceAll(sep, '/');
}

export function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}

/** The nearest file of that name, in `folder` or above it. */
export function nearest(name: string, folder: string): string | undefined {
  if (isFile(join(folder, name))) return absolute(folder, name);
  return dirname(folder) === folder ? undefined : nearest(name, dirname(folder));
}

const encodingByMark: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };

/** The text of a file, whatever byte order mark and line ends it was saved with. */
export function readText(path: string): string {
  const bytes = readFileSync(path);
  const encoding = encodingByMark[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  return new TextDecoder(encoding).decode(bytes).replaceAll(/\r\n?/g, '\n');
}
