// The modules that a user can import, read from the `exports` of package.json.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './processes.mjs';

/** @type {{ name: string, exports: Record<string, string | { types?: string }> }} */
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

/**
 * The declaration file of each module, such as `metakind/runtime`, from the package's root.
 * @type {Record<string, string>}
 */
export const entries = Object.fromEntries(
  Object.entries(manifest.exports)
    .filter(([subpath]) => subpath !== './package.json')
    .map(([subpath, target]) => {
      if (typeof target === 'string' || !target.types)
        throw new TypeError(`the export "${subpath}" of package.json needs a "types" condition`);
      return [posix.join(manifest.name, subpath), posix.normalize(target.types)];
    }),
);
