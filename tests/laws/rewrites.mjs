// A rewritten type, against the same type generated with the other argument.
import fc from 'fast-check';
import { anyType, containers, fill, forms, holed, rebuildable, rigid } from './grammar.mjs';
import { alsoBehindAlias, isSame, isTrue } from './judge.mjs';

const model = (templates) => holed(templates, anyType(1), 3);

// A registered union makes the search read every property by itself.
const aUnion = `type Either<T> = { left: T } | { right: T };
interface Eithers extends M.Template<[unknown]> { type: Either<this[0]> }
declare module 'metakind' { interface TemplateRegistry { Either: Eithers } }`;

// The first line of each law compiles if the hole makes no difference to the type.
const changesNothing = (type) => isSame(fill(type, '7n'), fill(type, '8n'));
const onlyIfTheHoleMatters = {
  holds: ([, ...compiled]) => compiled.every(Boolean),
  reaches: ([unchanged]) => !unchanged,
};

// `Replace` leaves a rigid type whole or makes an error of a part, so a hole is never in one.
const replacing = {
  about: ['replace', 'rebind'],
  lines([type, choice]) {
    const uses = [
      ...alsoBehindAlias(
        'M.Replace<§, Date, Error>',
        { type: fill(type, 'Date'), constraint: 'unknown' },
        (ours) => isSame(ours, fill(type, 'Error')),
      ),
      isSame(`M.ReplaceIf<${fill(type, '7n')}, M.SameAs<7n>, M.Constant<8n>>`, fill(type, '8n')),
    ];
    return [changesNothing(type), uses[choice]];
  },
  ...onlyIfTheHoleMatters,
};

export const rewriteLaws = [
  {
    name: 'Replace and ReplaceIf change the argument',
    input: fc.tuple(model(rebuildable), fc.nat(2)),
    ...replacing,
  },
  {
    name: 'Replace and ReplaceIf do so with a union registered',
    setup: aUnion,
    input: fc.tuple(model([...rebuildable, ...Array(8).fill('Either<$0>')]), fc.nat(2)),
    ...replacing,
  },
  {
    name: 'Lambda fills in its argument, or is an error',
    about: ['replace'],
    input: model([...rebuildable, ...rigid]),
    lines(type) {
      const applied = `M.Apply<M.Lambda<${fill(type, 'M._1')}>, [Error]>`;
      return {
        unchanged: changesNothing(type),
        same: isSame(applied, fill(type, 'Error')),
        failed: isTrue(`Failed<${applied}>`),
      };
    },
    holds: ({ same, failed }, type) => same || (failed && /Vault|Queue|<T>|<U>|a: 2/.test(type)),
    reaches: ({ unchanged }) => !unchanged,
    atMost: { 'an error': [0.35, ({ failed }) => failed] },
  },
  {
    name: 'Rebind changes the first argument',
    about: ['rebind'],
    input: fc.tuple(
      forms([...containers, '$0[]', 'readonly $0[]', '[$0, $1]'], fc.constant('§'), anyType(1)),
      anyType(),
      anyType(),
      fc.nat(1),
    ),
    lines: ([type, from, to, choice]) => [
      isSame(from, to),
      alsoBehindAlias(`M.Rebind<${type}, [${to}]>`, { type: from, constraint: 'unknown' }, (ours) =>
        isSame(ours, fill(type, to)),
      )[choice],
    ],
    ...onlyIfTheHoleMatters,
  },
];
