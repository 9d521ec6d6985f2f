import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from './project.mjs';

const files = {
  'models.ts': 'export interface Page<T> { items: T[] }\nexport interface Plain { id: 1 }',
  'mine.ts': 'export const mine = 1;',
  'broken.json': '{ "compilerOptions": { "strict": true, ',
  'lost.json': '{ "extends": "./missing.json" }',
};
const out = ['--out', 'kinds.ts'];

test.each([
  [['regsiter', 'rxjs'], 'Did you mean register?'],
  [['register'], 'name a module'],
  [['register', 'rxsj', ...out], 'Did you mean rxjs?'],
  [['register', './modles.ts', ...out], 'Did you mean models.ts?'],
  [['register', './models.ts', 'Pgae', ...out], 'Did you mean Page?'],
  [['register', './models.ts', 'Plain', ...out], 'Plain is not a generic type'],
  [['register', './mine.ts', ...out], 'exports no generic type'],
  [['register', './models.ts', '--otu', 'kinds.ts'], 'Did you mean --out?'],
  [['register', './models.ts', '--out'], 'needs a file name'],
  [['register', './models.ts', '--check'], 'add --out'],
  [['register', './models.ts', '--out', 'mine.ts'], 'mine.ts was not written by this command'],
  [['register', './models.ts', '--out', 'mine.ts/kinds.ts'], 'not a writable folder'],
  [['register', './models.ts', '--project', 'none.json', ...out], 'there is no none.json'],
  [['register', './models.ts', '--project', 'broken.json', ...out], 'broken.json is broken'],
  [['register', './models.ts', '--project', 'lost.json', ...out], 'lost.json is broken'],
])('%j gets one line, and changes nothing', async (args, words) => {
  const shop = project('7.1', { files });
  const { status, stdout, stderr } = await shop.run(...args);
  expect([status, stdout, stderr.split('\n')]).toEqual([
    2,
    '',
    [expect.stringContaining(words), ''],
  ]);
  expect([shop.has('kinds.ts'), shop.read('mine.ts')]).toEqual([false, files['mine.ts']]);
});

test('a broken tsconfig is named by the classic compiler too', async () => {
  const { stderr } = await project('5.4', { files }).run(
    'register',
    './models.ts',
    '--project',
    'broken.json',
  );
  expect(stderr).toContain('broken.json is broken');
});

test('with no compiler it says what to install, and still has --help and --version', async () => {
  const shop = project(undefined, { files });
  expect((await shop.run('register', './models.ts')).stderr).toContain(
    'npm install --save-dev typescript',
  );
  expect((await shop.run('--help')).stdout).toContain('Usage: metakind register');
  expect((await shop.run('--version')).stdout.trim()).toBe(
    JSON.parse(readFileSync('package.json', 'utf8')).version,
  );
});
