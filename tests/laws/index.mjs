import { readdirSync } from 'node:fs';

const files = readdirSync(new URL('.', import.meta.url)).filter(
  (name) => name.endsWith('.mjs') && name !== 'index.mjs',
);
const modules = await Promise.all(files.map((name) => import(/* @vite-ignore */ `./${name}`)));

/** What the files of this folder export under a name that ends in `Laws`. */
export const laws = modules.flatMap((exported) =>
  Object.entries(exported).flatMap(([name, value]) => (name.endsWith('Laws') ? value : [])),
);
