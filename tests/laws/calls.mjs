// Calls and members, against a real call and a real access.
import fc from 'fast-check';
import { anyType, forms, leaf, lists, objects, solidLeaf } from './grammar.mjs';
import { isTrue } from './judge.mjs';

// Few types, so that many of the calls are valid.
const common = fc.constantFrom(
  '1',
  'number',
  'string',
  'Seat',
  'Side.Left',
  'Side',
  '1 | undefined',
);
const parameter = fc.oneof({ weight: 4, arbitrary: common }, leaf, anyType(1));

const plain = [
  '()',
  '(a: $0)',
  '(a: $0, b: $1)',
  '(a: $0, b?: $1)',
  '(a?: $0)',
  '(...rest: $0[])',
  '(a: $0, ...rest: readonly $1[])',
  '(...rest: [...$0[], $1])',
];
const generic = [
  '<T>(a: T, b: T)',
  '<T extends $0>(a: T)',
  '<T>(a: T[], b?: T)',
  '<T, K extends keyof T>(a: T, b: K)',
];

const signature = (templates) => forms(templates, parameter, parameter);
const lone = fc
  .tuple(signature([...plain, ...generic]), solidLeaf)
  .map(([head, result]) => [`${head}: ${result}`]);
// The compiler erases the type parameters of overloads, and offers no way to read them.
const overloaded = fc
  .array(signature(plain), { minLength: 2, maxLength: 4 })
  // A call prefers an overload that takes a supertype, and no type can ask for that relation. It differs
  // from assignability for a number that is passed as an enum.
  .map((heads) => heads.map((head) => head.replaceAll('Level', 'Side')))
  .map((heads) => heads.map((head, index) => `${head}: ${index}`));

const call = fc.record({
  signatures: fc.oneof(lone, overloaded),
  args: fc.array(parameter, { maxLength: 3 }),
});

function callLines({ signatures, args }, { keyword, can, result }) {
  const members = signatures.map((each) => `${keyword}${each}`);
  const callee = `{ ${members.join('; ')} }`;
  const list = `[${args.join(', ')}]`;
  const scope = `(f: ${callee}, ${args.map((type, index) => `a${index}: ${type}`).join(', ')}) =>`;
  const real = `${keyword}f(${args.map((_, index) => `a${index}`).join(', ')})`;
  return [
    `${scope} ${real};`,
    isTrue(`M.${can}<${callee}, ${list}>`),
    `${scope} { const got = ${real}; const same: Mutual<typeof got, M.${result}<${callee}, ${list}>> = true; };`,
    isTrue(
      keyword ?
        `M.${can}<${callee}, ${list}>`
      : `M.HasMethod<{ ${signatures.map((each) => `run${each}`).join('; ')} }, 'run', ${list}>`,
    ),
  ];
}

const callHolds = ([real, can, sameResult, asMethod]) =>
  real === can && real === asMethod && (!real || sameResult);

const owner = forms(
  [...objects, ...lists, 'Vault<$0>', '() => $0', '{ (): void; a: $0 }', 'Set<$0>', 'string & Tag'],
  leaf,
  leaf,
);
// What every object inherits, such as `toString`, is not counted as a member.
const member = fc.constantFrom(
  "'a'",
  "'b'",
  "'xy'",
  '0',
  "'0'",
  '1',
  '5',
  "'length'",
  "'call'",
  "'size'",
  "'tag'",
  'key',
);

export const callLaws = [
  {
    name: 'IsInvocable, InvokeResult and HasMethod agree with a call',
    input: call,
    lines: (input) => callLines(input, { keyword: '', can: 'IsInvocable', result: 'InvokeResult' }),
    holds: callHolds,
  },
  {
    name: 'IsConstructible and ConstructResult agree with new',
    input: call,
    lines: (input) =>
      callLines(input, { keyword: 'new ', can: 'IsConstructible', result: 'ConstructResult' }),
    holds: callHolds,
  },
  {
    name: 'HasMember and MemberType agree with an access',
    input: fc.record({ type: fc.oneof(owner, owner, forms(['$0 | $1'], owner, owner)), member }),
    lines({ type, member: name }) {
      const keyType = name === 'key' ? 'typeof key' : name;
      return [
        `(value: ${type}) => value[${name}];`,
        isTrue(`M.HasMember<${type}, ${keyType}>`),
        `(value: ${type}) => { const got = value[${name}]; const fits: Fits<typeof got, M.MemberType<${type}, ${keyType}>> = true; };`,
      ];
    },
    // In a union or under a brand, the compiler takes an index by rules of its own: past the end of a
    // tuple, but not where one member has one kind of index signature and another a different one.
    holds: ([real, has, fits], { type, member: name }) =>
      (real === has || (/\d|xy/.test(name) && /\] & Tag|\) \| \(/.test(type))) &&
      (!real || !has || fits),
  },
];
