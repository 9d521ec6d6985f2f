import { posix } from 'node:path';
import type ts from 'typescript';
import type { Program } from '../compiler/compiler.js';
import { absolute } from '../files.js';
import { Mistake, suggestion } from '../mistake.js';
import type { Generic } from '../model.js';
import type { Project } from '../project.js';
import { chosen } from './choose.js';
import { everyExport } from './exports.js';
import { readGeneric } from './generic.js';
import { findMentioned } from './mentions.js';
import type { Mentioned } from './mentions.js';
import { opened, openSources, probeFor } from './sources.js';
import type { OpenSource } from './sources.js';
import { relativeSpecifier } from './specifiers.js';

export interface Module extends Mentioned {
  /** What its keys in the registry start with. */
  prefix: string;
  generics: Generic[];
  globalNames: string[];
}

/** Reads the generics of a module, as the file `out` would import them. */
export function readModule(project: Project, given: string, names: string[], out: string): Module {
  const file = project.moduleFile;
  if (file === out) throw new Mistake(`${given} cannot be both the module and the output.`);
  const specifier = file === undefined ? given : relativeSpecifier(file, out);
  const specifiers = given === 'globalThis' ? [] : [specifier];
  const probe = `${probeFor(specifiers)}\nimport type {} from 'metakind';`;

  const { source, ...read } = project.compile({ [out]: probe }, (program) => {
    const library = [...program.file(out).statements].at(-1) as ts.ImportDeclaration;
    if (!program.checker.getSymbolAtLocation(library.moduleSpecifier))
      throw new Mistake('this project cannot import metakind: run npm install metakind.');
    const [module] = openSources(program, out, specifiers);
    if (typeof module === 'string') throw unknownModule(project, given, module);

    const inScope = globalsOf(program, out);
    const open: OpenSource =
      module ?? opened(program, { specifier, style: 'global' }, everyExport(program, inScope));
    const globals = new Map(inScope.map((symbol) => [symbol.name, symbol]));
    return {
      source: open.source,
      generics: chosen(program, open.found, given, names).map((found) =>
        readGeneric(program, found, globals),
      ),
      globalNames: [...globals.keys()],
    };
  });
  return {
    ...read,
    ...findMentioned(project, source, read.generics, out),
    prefix: prefixOf(project, given),
  };
}

function globalsOf({ checker, flags, file }: Program, probe: string): ts.Symbol[] {
  return checker
    .getSymbolsInScope(file(probe), flags.Type | flags.Value | flags.Namespace)
    .filter((symbol) => !(symbol.flags & flags.Alias) && symbol.name !== 'globalThis');
}

function unknownModule({ manifest, compiler }: Project, given: string, reason: string): Mistake {
  const isLocal = compiler.resolvePath(absolute(given)) !== undefined && !given.startsWith('.');
  const known = [
    'globalThis',
    ...Object.keys({ ...manifest?.dependencies, ...manifest?.devDependencies }),
  ].filter((name) => name !== given);
  const hint = isLocal ? ` Did you mean ./${given}?` : suggestion(given, known);
  return new Mistake(`cannot read ${given}: ${reason}${hint}`);
}

function prefixOf({ manifest, folder, moduleFile }: Project, given: string): string {
  if (moduleFile === undefined) return given;
  const path = posix.relative(folder, moduleFile).replace(/(\.d)?\.\w+$/, '');
  return `${manifest?.name ?? 'project'}/${path}`;
}
