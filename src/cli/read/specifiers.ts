import { readFileSync } from 'node:fs';
import { dirname, posix, relative, sep } from 'node:path';
import { nearest } from '../project.js';

/** How the file `from` imports the file `path`. */
export function relativeSpecifier(path: string, from: string): string {
  const route = relative(dirname(from), path).replaceAll(sep, '/');
  return asEmitted(route.startsWith('../') ? route : `./${route}`);
}

/** Ways to import a declaration file, of which its package's `exports` may allow some. The best first. */
export function specifiersFor(path: string, from: string): string[] {
  const [, folder, name, inside] =
    /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\/(.*)$/.exec(path) ?? [];
  if (folder === undefined || name === undefined || inside === undefined)
    return [relativeSpecifier(path, from)];
  const owner = name.replace(/^@types\/(.*)__/, '@$1/').replace(/^@types\//, '');
  return [
    owner,
    ...subpathsTo(inside, folder).map((subpath) => posix.join(owner, subpath)),
    `${owner}/${asEmitted(inside)}`,
  ];
}

function asEmitted(path: string): string {
  return path.replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js');
}

// The entries of `exports` that lead into the folder of the file.
function subpathsTo(inside: string, folder: string): string[] {
  const manifest = nearest('package.json', folder);
  const { exports } =
    manifest === undefined ? { exports: {} } : JSON.parse(readFileSync(manifest, 'utf8'));
  const stem = inside.replace(/\.d\.[cm]?ts$/, '');
  return Object.entries(exports ?? {})
    .filter(([subpath]) => subpath.startsWith('./') && !subpath.includes('*'))
    .filter(([, target]) =>
      [`${stem}.`, `${posix.dirname(stem)}/index.`].some((file) =>
        JSON.stringify(target).includes(`"./${file}`),
      ),
    )
    .map(([subpath]) => subpath);
}
