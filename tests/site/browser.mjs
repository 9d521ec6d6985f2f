// The built site, served under a sub-path, and a real browser to open it in.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { siteHome } from '../../scripts/install.mjs';
import { run } from '../../scripts/processes.mjs';
import { launchChromium } from './chromium.mjs';

const BASE = '/manual/';
const types = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

function serve(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://site');
    const file = join(folder, pathname.replace(/\/$/, '/index.html').slice(BASE.length));
    try {
      const content = readFileSync(pathname.startsWith(BASE) ? file : '');
      response
        .writeHead(200, { 'content-type': types[extname(file)] ?? 'application/octet-stream' })
        .end(content);
    } catch {
      response.writeHead(404).end();
    }
  });
  return new Promise((ready) => server.listen(0, '127.0.0.1', () => ready(server)));
}

export function useSite() {
  const folder = process.env.BUILT_SITE ?? mkdtempSync(join(tmpdir(), 'metakind-site-'));
  let server, browser;

  beforeAll(async () => {
    browser = await launchChromium();
    if (!process.env.BUILT_SITE) {
      const command = ['node_modules/vitepress/bin/vitepress.js', 'build', '--outDir', folder];
      const { ok, output } = await run(process.execPath, command, {
        cwd: siteHome,
        env: { DOCS_BASE: BASE, NODE_ENV: 'production' },
      });
      expect(ok, output).toBe(true);
    }
    server = await serve(folder);
  }, 400_000);

  afterAll(async () => {
    await browser?.close();
    server?.close();
    if (!process.env.BUILT_SITE) rmSync(folder, { recursive: true, force: true });
  });

  /** Opens a page. The test fails if it throws, or asks for anything that the site does not have. */
  async function open(path, settings = {}) {
    const origin = `http://127.0.0.1:${server.address().port}`;
    const page = await browser.newPage(settings);
    const faults = [];
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('response', (response) => response.status() >= 400 && faults.push(response.url()));
    await page.route(
      (url) => url.origin !== origin,
      (route) => {
        faults.push(route.request().url());
        return route.abort();
      },
    );
    onTestFinished(async () => {
      await page.close();
      expect(faults).toEqual([]);
    });
    await page.goto(origin + BASE + path);
    return page;
  }

  return { open, folder };
}
