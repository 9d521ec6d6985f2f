// What `npm test`, `npm run test:slow` and `npm run test:site` each run. Long steps come first.
import { join, relative } from 'node:path';
import { launchChromium } from '../tests/site/chromium.mjs';
import { oldestAndNewest, versionsBetween } from './compilers.mjs';
import { ensureInstalled, packagesBelow, peersHome, siteHome } from './install.mjs';
import { npm, root } from './processes.mjs';
import { runVitest } from './run-vitest.mjs';
import { dtslintHome, runDtslint, runTsd } from './type-test-tools.mjs';

/** @typedef {import('./steps.mjs').Stage} Stage */

/**
 * @param {() => Promise<void>} work It throws to fail.
 * @returns {() => Promise<import('./steps.mjs').Outcome>} A step that is not counted as a test.
 */
const preparation = (work) => () => work().then(() => ({ ok: true, output: '', passed: 0 }));

/**
 * @param {string[]} folders
 * @returns {Stage}
 */
const installAndBuild = (folders) => ({
  ...Object.fromEntries(
    folders.map((folder) => [
      `install ${relative(root, folder)}`,
      preparation(() => ensureInstalled(folder)),
    ]),
  ),
  build: () => npm(['run', 'build']),
});

/** @type {(name: string) => Stage[string]} */
const project = (name) => () => runVitest(['--project', name]);

/** @type {(versions: string[]) => Stage} */
const typeTestsOn = (versions) =>
  Object.fromEntries(
    versions.map((version) => [`type tests on TypeScript ${version}`, project(`ts-${version}`)]),
  );

/** @type {Stage[]} */
const main = [
  installAndBuild([peersHome]),
  {
    'tests in tests/': project('node'),
    ...typeTestsOn(oldestAndNewest),
    tsd: () => runTsd(),
    lint: () => npm(['run', 'lint']),
    typecheck: () => npm(['run', 'typecheck']),
  },
];

/** @type {Stage[]} */
const slow = [
  installAndBuild([peersHome, dtslintHome, ...packagesBelow(join(root, 'tests'))]),
  {
    'slow tests in tests/': project('slow'),
    ...typeTestsOn(versionsBetween),
    dtslint: () => runDtslint(),
  },
];

/** @type {Stage[]} */
const site = [
  installAndBuild([siteHome, peersHome]),
  { 'find a browser': preparation(async () => (await launchChromium()).close()) },
  {
    'build the site, and drive it': project('site'),
    'typecheck of the site': () => npm(['run', 'typecheck'], siteHome),
  },
];

const leftOut = `These checks did not run. Each is a command of its own:
  npm run test:slow   the checks that are slow by nature, such as most on TypeScript ${versionsBetween.join(' and ')}
  npm run test:site   the site's browser tests, which need Chromium or Chrome`;

/** @type {Map<string, { stages: Stage[], leftOut?: string }>} */
export const suites = new Map([
  ['main', { stages: main, leftOut }],
  ['slow', { stages: slow }],
  ['site', { stages: site }],
]);
