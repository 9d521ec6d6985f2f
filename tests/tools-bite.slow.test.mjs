// Each of these tools can pass without checking anything, so each is shown a false assertion.
import { cpSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { versions } from '../scripts/compilers.mjs';
import { npm, root, run } from '../scripts/processes.mjs';
import { inScratchFolder, writeFiles } from '../scripts/scratch.mjs';
import { dtslintFolder, dtslintHome, runDtslint, runTsd } from '../scripts/type-test-tools.mjs';

const falseAssertions = [
  'expectTypeOf<ValueType<1[]>>().toEqualTypeOf<2>()',
  'expectTypeOf<any>().toEqualTypeOf<1>()',
  'expectTypeOf<never>().toEqualTypeOf<1>()',
  "expectError<ValueType<1>>().toSay<'other words'>()",
  "expectError<any>().toSay<''>()",
  "expectError<never>().toSay<''>()",
];

test('vitest fails every false assertion on every compiler', () =>
  inScratchFolder(async (folder) => {
    const here = relative(root, folder);
    writeFiles(folder, {
      'false.test-d.ts': [
        "import { expectTypeOf } from 'expect-type';",
        "import type { ValueType } from 'metakind';",
        "import { test } from 'vitest';",
        "import { expectError } from '../../type-tests/expect-error.js';",
        ...falseAssertions.map((assertion, index) => `test('${index}', () => { ${assertion}; });`),
      ].join('\n'),
      'tsconfig.json': {
        extends: '../../type-tests/tsconfig.json',
        compilerOptions: { rootDir: '../..' },
        include: ['*.ts'],
      },
      'vitest.config.mjs': `import { typeTestProject } from '../../vitest.config.mjs';
        export default { test: { projects: ${JSON.stringify(versions)}.map((version) => {
          return { root: ${JSON.stringify(root)}, ...typeTestProject(version, ${JSON.stringify(here)}) };
        }) } };`,
    });
    const { ok, output } = await run(process.execPath, [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--config',
      join(folder, 'vitest.config.mjs'),
    ]);
    const count = falseAssertions.length * versions.length;
    expect(output).toContain(`Tests  ${count} failed (${count})`);
    expect(ok).toBe(false);
  }));

test('test:quick finds the type tests', async () => {
  const { ok, output } = await npm(['run', 'test:quick', '--', 'type-tests/core/logic']);
  expect(output).toMatch(/Tests +\d+ passed/);
  expect(ok).toBe(true);
});

test('tsd fails a false type and a missing error', () =>
  inScratchFolder(async (folder) => {
    writeFiles(folder, {
      'false.test-d.ts': `import type { ValueType } from 'metakind';
        import { expectError, expectType } from 'tsd';
        declare const element: ValueType<Date[]>;
        expectType<string>(element);
        expectError(element.getTime());`,
    });
    const { ok, output } = await runTsd([join(folder, 'false.test-d.ts')]);
    expect(output).toContain('is not assignable to parameter of type');
    expect(output).toContain('Expected an error, but found none');
    expect(ok).toBe(false);
  }));

// dtslint skips everything below a folder whose name starts with a dot, such as `.cache`.
test('dtslint fails a false $ExpectType', () =>
  inScratchFolder(async (folder) => {
    const copy = join(folder, 'types', 'metakind');
    cpSync(dtslintFolder, copy, { recursive: true });
    cpSync(join(dtslintHome, 'notNeededPackages.json'), join(folder, 'notNeededPackages.json'));
    writeFiles(copy, {
      'index.d.ts': 'export declare const element: Date;\n',
      'metakind-tests.ts':
        "import { element } from './index.js';\nelement; // $ExpectType string\n",
    });
    const { ok, output } = await runDtslint(copy);
    expect(output).toMatch(/expected type to be:\s+string\s+got:\s+Date/);
    expect(ok).toBe(false);
  }, tmpdir()));
