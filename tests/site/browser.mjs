// The built site, served under a sub-path, and a real browser to open it in.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { siteHome } from '../../scripts/install.mjs';
import { run } from '../../scripts/processes.mjs';

const BASE = '/manual/';
const types = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

const require = createRequire(join(siteHome, 'index.js'));

function serve(folder) {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url, 'http://site');
    const file = join(folder, pathname.slice(BASE.length) || 'index.html');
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

async function launch() {
  const { default: bundled } = await import(
    pathToFileURL(join(siteHome, 'node_modules/@sparticuz/chromium/build/esm/index.js'))
  );
  // The bundled browser is for Linux. Elsewhere, the installed Chrome will do.
  const which =
    process.platform === 'linux' ?
      { executablePath: await bundled.executablePath() }
    : { channel: 'chrome' };
  return require('playwright-core').chromium.launch(which);
}

export function useSite() {
  const folder = process.env.BUILT_SITE ?? mkdtempSync(join(tmpdir(), 'metakind-site-'));
  let server, browser;

  beforeAll(async () => {
    if (!process.env.BUILT_SITE) {
      const command = ['node_modules/vitepress/bin/vitepress.js', 'build', '--outDir', folder];
      const { ok, output } = await run(process.execPath, command, {
        cwd: siteHome,
        env: { DOCS_BASE: BASE, NODE_ENV: 'production' },
      });
      expect(ok, output).toBe(true);
    }
    // The bundled browser unpacks the libraries that it needs only where it believes that they are missing.
    process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
    [server, browser] = await Promise.all([serve(folder), launch()]);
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
