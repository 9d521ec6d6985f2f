import { cpSync, mkdtempSync, readdirSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect } from 'vitest';
import { npm, root } from '../../scripts/processes.mjs';
import { writeFiles } from '../../scripts/scratch.mjs';

/** A project outside the checkout, with the packed library installed. It is ready once tests run. */
export function usePackedLibrary() {
  const home = mkdtempSync(join(tmpdir(), 'metakind-'));
  const [checkout, project] = [join(home, 'checkout'), join(home, 'project')];
  const tarball = () =>
    join(
      checkout,
      readdirSync(checkout).find((name) => name.endsWith('.tgz')),
    );

  beforeAll(async () => {
    // Packing builds, and a build in the real checkout would pull `dist` from under the other tests.
    for (const name of [
      'package.json',
      'tsconfig.json',
      'README.md',
      'CHANGELOG.md',
      'LICENSE',
      'src',
      'docs',
      'scripts',
    ]) {
      cpSync(join(root, name), join(checkout, name), { recursive: true });
    }
    symlinkSync(join(root, 'node_modules'), join(checkout, 'node_modules'), 'junction');
    expect(await npm(['pack'], checkout)).toMatchObject({ ok: true });
    writeFiles(project, { 'package.json': { private: true } });
    expect(await npm(['install', '--offline', '--no-audit', tarball()], project)).toMatchObject({
      ok: true,
    });
  });
  afterAll(() => rmSync(home, { recursive: true, force: true }));

  return { project, tarball };
}
