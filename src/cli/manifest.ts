import { dirname } from 'node:path';
import { nearest, readText, shown } from './files.js';
import { Mistake } from './mistake.js';

/** A `package.json`, and where it is. */
export interface Manifest {
  folder: string;
  name?: string;
  exports?: unknown;
  dependencies?: object;
  devDependencies?: object;
}

/** The nearest `package.json`, in `folder` or above it. */
export function manifestAbove(folder: string): Manifest | undefined {
  const path = nearest('package.json', folder);
  if (path === undefined) return undefined;
  const text = readText(path);
  try {
    return { ...JSON.parse(text), folder: dirname(path) };
  } catch (error) {
    throw new Mistake(`${shown(path)} is not valid JSON: ${(error as Error).message}.`);
  }
}

/** The package that holds `file`. A manifest without a name only sets a folder's module format. */
export function packageOf(file: string): (Manifest & { name: string }) | undefined {
  const manifest = manifestAbove(dirname(file));
  if (typeof manifest?.name === 'string') return { ...manifest, name: manifest.name };
  const isLast = !manifest || dirname(manifest.folder) === manifest.folder;
  return isLast ? undefined : packageOf(manifest.folder);
}
