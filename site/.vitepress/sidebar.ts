import { readFileSync } from 'node:fs';
import type { DefaultTheme } from 'vitepress';
import { fromRoot } from './pages.js';

function pages(folder: string, names: string[]): DefaultTheme.SidebarItem[] {
  return names.map((name) => {
    const text = readFileSync(fromRoot(`${folder}/${name}.md`), 'utf8');
    return { text: /^# (.*)/.exec(text)?.[1] ?? name, link: `/${folder}/${name}` };
  });
}

export const sidebar: DefaultTheme.SidebarItem[] = [
  {
    text: 'Start',
    items: [{ text: 'What it is', link: '/' }, ...pages('docs', ['tutorial', 'glossary'])],
  },
  {
    text: 'Guides',
    items: pages('docs/guides', [
      'explain-a-rejection',
      'any-collection',
      'abstract-over-a-container',
      'wire-form',
      'named-options',
      'test-types',
      'build-a-library',
    ]),
  },
  {
    text: 'Reference',
    items: pages('docs', [
      'core',
      'defaults',
      'templates',
      'constraints',
      'iterators',
      'rebind',
      'replace',
      'list',
      'members',
      'union',
      'op',
      'assertions',
      'runtime',
      'command',
      'adapters',
      'errors',
      'limits',
      'setup',
      'performance',
      'compared',
      'from-cpp',
    ]),
  },
];
