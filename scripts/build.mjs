// Builds the package: one CommonJS set of declarations and code, the runtime again as ESM,
// and the command.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { tscPath } from './compilers.mjs';
import { root } from './processes.mjs';

/**
 * Emits a folder of `src/` as ES modules. `npm run typecheck` checks them.
 * @param {string} from
 * @param {string} to
 * @param {ts.ScriptTarget} target
 * @returns {void}
 */
function emitModules(from, to, target) {
  const names = readdirSync(join(root, from), { recursive: true, encoding: 'utf8' });
  for (const name of names.filter((each) => each.endsWith('.ts'))) {
    const { outputText } = ts.transpileModule(readFileSync(join(root, from, name), 'utf8'), {
      compilerOptions: { target, module: ts.ModuleKind.ESNext },
    });
    const path = join(root, to, name.replace(/ts$/, 'js'));
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, outputText, { mode: outputText.startsWith('#!') ? 0o755 : 0o644 });
  }
  writeFileSync(
    join(root, to, 'package.json'),
    JSON.stringify({ type: 'module', sideEffects: false }),
  );
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
try {
  execFileSync(process.execPath, [tscPath('7.1'), '-p', root], { stdio: 'inherit' });
} catch {
  process.exit(1);
}

emitModules('src/runtime', 'dist/esm', ts.ScriptTarget.ES2018);
emitModules('src/cli', 'dist/cli', ts.ScriptTarget.ES2022);
// A second set of declarations would be a second set of registries.
writeFileSync(join(root, 'dist/esm/index.d.ts'), "export * from '../runtime/index.js';\n");
