import { dirname } from 'node:path';
import type { Compiler, Program } from './compiler/compiler.js';
import { loadCompiler } from './compiler/load.js';
import { chooseConfig, rootConfigs } from './config.js';
import { absolute } from './files.js';
import { manifestAbove } from './manifest.js';
import type { Manifest } from './manifest.js';
import { moduleFile } from './read/module-file.js';

/** The user's project, in which source text can be compiled without writing a file. */
export interface Project {
  folder: string;
  manifest: Manifest | undefined;
  compiler: Compiler;
  /** The file of the module, if it was named by a path. */
  moduleFile: string | undefined;
  compile<Result>(sources: Record<string, string>, work: (program: Program) => Result): Result;
}

// A file is outside `rootDir`, or is not listed in a composite project. Both matter only to emit.
const ABOUT_LAYOUT = [6059, 6307];

const withoutAConfig = { target: 'ES2022', module: 'NodeNext', jsx: 'preserve' };
const forProofs = {
  strict: true,
  skipLibCheck: true,
  noUnusedLocals: false,
  noUnusedParameters: false,
};

/** The project that compiles `module`, or else the file `out`. `given` is the value of `--project`. */
export async function openProject(
  given: string | undefined,
  module: string,
  out: string,
): Promise<Project> {
  const roots = rootConfigs(given, out);
  const rootCompiler = await loadCompiler(folderOf(roots[0]));
  const file = moduleFile(rootCompiler, module);
  const config =
    roots.length > 0 ? chooseConfig(rootCompiler, roots, { module: file, out }) : undefined;
  const folder = folderOf(config?.path);
  const compiler = folder === folderOf(roots[0]) ? rootCompiler : await loadCompiler(folder);

  const derived = absolute(folder, 'tsconfig.metakind.json');
  return {
    folder,
    manifest: manifestAbove(folder),
    compiler,
    moduleFile: file,
    compile(sources, work) {
      // References are not inherited, so another project is read from its source and need not be built.
      const settings = {
        extends: config?.path,
        compilerOptions: { ...(config === undefined && withoutAConfig), ...forProofs },
        // Any file of the project may declare a global, or add to a module.
        files: [...new Set([...Object.keys(sources), ...(config?.files ?? [])])],
        include: [],
      };
      const overlay = new Map(Object.entries({ ...sources, [derived]: JSON.stringify(settings) }));
      return compiler.withProgram(derived, overlay, (program) =>
        work({
          ...program,
          problemsIn: (path) =>
            program.problemsIn(path).filter(({ code }) => !ABOUT_LAYOUT.includes(code)),
        }),
      );
    },
  };
}

function folderOf(config: string | undefined): string {
  return absolute(config === undefined ? '.' : dirname(config));
}
