// Builds the package: one CommonJS set of declarations and code, and the runtime again as ESM.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { tscPath } from './compilers.mjs';
import { root } from './processes.mjs';

const [runtime, esm] = [join(root, 'src/runtime'), join(root, 'dist/esm')];

rmSync(join(root, 'dist'), { recursive: true, force: true });
try {
  execFileSync(process.execPath, [tscPath('6.0'), '-p', root], { stdio: 'inherit' });
} catch {
  process.exit(1);
}

mkdirSync(esm);
for (const name of readdirSync(runtime)) {
  const { outputText } = ts.transpileModule(readFileSync(join(runtime, name), 'utf8'), {
    compilerOptions: { target: ts.ScriptTarget.ES2018, module: ts.ModuleKind.ESNext },
  });
  writeFileSync(join(esm, name.replace(/ts$/, 'js')), outputText);
}
// A second set of declarations would be a second set of registries.
writeFileSync(join(esm, 'index.d.ts'), "export * from '../runtime/index.js';\n");
writeFileSync(join(esm, 'package.json'), JSON.stringify({ type: 'module', sideEffects: false }));
