// The pages are copied into this package, because only from here can they import its Vue.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import type { Plugin } from 'vitepress';

export const fromRoot = (path: string): string =>
  fileURLToPath(new URL(`../../${path}`, import.meta.url));

export const pagesFolder = fromRoot('site/.cache/pages');

const sources = { 'README.md': 'index.md', docs: 'docs', 'site/playground.md': 'playground.md' };

function copyPages(changed?: string): void {
  for (const [source, target] of Object.entries(sources)) {
    const [from, to] = [fromRoot(source), join(pagesFolder, target)];
    if (changed === undefined) cpSync(from, to, { recursive: true });
    else if (changed.startsWith(from)) cpSync(changed, to + changed.slice(from.length));
  }
}

// Rollup takes minutes for Monaco, and esbuild seconds.
async function bundleEditor(): Promise<void> {
  await build({
    absWorkingDir: fromRoot('site'),
    entryPoints: {
      editor: './playground/editor.ts',
      'editor.worker': 'monaco-editor/editor/editor.worker.js',
      'typescript.worker': 'monaco-editor/languages/features/typescript/ts.worker.js',
    },
    outdir: join(pagesFolder, 'public/editor'),
    bundle: true,
    minify: true,
    format: 'esm',
    loader: { '.ttf': 'file' },
    logLevel: 'error',
  });
}

export async function gatherPages(): Promise<void> {
  rmSync(pagesFolder, { recursive: true, force: true });
  copyPages();
  await bundleEditor();
}

export const watchPages: Plugin = {
  name: 'watch-pages',
  configureServer({ watcher }) {
    watcher.add(Object.keys(sources).map(fromRoot)).on('change', copyPages);
  },
};
