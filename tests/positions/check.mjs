import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { errorMismatches, parseErrors } from '../../scripts/claims.mjs';
import { tsc } from '../../scripts/compilers.mjs';
import { root } from '../../scripts/processes.mjs';
import { inScratchFolder, scratchOptions, writeFiles } from '../../scripts/scratch.mjs';
import { libraryOf, readerOf } from './places.mjs';

/** Copies the built package to `folder`. Through `paths`, emit could name any private file. */
export function installAt(folder) {
  for (const name of ['package.json', 'dist'])
    cpSync(join(root, name), join(folder, name), { recursive: true });
}

async function faultsIn(folder, version, name, source, options) {
  const compilerOptions = { ...scratchOptions, paths: undefined, rootDir: '.', ...options };
  writeFiles(folder, { [name]: source, 'tsconfig.json': { compilerOptions, files: [name] } });
  const { ok, output } = await tsc(version, folder);
  const errors = parseErrors(output);
  if (!ok && errors.size === 0) return [output];
  return errorMismatches(source, errors).map((fault) => fault.replace(/ \*\/.*/, ' */'));
}

/** What is wrong with the forms in any place, on one compiler. */
export const faultsOf = (forms, version) =>
  inScratchFolder(async (folder) => {
    writeFiles(folder, { 'package.json': { private: true } });
    installAt(join(folder, 'node_modules/metakind'));
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'out' };
    const faults = await faultsIn(folder, version, 'library.ts', libraryOf(forms), emit);
    if (faults.length > 0) return faults;
    // What matters here is what `version` wrote, so the fastest compiler reads it.
    return faultsIn(folder, '7.1', 'reader.ts', readerOf(forms), { skipLibCheck: false });
  });
