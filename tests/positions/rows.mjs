// Reads the files in rows/. A row is `[type, subject, gives, bound, traits]`:
//
//   type     a public type around its subject `T`, with the library's names unqualified
//   subject  see subjects.mjs
//   gives    the result for that subject, written out
//   bound    what generic code may use the result as, while it knows only the subject's limit
//   traits   an object with any of these set to true:
//              isPlain          the compiler works the type out at once, to one such as `Set<T>`
//              isInferredAlone  a call with no other argument infers `T` from the type
//              mayInferAlone    such a call takes the argument for `T`, though the result differs from it
//              isBoundWholeOnly the bound holds only where the whole subject is a type parameter
//              acceptsSubject   generic code may give a `T` for it
import { readdirSync } from 'node:fs';
import { publicExports } from '../../scripts/public-api.mjs';

const folder = new URL('rows/', import.meta.url);
const modules = await Promise.all(readdirSync(folder).map((name) => import(new URL(name, folder))));

export const publicNames = publicExports()
  .filter(({ entry }) => entry === 'metakind')
  .map(({ name }) => name);

const written = modules
  .flatMap((module) => module.default)
  .map(([type, subject, gives, bound = 'unknown', traits]) => ({
    type,
    subject,
    gives,
    bound,
    ...traits,
  }));

/** The same row through the type's form in `Op`, if it has one. */
function throughOp(row) {
  const [, name, rest] = /^([\w.]+)<T(?:, (.*))?>$/.exec(row.type) ?? [];
  if (!publicNames.includes(`Op.${name}`)) return [];
  const type = `Pipe<T, [Op.${name}${rest ? `<${rest}>` : ''}]>`;
  return [{ ...row, type, isOpForm: true }];
}

export const rows = [...written, ...written.flatMap(throughOp)];

const firstNames = new Set(publicNames.map((name) => name.split('.')[0]));

/** The text for a file that imports no name, so that declaration emit must find its own. */
export const qualified = (text) =>
  text.replaceAll(/(?<![\w.'])\w+/g, (word) =>
    firstNames.has(word) ? `import('metakind').${word}` : word,
  );
