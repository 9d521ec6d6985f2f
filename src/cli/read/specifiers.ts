// Ways to import a file. They are only guesses: the compiler decides which of them lead to a name.
import { dirname, posix, relative, sep } from 'node:path';
import { manifestAbove, packageOf } from '../manifest.js';

/** The package that a file is imported through. */
export interface Owner {
  name: string;
  /** The specifiers that probably lead to the file, the best first. */
  likely: string[];
  /** Its other entry points, any of which may export a name of the file again. */
  others: string[];
  /** Whether it lies outside `node_modules`, as a package of a workspace does. */
  isLocal: boolean;
}

/** How the file `from` imports the file `path`. */
export function relativeSpecifier(path: string, from: string): string {
  const route = relative(dirname(from), path).replaceAll(sep, '/');
  return asEmitted(route.startsWith('../') ? route : `./${route}`);
}

/** The package of `path`, unless that is also the package of one of the files `home`. */
export function ownerOf(path: string, home: string[]): Owner | undefined {
  const [, installedAt, installedAs] =
    /^(.*\/node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(path) ?? [];
  const found =
    installedAt === undefined ?
      packageOf(path)
    : { ...manifestAbove(installedAt), folder: installedAt, name: `${installedAs}` };
  if (!found) return undefined;
  const isLocal = installedAt === undefined;
  if (isLocal && home.some((file) => packageOf(file)?.folder === found.folder)) return undefined;

  const name = found.name.replace(/^@types\/(.*)__/, '@$1/').replace(/^@types\//, '');
  const inside = posix.relative(found.folder, path);
  const entries = Object.entries(found.exports ?? {}).filter(([key]) => key.startsWith('./'));
  const specifiers = (subpaths: string[]): string[] =>
    subpaths.map((subpath) => posix.join(name, subpath));
  return {
    name,
    isLocal,
    likely: specifiers([
      '.',
      ...entries.flatMap((entry) => subpathsTo(inside, ...entry)),
      asEmitted(inside),
    ]),
    others: specifiers(entries.map(([key]) => key).filter((key) => !/\*|\.(json|css)$/.test(key))),
  };
}

function asEmitted(path: string): string {
  return path.replace(/(\.d)?\.([cm]?)tsx?$/, '.$2js');
}

/** The subpaths by which one entry of `exports` leads to a file, or to the index of its folder. */
function subpathsTo(inside: string, key: string, target: unknown): string[] {
  if (typeof target !== 'string')
    return Object.values(target ?? {}).flatMap((each) => subpathsTo(inside, key, each));
  const index = posix.join(
    posix.dirname(inside),
    posix.basename(inside).replace(/^.*?(?=(\.d)?\.\w+$)/, 'index'),
  );
  const [before = '', after] = asEmitted(target).split('*');
  return [inside, index].flatMap((each) => {
    const file = `./${asEmitted(each)}`;
    if (after === undefined) return file === before ? [key] : [];
    const fits = file.startsWith(before) && file.endsWith(after);
    return fits ?
        [key.replace('*', () => file.slice(before.length, file.length - after.length))]
      : [];
  });
}
