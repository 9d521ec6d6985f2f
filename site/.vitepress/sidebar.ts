import { readFileSync } from 'node:fs';
import type { DefaultTheme } from 'vitepress';
import { titles } from '../reference/titles.mjs';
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
  { text: 'Topics', items: pages('docs', [...Object.keys(titles), 'command']) },
  {
    text: 'Reference',
    collapsed: true,
    items: [
      { text: 'All names', link: '/docs/reference/' },
      ...Object.entries(titles).map(([name, text]) => ({ text, link: `/docs/reference/${name}` })),
    ],
  },
  { text: 'Help', items: pages('docs', ['errors', 'limits', 'setup', 'performance']) },
  {
    text: 'Other libraries',
    items: pages('docs', ['from-other-libraries', 'compared', 'adapters', 'from-cpp']),
  },
];
