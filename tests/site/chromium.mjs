// Starts the Chromium or Chrome that the machine has.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { siteHome } from '../../scripts/install.mjs';

const require = createRequire(join(siteHome, 'index.js'));

const onPath = () =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser'].map((name) => join(folder, name)))
    .find(existsSync);

/** @returns {Promise<{ close(): Promise<void> }>} Playwright's browser. */
export async function launchChromium() {
  const executablePath = process.env.CHROME_PATH || onPath();
  try {
    return await require('playwright-core').chromium.launch({
      // Playwright knows where each system keeps Chrome.
      ...(executablePath ? { executablePath } : { channel: 'chrome' }),
      // The site is all that the browser may reach.
      args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
    });
  } catch (cause) {
    const advice = [
      'The tests of the site need Chromium or Chrome, and none would start.',
      '  On Debian:  sudo apt-get install chromium',
      '  Elsewhere:  install Google Chrome, or set CHROME_PATH to the browser that you have',
      `The launch failed with: ${cause instanceof Error ? cause.message.split('\n')[0] : cause}`,
    ];
    throw new Error(advice.join('\n'), { cause });
  }
}
