import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useSite } from './browser.mjs';

const { open, folder } = useSite();

const seen = (page, selector, words) =>
  page.locator(selector, { hasText: words }).first().waitFor();
// The editor draws its spaces as no-break ones.
const drawn = (text) =>
  new RegExp(text.replaceAll(/[.*+?()[\]{}|\\]/g, '\\$&').replaceAll(' ', '\\s'));
const shot = (page, name) =>
  process.env.SCREENSHOTS &&
  page.screenshot({ path: join(process.env.SCREENSHOTS, `${name}.png`) });

const sources = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const addressOf = (source) => source.replace(/(?<=\/)index\.md$/, '').replace(/md$/, 'html');
const laptop = { viewport: { width: 1280, height: 720 } };

test('every page is in the sidebar, and every example has hovers and only its own errors', () => {
  const home = readFileSync(join(folder, 'index.html'), 'utf8');
  const sidebar = home.slice(home.indexOf('VPSidebarNav'), home.indexOf('</aside>'));
  for (const source of sources) {
    const page = readFileSync(join(folder, source.replace(/md$/, 'html')), 'utf8');
    // The examples of the reference are marked `no-twoslash`, and have no hovers.
    const examples = readFileSync(source, 'utf8').match(/^```ts\n.*?^```$/gms) ?? [];
    expect(sidebar, source).toContain(`/${addressOf(source)}"`);
    expect(page.match(/<pre class="shiki[^"]* twoslash/g)?.length ?? 0, source).toBe(
      examples.length,
    );
    expect(page.match(/twoslash-error-line/g)?.length ?? 0, source).toBe(
      examples.join().match(/\/\/ error:/g)?.length ?? 0,
    );
  }
});

test("the home page's first screen has a solved example and the commands", async () => {
  const page = await open('', laptop);
  await shot(page, 'home');
  const bottomOf = async (selector, words) => {
    const { y, height } = await page.locator(selector, { hasText: words }).first().boundingBox();
    return y + height;
  };
  for (const [selector, words] of [
    ['.language-ts', '//=>'],
    ['.language-sh .line', 'npm install'],
    ['.language-sh .line', 'npm run demo'],
    ['.language-sh .line', 'npm test'],
  ])
    expect(await bottomOf(selector, words), words).toBeLessThanOrEqual(laptop.viewport.height);
});

// The layout needs no scripts, and a page loads several times as fast without them.
test.each(['', ...sources.map(addressOf)])(
  'no example on /%s scrolls sideways on a laptop',
  async (path) => {
    const page = await open(path, { ...laptop, javaScriptEnabled: false });
    const tooWide = await page
      .locator('.vp-doc div[class*=language-] > pre')
      .evaluateAll((blocks) =>
        blocks
          .filter((block) => block.scrollWidth > block.clientWidth)
          .map((block) => block.textContent),
      );
    expect(tooWide).toEqual([]);
  },
);

test('a hover shows the real type', async () => {
  const page = await open('docs/tutorial.html');
  await expect
    .poll(
      async () => {
        await page.mouse.move(0, 0);
        await page
          .locator('.twoslash-hover', { hasText: /^Received/ })
          .first()
          .hover();
        await page.waitForTimeout(300);
        return page.locator('.v-popper__popper--shown').allInnerTexts();
      },
      { timeout: 60_000 },
    )
    .toEqual([expect.stringContaining('at: string')]);
  await shot(page, 'hover');
});

async function openSearch() {
  const page = await open('', { colorScheme: 'dark' });
  await expect
    .poll(
      async () => {
        await page
          .locator('.DocSearch-Button')
          .click({ timeout: 1000 })
          .catch(() => {});
        return page.locator('#localsearch-input').count();
      },
      { timeout: 60_000 },
    )
    .toBe(1);
  return page;
}

test('search leads to a page', async () => {
  const page = await openSearch();
  await page.locator('#localsearch-input').fill('named options');
  await page.locator('.VPLocalSearchBox .result', { hasText: 'Give a class' }).first().click();
  await seen(page, 'h1', 'Give a class named options');
});

