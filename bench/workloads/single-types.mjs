// The rows that use one type 200 times.
import { times } from '../programs.mjs';
import { repeated } from '../rows.mjs';

/** @typedef {import('../rows.mjs').Row} Row */

/** @type {(templates: string[]) => string} */
const register = (templates) =>
  `declare module 'metakind' { interface TemplateRegistry { ${templates.map((name) => `${name}: ${name}`).join('; ')} } }`;

const immutableTemplates = `import type * as Immutable from 'immutable';
interface ListOf extends M.Template<[unknown]> { type: Immutable.List<this[0]> }
interface MapOf extends M.Template<[unknown, unknown]> { type: Immutable.Map<this[0], this[1]> }
${register(['ListOf', 'MapOf'])}`;

export const fiftyTemplates = [
  ...times(50, (i) => `interface G${i}<V> { get${i}(): V; set(value: V): void }`),
  ...times(50, (i) => `interface Of${i} extends M.Template<[unknown]> { type: G${i}<this[0]> }`),
  register(times(50, (i) => `Of${i}`)),
].join('\n');

/** @type {(name: string, limit: number, setup?: string) => Row} */
const rebind = (name, limit, setup) =>
  repeated(name, limit, 'Set<E@>', { metakind: ['M.Rebind<Set<E#>, [E@]>', setup] });

/** @type {Row[]} */
export const singleTypeRows = [
  repeated('ValueType', 1, 'E#', {
    metakind: ['M.ValueType<Set<E#>>'],
    'type-fest': ['F.IterableElement<Set<E#>>'],
  }),
  repeated('IsSame', 1.25, 'false', {
    metakind: ['M.IsSame<E#, E@>'],
    'type-fest': ['F.IsEqual<E#, E@>'],
    hotscript: ['H.Call<H.Booleans.Equals, E#, E@>'],
    'ts-toolbelt': ['(T.A.Equals<E#, E@> extends 1 ? true : false)'],
  }),
  repeated('Apply', 1.35, 'Set<E#>', {
    metakind: [
      'M.Apply<SetOf, [E#]>',
      'interface SetOf extends M.Template<[unknown]> { type: Set<this[0]> }',
    ],
    'hkt-toolbelt': [
      'K.$<SetOf, E#>',
      'interface SetOf extends K.Kind.Kind { f(x: this[K.Kind._]): Set<typeof x> }',
    ],
    hotscript: ['H.Call<SetOf, E#>', "interface SetOf extends H.Fn { return: Set<this['arg0']> }"],
  }),
  // hkt-toolbelt's `mapValues` takes no interface.
  repeated('Members.Transform', 0.6, '{ member#: Set<#>; even: Set<E#["even"]> }', {
    metakind: ['M.Members.Transform<E#, M.SetTemplate>'],
    hotscript: [
      'H.Call<H.Objects.MapValues<SetOf>, E#>',
      "interface SetOf extends H.Fn { return: Set<this['arg0']> }",
    ],
  }),
  repeated('Union.Filter', 0.6, 'E#', {
    metakind: ["M.Union.Filter<E# | # | 'a#', M.ConvertibleTo<object>>"],
    hotscript: [
      "H.Call<H.Unions.ExtractBy<IsObject>, E# | # | 'a#'>",
      "interface IsObject extends H.Fn { return: this['arg0'] extends object ? true : false }",
    ],
  }),
  { ...rebind('Rebind', 0.5), recorded: { library: 'free-types', instantiations: 250_133 } },
  { ...rebind('Rebind, Immutable.js registered', 1.5, immutableTemplates), againstRow: 'Rebind' },
  { ...rebind('Rebind, 50 more registered', 1.5, fiftyTemplates), againstRow: 'Rebind' },
];
