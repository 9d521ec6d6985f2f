// Members, against a real access.
import fc from 'fast-check';
import { anyType, forms, lists, objects } from './grammar.mjs';
import { alsoBehindAlias, isSame, isTrue } from './judge.mjs';

const others = ['Vault<$0>', '() => $0', '{ (): void; a: $0 }', 'Set<$0>', 'string & Tag'];
const owner = (templates) => forms(templates, anyType(1), anyType(1));
const oneOrTwo = (one) => fc.oneof(one, one, forms(['$0 | $1'], one, one));

// What every object inherits, such as `toString`, is not counted as a member.
const ownersByKey = {
  "'a'": /[{ ]a\??:|name: string|Vault/,
  "'b'": /[{ ]b\??:|name: string|Vault/,
  "'xy'": /name:/,
  0: /\[\]$|\[\$0|\[a:|0:|Page/,
  "'0'": /\[\$0|\[a:|0:/,
  1: /\[\]$|\$0\??, |Page/,
  5: /\$0\[\]$|Page/,
  "'length'": /\]$|\] &|Page|\(\)|string &/,
  "'call'": /\(\)/,
  "'size'": /Set/,
  "'tag'": /Tag/,
  key: /\[key\]/,
};
const everyOwner = [...objects, ...lists, ...others];
const aKey = fc.constantFrom(...Object.keys(ownersByKey));
const present = aKey.chain((key) =>
  fc.tuple(
    oneOrTwo(owner(everyOwner.filter((form) => ownersByKey[key].test(form)))),
    fc.constant(key),
  ),
);

const keyType = (key) => (key === 'key' ? 'typeof key' : key);

// In a union or under a brand, the compiler takes an index by rules of its own: past the end of a
// tuple, but not where one member has one kind of index signature and another a different one.
const hasOwnRules = ([type, key]) => /\d|xy/.test(key) && /\] & Tag|\) \| \(/.test(type);

export const accessLaws = [
  {
    name: 'HasMember agrees with an access',
    about: ['core'],
    input: fc.oneof(present, fc.tuple(oneOrTwo(owner(everyOwner)), aKey)),
    lines: ([type, key]) => ({
      declared: `(value: ${type}) => value;`,
      real: `(value: ${type}) => value[${key}];`,
      has: isTrue(`M.HasMember<${type}, ${keyType(key)}>`),
      lacks: isSame(`M.HasMember<${type}, ${keyType(key)}>`, 'false'),
    }),
    holds: ({ real, has, lacks }, input) => has !== lacks && (real === has || hasOwnRules(input)),
    reaches: ({ declared }) => declared,
    atMost: {
      'a member': [0.8, ({ real }) => real],
      'no member': [0.6, ({ real }) => !real],
      "the compiler's own rules": [0.05, ({ real, has }) => real !== has],
    },
  },
  {
    name: 'MemberType is what an access gives',
    about: ['core'],
    input: present,
    lines: ([type, key]) => [
      `(value: ${type}) => value[${key}];`,
      isTrue(`M.HasMember<${type}, ${keyType(key)}>`),
      ...alsoBehindAlias(
        `M.MemberType<§, ${keyType(key)}>`,
        { type, constraint: 'unknown' },
        (ours) =>
          `(value: ${type}) => { const got = [value[${key}]] as const; ${isSame('(typeof got)[0]', ours)} };`,
      ),
    ],
    holds: ([real, has, ...same], input) =>
      !real || (has ? same.every(Boolean) : hasOwnRules(input)),
    reaches: ([real, has]) => real && has,
  },
];
