import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import type { Program } from './compiler/compiler.js';
import { loadCompiler } from './compiler/load.js';
import { Mistake } from './mistake.js';

/** The user's project, in which source text can be compiled without writing a file. */
export interface Project {
  folder: string;
  manifest: Manifest;
  compile<Result>(sources: Record<string, string>, work: (program: Program) => Result): Result;
}

interface Manifest {
  name?: string;
  dependencies?: object;
  devDependencies?: object;
}

const NO_INPUTS = [18002, 18003];

const withoutAConfig = { target: 'ES2022', module: 'NodeNext' };
const forProofs = {
  strict: true,
  skipLibCheck: true,
  noUnusedLocals: false,
  noUnusedParameters: false,
};

/** An absolute path as the compiler writes it. */
export function absolute(...parts: string[]): string {
  return resolve(...parts).replaceAll(sep, '/');
}

/** The nearest file of that name, in `folder` or above it. */
export function nearest(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return absolute(folder, name);
  return dirname(folder) === folder ? undefined : nearest(name, dirname(folder));
}

export async function openProject(given: string | undefined): Promise<Project> {
  const config = given === undefined ? nearest('tsconfig.json', process.cwd()) : configAt(given);
  const folder = absolute(config === undefined ? '.' : dirname(config));
  const compiler = await loadCompiler(folder);

  const { files = [], errors = [] } = config === undefined ? {} : compiler.readConfig(config);
  const error = errors.find(({ code }) => !NO_INPUTS.includes(code));
  if (error) throw new Mistake(`${relative('.', `${config}`)} is broken: ${error.message}`);

  // Declaration files may declare modules and globals. Nothing else of the project matters here.
  const ambient = files.filter((path) => /\.d\.[cm]?ts$/.test(path));
  const derived = `${folder}/tsconfig.metakind.json`;
  return {
    folder,
    manifest: manifestAbove(folder),
    compile(sources, work) {
      const settings = {
        extends: config,
        compilerOptions: { ...(config === undefined && withoutAConfig), ...forProofs },
        files: [...new Set([...Object.keys(sources), ...ambient])],
        include: [],
      };
      const overlay = new Map(Object.entries({ ...sources, [derived]: JSON.stringify(settings) }));
      return compiler.withProgram(derived, overlay, work);
    },
  };
}

function configAt(given: string): string {
  const isFolder = statSync(given, { throwIfNoEntry: false })?.isDirectory();
  const path = isFolder ? absolute(given, 'tsconfig.json') : absolute(given);
  if (!existsSync(path)) throw new Mistake(`there is no ${relative('.', path)}: check --project.`);
  return path;
}

function manifestAbove(folder: string): Manifest {
  const path = nearest('package.json', folder);
  try {
    return path === undefined ? {} : { ...JSON.parse(readFileSync(path, 'utf8')) };
  } catch {
    throw new Mistake(`${relative('.', `${path}`)} is broken: it is not JSON.`);
  }
}
