// Finds the tsconfig.json with which the project's own build would compile the module.
import { dirname } from 'node:path';
import type { Compiler, Config } from './compiler/compiler.js';
import { absolute, isFile, nearest, shown } from './files.js';
import { Mistake } from './mistake.js';
import { listed } from './text.js';

/** The files that decide which config is meant. A package has no `module` file. */
export interface Subjects {
  module: string | undefined;
  out: string;
}

const NO_INPUTS = [18002, 18003];

/** The configs to start from, the likeliest first. */
export function rootConfigs(given: string | undefined, out: string): string[] {
  if (given !== undefined) return [configAt(given, 'check the path after --project')];
  const found = [absolute('.'), dirname(out)].map((folder) => nearest('tsconfig.json', folder));
  return [...new Set(found)].filter((path) => path !== undefined);
}

/** Of `roots` and the configs that they refer to, the one that includes the module or the output. */
export function chooseConfig(compiler: Compiler, roots: string[], subjects: Subjects): Config {
  const configs = roots.map((root) => readConfig(compiler, root));
  const first = configs[0] as Config;
  if (configs.length === 1 && first.references.length === 0) return first;

  for (const root of configs) {
    const chosen =
      holderAmong([root], compiler, subjects) ??
      holderAmong(referencedBy(root, compiler), compiler, subjects);
    if (chosen) return chosen;
  }
  // The settings of a root without files are those of no build.
  const others = first.files.length > 0 ? [] : referencedBy(first, compiler);
  const [only = first, ...more] = others.filter(({ files }) => files.length > 0);
  if (more.length === 0) return only;
  throw new Mistake(
    `${shown(first.path)} only refers to other projects, and none of them includes the module or the output file: add --project with ${eitherOf([only, ...more])}.`,
  );
}

function holderAmong(
  configs: Config[],
  compiler: Compiler,
  subjects: Subjects,
): Config | undefined {
  let holders: Config[] = [];
  let subject = '';
  for (const file of [subjects.module, subjects.out]) {
    if (file === undefined || holders.length === 1) continue;
    // The output decides among the configs that include the module, or among all if none does.
    const including = (holders.length > 0 ? holders : configs).filter(
      ({ path, files }) =>
        files.includes(file) || (!isFile(file) && compiler.wouldInclude(path, file)),
    );
    if (including.length > 0) [holders, subject] = [including, file];
  }
  if (holders.length <= 1) return holders[0];
  throw new Mistake(
    `${shown(subject)} is in more than one project: add --project with ${eitherOf(holders)}.`,
  );
}

/** Every config that `root` refers to, directly or through others. */
function referencedBy(root: Config, compiler: Compiler): Config[] {
  const found = new Map([[root.path, root]]);
  for (const { path, references } of found.values()) {
    for (const reference of references) {
      const other = configAt(reference, `check the references of ${shown(path)}`);
      if (!found.has(other)) found.set(other, readConfig(compiler, other));
    }
  }
  return [...found.values()].slice(1);
}

function readConfig(compiler: Compiler, path: string): Config {
  const config = compiler.readConfig(path);
  const error = config.errors.find(({ code }) => !NO_INPUTS.includes(code));
  if (error) throw new Mistake(`${shown(path)} is broken: ${error.message}`);
  return config;
}

function configAt(fileOrFolder: string, advice: string): string {
  const path = [absolute(fileOrFolder), absolute(fileOrFolder, 'tsconfig.json')].find(isFile);
  if (path !== undefined) return path;
  const wanted = fileOrFolder.endsWith('.json') ? fileOrFolder : `${fileOrFolder}/tsconfig.json`;
  throw new Mistake(`there is no ${shown(wanted)}: ${advice}.`);
}

function eitherOf(configs: Config[]): string {
  return listed(
    configs.map(({ path }) => shown(path)),
    'or',
  );
}
