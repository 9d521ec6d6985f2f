// `Members`, against the same done to a list of properties in JavaScript.
import fc from 'fast-check';
import { isText, textPredicate } from './counterparts.mjs';
import { awkward } from './fixed-lists.mjs';
import { alsoBehindAlias, isSame } from './judge.mjs';

const property = fc.record({
  name: fc.constantFrom('a', 'b', 'c', 'd'),
  type: awkward,
  before: fc.constantFrom('', 'readonly '),
  after: fc.constantFrom('', '?'),
});

const object = (all) =>
  `{ ${all.map(({ before, name, after, type }) => `${before}${name}${after}: ${type}`).join('; ')} }`;
const texts = (all) => all.filter(({ type }) => isText(type));

const counterparts = Object.entries({
  'Transform<§, M.SetTemplate>': (all) =>
    object(all.map((each) => ({ ...each, type: `Set<${each.type}>` }))),
  [`Filter<§, ${textPredicate}>`]: (all) => object(texts(all)),
  [`Keys<§, ${textPredicate}>`]: (all) =>
    ['never', ...texts(all).map(({ name }) => `'${name}'`)].join(' | '),
  [`All<§, ${textPredicate}>`]: (all) => texts(all).length === all.length,
  [`Any<§, ${textPredicate}>`]: (all) => texts(all).length > 0,
  'Rename<§, Shout>': (all) => object(all.map((each) => ({ ...each, name: `'${each.name}!'` }))),
});

export const memberLaws = [
  {
    name: 'Members does to an object what JavaScript does to its properties',
    about: ['members'],
    setup: 'interface Shout extends M.Template<[unknown]> { type: `${this[0] & string}!` }',
    input: fc.tuple(
      fc.constantFrom(...counterparts),
      fc.uniqueArray(property, { selector: ({ name }) => name, minLength: 1, maxLength: 4 }),
    ),
    lines: ([[use, counterpart], all]) => [
      `(value: ${object(all)}) => value.${all[0].name};`,
      ...alsoBehindAlias(`M.Members.${use}`, { type: object(all), constraint: 'object' }, (ours) =>
        isSame(ours, counterpart(all)),
      ),
    ],
    reaches: ([hasAMember]) => hasAMember,
  },
];
