const files = import.meta.glob<string>('../../dist/**/*.d.ts', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The built declarations, by their paths inside `dist`. */
export const declarations = Object.fromEntries(
  Object.entries(files).map(([path, text]) => [path.replace('../../dist/', ''), text]),
);
