// The public names in TypeDoc's model, and the page that each belongs on.
import { ReflectionKind } from 'typedoc';
import { titles } from './titles.mjs';

/** @typedef {import('typedoc').DeclarationReflection} Declaration */

/**
 * @typedef {object} PublicName
 * @property {string} name With its namespaces, as in `Op.List.Take`.
 * @property {string} entry The module that exports it.
 * @property {string} page The folder of `src` that declares it.
 * @property {Declaration} declaration
 */

/** @type {(parent: Declaration, entry: string, prefix?: string) => PublicName[]} */
const namesIn = (parent, entry, prefix = '') =>
  (parent.children ?? []).flatMap((declaration) => {
    const name = prefix + declaration.name;
    if (declaration.kindOf(ReflectionKind.Namespace))
      return namesIn(declaration, entry, `${name}.`);
    const page = declaration.sources?.[0]?.fileName.split('/')[0] ?? '';
    if (!(page in titles)) throw new Error(`${name} has no page: give "${page}" a title`);
    return [{ name, entry, page, declaration }];
  });

/** @type {(project: import('typedoc').ProjectReflection) => PublicName[]} */
export const publicNames = (project) =>
  (project.children ?? [])
    .flatMap((module) =>
      namesIn(module, module.name === 'runtime' ? 'metakind/runtime' : 'metakind'),
    )
    .toSorted((a, b) => a.name.localeCompare(b.name, 'en'));

/**
 * @param {PublicName} form
 * @param {PublicName[]} names
 * @returns {PublicName | undefined} `List.Take` for `Op.List.Take`, and nothing for `Op.Pick`.
 */
export const wrappedBy = (form, names) => names.find(({ name }) => `Op.${name}` === form.name);
