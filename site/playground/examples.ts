const files = import.meta.glob<string>('../../examples/*.mts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The examples that import nothing but the library, by name. The editor shows their types itself. */
export const examples: Record<string, string> = Object.fromEntries(
  Object.entries(files)
    .filter(([, code]) => !/from '(?!metakind)/.test(code))
    .map(([path, code]) => [
      path.replace(/.*\/(.*)\.mts/, '$1').replaceAll('-', ' '),
      code.replaceAll(/ *\/\/=>.*/g, ''),
    ]),
);

export const welcome = `import type { Concept, ConvertibleTo, Replace, Requires } from 'metakind';

interface Post { title: string; edits: Map<string, Date> }
type Sent = Replace<Post, Date, string>;

type Cacheable = Concept<'Cacheable', { 'a numeric id': ConvertibleTo<{ id: number }> }>;
function keyOf<T>(item: Requires<T, Cacheable>): string {
  return \`item-\${item.id}\`;
}

// Try a call without the id.
keyOf({ id: 1, title: 'Hello' });
`;
