// A throw-away project with one compiler, in which the built command is run.
import { spawn } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { tsc, tscPath } from '../../scripts/compilers.mjs';
import { root } from '../../scripts/processes.mjs';
import { writeFiles } from '../../scripts/scratch.mjs';

const strictest = {
  target: 'ES2022',
  // Without the DOM, a run takes half the time.
  lib: ['ES2022'],
  module: 'NodeNext',
  types: [],
  strict: true,
  exactOptionalPropertyTypes: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  verbatimModuleSyntax: true,
  declaration: true,
  skipLibCheck: true,
  rootDir: '.',
  outDir: 'out',
};

export function project(version, { files = {}, packages = [], nodeFlags = [] } = {}) {
  const cwd = mkdtempSync(join(tmpdir(), 'metakind-cli-'));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const link = (name, target) => {
    mkdirSync(dirname(join(cwd, 'node_modules', name)), { recursive: true });
    symlinkSync(target, join(cwd, 'node_modules', name), 'junction');
  };
  link('metakind', root);
  if (version) link('typescript', join(tscPath(version), '../..'));
  for (const name of packages) link(name, join(root, 'node_modules', name));
  // Bytes replace an empty file, since `writeFiles` would take them for JSON.
  const write = (more) => {
    for (const [name, content] of Object.entries(more)) {
      writeFiles(cwd, { [name]: Buffer.isBuffer(content) ? '' : content });
      if (Buffer.isBuffer(content)) writeFileSync(join(cwd, name), content);
    }
  };
  write({
    'package.json': { name: 'shop', type: 'module', dependencies: { rxjs: '*' } },
    'tsconfig.json': { compilerOptions: strictest, include: ['*.ts', 'src'] },
    ...files,
  });

  return {
    cwd,
    write,
    link: (name, folder) => link(name, join(cwd, folder)),
    has: (name) => existsSync(join(cwd, name)),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    run: (...args) =>
      new Promise((done) => {
        const child = spawn(
          process.execPath,
          [...nodeFlags, join(root, 'dist/cli/main.js'), ...args],
          { cwd },
        );
        const result = { stdout: '', stderr: '' };
        for (const name of ['stdout', 'stderr'])
          child[name].on('data', (text) => (result[name] += text));
        child.on('close', (status) => done({ ...result, status }));
      }),
    /** The compiler's errors for the project, with a claim that each pair of types is the same. */
    async errors(imports, pairs) {
      const claims = pairs.map(
        ([a, b], index) => `export type Claim${index} = M.AssertSame<${a}, ${b}>;`,
      );
      write({ 'main.ts': ["import type * as M from 'metakind';", imports, ...claims].join('\n') });
      return (await tsc('7.1', cwd)).output;
    },
  };
}
