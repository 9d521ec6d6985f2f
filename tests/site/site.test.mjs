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

test('every page is in the sidebar, and every example has hovers and only its own errors', () => {
  const home = readFileSync(join(folder, 'index.html'), 'utf8');
  for (const name of readdirSync('docs', { recursive: true }).filter((each) =>
    each.endsWith('.md'),
  )) {
    const path = `docs/${name.replace(/md$/, 'html')}`;
    const [source, page] = [
      readFileSync(`docs/${name}`, 'utf8'),
      readFileSync(join(folder, path), 'utf8'),
    ];
    const examples = source.match(/^```ts\n.*?^```$/gms) ?? [];
    expect(home.slice(home.indexOf('VPSidebarNav'), home.indexOf('</aside>')), name).toContain(
      path,
    );
    expect(page.match(/<pre class="shiki[^"]* twoslash/g)?.length ?? 0, name).toBe(examples.length);
    expect(page.match(/twoslash-error-line/g)?.length ?? 0, name).toBe(
      examples.join().match(/\/\/ error:/g)?.length ?? 0,
    );
  }
});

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

test('search finds a page', async () => {
  const page = await open('', { colorScheme: 'dark' });
  await shot(page, 'home');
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
  await page.locator('#localsearch-input').fill('named options');
  await page.locator('.VPLocalSearchBox .result', { hasText: 'Give a class' }).first().click();
  await seen(page, 'h1', 'Give a class named options');
});

test.each(['', 'docs/list.html', 'playground.html'])(
  '/%s fits a phone, in dark mode',
  async (path) => {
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
  },
);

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