test("search finds our names, other libraries' names and the usual terms", async () => {
  const page = await openSearch();
  const firstThree = async () =>
    (
      await page
        .locator('.VPLocalSearchBox .result')
        .evaluateAll((results) => results.map((result) => result.getAttribute('href')))
    ).slice(0, 3);
  for (const [words, address] of [
    ['Deep.Readonly', 'reference/deep.html#deepreadonly'],
    ['DeepReadonly', 'from-other-libraries.html#'],
    ['AssertSame', 'reference/assertions.html#assertsame'],
    ['DeepPartial', 'from-other-libraries.html#'],
    ['Op.List.Take', 'reference/list.html#listtake'],
    ['higher-kinded types', 'docs/templates.html#'],
    ['Op.Pick', 'reference/op.html#oppick'],
    ['HKT', 'docs/templates.html#'],
    ['mapSame', 'reference/runtime.html#mapsame'],
    ['Jsonify', 'from-other-libraries.html#'],
  ]) {
    await page.locator('#localsearch-input').fill(words);
    await expect
      .poll(firstThree, { timeout: 20_000, message: words })
      .toContainEqual(expect.stringContaining(address));
  }
  await shot(page, 'search');
});

test('a name has an address of its own', async () => {
  const page = await open('docs/reference/list.html#listtake', laptop);
  await expect
    .poll(async () => (await page.locator('h2#listtake').boundingBox()).y, { timeout: 20_000 })
    .toBeLessThan(200);
  await shot(page, 'reference');
});

test.each([
  '',
  'docs/list.html',
  'docs/reference/',
  'docs/reference/runtime.html',
  'playground.html',
])('/%s fits a phone, in dark mode', async (path) => {
  const page = await open(path, { viewport: { width: 375, height: 700 }, colorScheme: 'dark' });
  if (path.startsWith('playground'))
    await seen(page, '.playground:has(.vs-dark) .problems', 'No errors');
  await shot(page, `phone-${path.replaceAll(/\W/g, '')}`);
  expect(
    await page.evaluate(() => [
      document.documentElement.scrollWidth,
      document.documentElement.className,
    ]),
  ).toEqual([375, expect.stringContaining('dark')]);
});

test('the playground resolves, completes, reports a wrong call, and reloads from its link', async () => {
  const page = await open('playground.html');
  await seen(page, '.view-line', drawn('//=> { title: string; edits: Map<string, string>; }'));

  await page.locator('.view-lines').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText("keyOf({ title: 'é' });\n");
  await seen(page, '.problem', 'Cacheable is not satisfied: it needs a numeric id');

  await page.keyboard.type('type Next = Repl');
  await seen(page, '.suggest-widget .monaco-list-row', 'Replace');
  await shot(page, 'playground');
  await page.keyboard.press('Escape');

  await page.getByRole('button', { name: 'Copy link' }).click();
  await page.reload();
  await seen(page, '.view-line', drawn("keyOf({ title: 'é' });"));
  await seen(page, '.problem', 'it needs a numeric id');

  await page.getByLabel('Start from an example').selectOption('route table');
  await seen(page, '.view-line', drawn('A typed route table'));
  await seen(page, '.problems', 'No errors');
});

test('the playground resolves a subpath', async () => {
  const code = "import { anyRange } from 'metakind/runtime';\nconst wrong: 1 = anyRange(['a']);";
  const page = await open(`playground.html#code=${Buffer.from(code).toString('base64url')}`);
  await seen(page, '.problem', "Type 'Iterable<string>' is not assignable");
});

test('code from a link is only text', async () => {
  const markup = '<img src=x onerror="document.title=1">';
  const code = `document.title = 'ran';\ntype Markup = '${markup}';\nconst wrong: Markup = 1;`;
  const page = await open(`playground.html#code=${Buffer.from(code).toString('base64url')}`);
  await seen(page, '.problem', '<img src=x');
  expect([await page.title(), await page.locator('.playground img').count()]).toEqual([
    'Playground | metakind',
    0,
  ]);

  await page.evaluate(() => (location.hash = '#code=%'));
  await seen(page, '[role=status]', 'This link is damaged');
});
