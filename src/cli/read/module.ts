import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { Mistake, suggestion } from '../mistake.js';
import type { Generic, Mention, Source } from '../model.js';
import { absolute } from '../project.js';
import type { Project } from '../project.js';
import { chosen } from './choose.js';
import { everyExport, placeOf } from './exports.js';
import { readGeneric } from './generic.js';
import { opened, openSources, probeFor } from './sources.js';
import type { OpenSource } from './sources.js';
import { relativeSpecifier, specifiersFor } from './specifiers.js';

export interface Module {
  /** What its keys in the registry start with. */
  prefix: string;
  /** The module itself, and then those that export what its generics mention. */
  sources: [Source, ...Source[]];
  generics: Generic[];
  globalNames: string[];
}

/** Reads the generics of a module, as the file `out` would import them. */
export function readModule(project: Project, given: string, names: string[], out: string): Module {
  const file = projectFile(given);
  if (file === out) throw new Mistake(`${given} cannot be both the module and the output.`);
  const specifier = file === undefined ? given : relativeSpecifier(file, out);
  const specifiers = given === 'globalThis' ? ['metakind'] : ['metakind', specifier];

  const { source, ...read } = project.compile({ [out]: probeFor(specifiers) }, (program) => {
    const [library, module] = openSources(program, out, specifiers);
    if (typeof library === 'string')
      throw new Mistake('this project cannot import metakind: run npm install metakind.');
    if (typeof module === 'string') throw unknownModule(project, given, module);

    const { Type, Value, Namespace } = program.flags;
    const inScope = program.checker
      .getSymbolsInScope(program.file(out), Type | Value | Namespace)
      .filter(({ flags, name }) => !(flags & program.flags.Alias) && name !== 'globalThis');
    const open: OpenSource =
      module ?? opened(program, { specifier, style: 'global' }, everyExport(program, inScope));
    const globals = new Set(inScope.map((symbol) => placeOf(program, symbol)).filter(Boolean));
    return {
      source: open.source,
      generics: chosen(program, open.found, given, names).map((found) =>
        readGeneric(program, found, globals),
      ),
      globalNames: inScope.map(({ name }) => name),
    };
  });
  return {
    ...read,
    prefix: prefixOf(project, given, file),
    sources: [source, ...otherSources(project, source, read.generics, out)],
  };
}

function isFile(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
}

function projectFile(given: string): string | undefined {
  const isPath = /^\.{0,2}[/\\]|^\.\.?$/.test(given);
  const forms = [
    given,
    given.replace(/\.([cm]?)js$/, '.$1ts'),
    `${given}.ts`,
    `${given}.d.ts`,
    `${given}/index.ts`,
  ];
  const file = (isPath ? forms : [given]).find((path) => /\.[cm]?tsx?$/.test(path) && isFile(path));
  if (file !== undefined || !isPath) return file && absolute(file);
  const neighbours = existsSync(dirname(given)) ? readdirSync(dirname(given)) : [];
  throw new Mistake(
    `there is no TypeScript file ${given}.${suggestion(
      basename(given),
      neighbours.filter((name) => name !== basename(given)),
    )}`,
  );
}

function unknownModule({ manifest }: Project, given: string, reason: string): Mistake {
  const known = [
    'globalThis',
    ...Object.keys({ ...manifest.dependencies, ...manifest.devDependencies }),
  ];
  return new Mistake(
    `cannot read ${given}: ${reason}${suggestion(
      given,
      known.filter((name) => name !== given),
    )}`,
  );
}

function prefixOf({ manifest, folder }: Project, given: string, file: string | undefined): string {
  if (file === undefined) return given;
  return `${manifest.name ?? 'project'}/${relative(folder, file)
    .replaceAll('\\', '/')
    .replace(/(\.d)?\.\w+$/, '')}`;
}

function otherSources(project: Project, own: Source, generics: Generic[], out: string): Source[] {
  const missing = generics
    .flatMap(({ parameters }) => parameters)
    .flatMap(({ constraint, fallback }) => [
      ...(constraint?.pieces ?? []),
      ...(fallback?.pieces ?? []),
    ])
    .filter(
      (piece): piece is Mention =>
        typeof piece === 'object' && 'place' in piece && !own.exports.has(piece.place),
    );
  const files = new Set(missing.map(({ file }) => file));
  const specifiers = [...new Set([...files].flatMap((file) => specifiersFor(file, out)))].filter(
    (each) => each !== own.specifier,
  );
  if (specifiers.length === 0) return [];
  return project.compile({ [out]: probeFor(specifiers) }, (program) =>
    openSources(program, out, specifiers).flatMap((open) =>
      typeof open === 'string' ? [] : [open.source],
    ),
  );
}
