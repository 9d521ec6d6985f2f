// A rewritten type, against the same type generated with the other argument.
import fc from 'fast-check';
import { anyType, containers, fill, forms, leaf, nested, rebuildable, rigid } from './grammar.mjs';
import { isTrue } from './judge.mjs';

const hole = fc.constant('§');
const holed = (templates) => nested(templates, fc.oneof(hole, hole, leaf, anyType(1)), 3);

// `Replace` leaves a rigid type whole or makes an error of a part, so a hole is never in one.
const model = holed(rebuildable);

const gives = (actual, expected) => isTrue(`Mutual<${actual}, ${expected}>`);

// A registered union makes the search read every property by itself.
const aUnion = `type Either<T> = { left: T } | { right: T };
interface Eithers extends M.Template<[unknown]> { type: Either<this[0]> }
declare module 'metakind' { interface TemplateRegistry { Either: Eithers } }`;

const replaceLines = (type) => [
  gives(`M.Replace<${fill(type, 'Date')}, Date, Error>`, fill(type, 'Error')),
  gives(`M.ReplaceIf<${fill(type, '7n')}, M.SameAs<7n>, M.Constant<8n>>`, fill(type, '8n')),
];

export const rewriteLaws = [
  { name: 'Replace and ReplaceIf change the argument', input: model, lines: replaceLines },
  {
    name: 'so they do with a union registered',
    setup: aUnion,
    input: holed([...rebuildable, 'Either<$0>']),
    lines: replaceLines,
  },
  {
    name: 'Lambda fills in its argument, or is an error',
    input: holed([...rebuildable, ...rigid]),
    lines(type) {
      const applied = `M.Apply<M.Lambda<${fill(type, 'M._1')}>, [Error]>`;
      return [gives(applied, fill(type, 'Error')), isTrue(`Failed<${applied}>`)];
    },
    holds: ([same, failed], type) => same || (failed && /Vault|Queue|<T>|<U>|a: 2/.test(type)),
  },
  {
    name: 'Rebind changes the first argument',
    input: fc.tuple(
      fc
        .constantFrom(...containers, '$0[]', 'readonly $0[]', '[$0, $1]')
        .chain((form) => forms([form], hole, anyType(1))),
      anyType(),
      anyType(),
    ),
    lines: ([type, from, to]) => [gives(`M.Rebind<${fill(type, from)}, [${to}]>`, fill(type, to))],
  },
];
