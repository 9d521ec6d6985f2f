import { transformerTwoslash } from '@shikijs/vitepress-twoslash';
import ts from 'typescript';
import { defineConfig } from 'vitepress';
import { anchorOf } from '../../scripts/anchors.mjs';
import { builtPackage } from '../../scripts/scratch.mjs';
import { fromRoot, gatherPages, pagesFolder, watchPages } from './pages.js';
import { sidebar } from './sidebar.js';

await gatherPages();

const twoslash = transformerTwoslash({
  explicitTrigger: false,
  langs: ['ts'],
  twoslashOptions: {
    tsModule: ts,
    // From there the adapters' examples can import the other libraries.
    vfsRoot: fromRoot('bench'),
    // The errors in an example are meant. The tests check that they are the ones that it claims.
    handbookOptions: { noErrorValidation: true },
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      moduleResolution: ts.ModuleResolutionKind.Bundler,
      moduleDetection: ts.ModuleDetectionKind.Force,
      lib: ['lib.es2022.d.ts', 'lib.dom.d.ts'],
      types: [],
      strict: true,
      paths: builtPackage,
    },
  },
});

// A hover shows the Markdown of a comment, which in shared code could name an image on another host.
const onlyThisHost = "default-src 'self' 'unsafe-inline' data: blob:";

export default defineConfig({
  title: 'metakind',
  description: 'Type utilities for TypeScript: deep types, higher-kinded types and type tests',
  base: process.env.DOCS_BASE ?? '/',
  srcDir: pagesFolder,
  head: [
    ['meta', { 'http-equiv': 'Content-Security-Policy', content: onlyThisHost }],
    ['link', { rel: 'icon', href: 'data:,' }],
  ],
  markdown: {
    anchor: { slugify: anchorOf },
    codeTransformers: [twoslash as never],
    languages: ['js', 'ts'] as never,
  },
  themeConfig: {
    nav: [
      { text: 'Tutorial', link: '/docs/tutorial' },
      { text: 'Reference', link: '/docs/reference/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar,
    outline: [2, 3],
    search: {
      provider: 'local',
      // The index needs the words of an example, and not its hovers.
      options: {
        _render(text, env, markdown) {
          // The list of all names would be a second result for every search.
          if (env.relativePath === 'docs/reference/index.md') return '';
          return markdown.render(text.replaceAll('```ts', '```text'), env);
        },
      },
    },
  },
  vite: {
    plugins: [watchPages],
    build: { chunkSizeWarningLimit: 2000, reportCompressedSize: false },
    resolve: { alias: { '@playground': fromRoot('site/playground') } },
    server: { fs: { allow: [fromRoot('')] } },
  },
});
