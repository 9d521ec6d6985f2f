// Finds a module from which to import each name that a constraint or a default uses.
import { shown } from '../files.js';
import type { Generic, Mention, Source } from '../model.js';
import type { Project } from '../project.js';
import { openSources, probeFor } from './sources.js';
import { ownerOf, relativeSpecifier } from './specifiers.js';
import type { Owner } from './specifiers.js';

export interface Mentioned {
  /** The module itself, and then those that export what its generics mention. */
  sources: [Source, ...Source[]];
  /** For each mention that none of them exports, by its place: why not. */
  obstacles: Map<string, string>;
}

export function findMentioned(
  project: Project,
  own: Source,
  generics: Generic[],
  out: string,
): Mentioned {
  const sources: Mentioned['sources'] = [own];
  const tried = new Set([own.specifier]);
  const home = [out, project.moduleFile ?? out];
  let missing = mentionsIn(generics).filter(({ place }) => !own.exports.has(place));
  const files = new Set(missing.map(({ file }) => file));
  const owners = new Map([...files].map((file) => [file, ownerOf(file, home)]));
  const isReachable = ({ name }: Owner): boolean =>
    sources.some(({ specifier }) => `${specifier}/`.startsWith(`${name}/`));

  // Each round costs a compilation, so a later one runs only for what is still missing.
  const rounds: ((mention: Mention, owner: Owner | undefined) => string[])[] = [
    ({ file, ambientModule }, owner) =>
      ambientModule === undefined ?
        (owner?.likely ?? [relativeSpecifier(file, out)])
      : [ambientModule, ...(owner?.likely ?? [])],
    (_, owner) => owner?.others ?? [],
    // A package that is not linked has no name here, so the project too must import it by path.
    ({ file }, owner) =>
      owner?.isLocal && !isReachable(owner) ? [relativeSpecifier(file, out)] : [],
  ];
  for (const round of rounds) {
    const wanted = missing
      .filter(({ isResolved }) => isResolved)
      .flatMap((mention) => round(mention, owners.get(mention.file)));
    const specifiers = [...new Set(wanted)].filter((specifier) => !tried.has(specifier));
    for (const specifier of specifiers) tried.add(specifier);
    sources.push(...importable(project, specifiers, out));
    missing = missing.filter(({ place }) => !sources.some(({ exports }) => exports.has(place)));
  }

  const whyNot = ({ name, file, isResolved }: Mention): string => {
    const owner = owners.get(file);
    if (!isResolved) return `TypeScript cannot find the ${name} that ${shown(file)} uses`;
    if (owner && isReachable(owner)) return `the package ${owner.name} does not export ${name}`;
    if (!owner || owner.isLocal) return `${shown(file)} does not export ${name}`;
    return `${name} comes from the package ${owner.name}, which this project cannot import`;
  };
  return { sources, obstacles: new Map(missing.map((each) => [each.place, whyNot(each)])) };
}

function mentionsIn(generics: Generic[]): Mention[] {
  return generics
    .flatMap(({ parameters }) => parameters)
    .flatMap(({ constraint, fallback }) => [
      ...(constraint?.pieces ?? []),
      ...(fallback?.pieces ?? []),
    ])
    .filter((piece) => typeof piece === 'object' && 'place' in piece);
}

function importable(project: Project, specifiers: string[], out: string): Source[] {
  if (specifiers.length === 0) return [];
  return project.compile({ [out]: probeFor(specifiers) }, (program) =>
    openSources(program, out, specifiers).flatMap((open) =>
      typeof open === 'string' ? [] : [open.source],
    ),
  );
}
