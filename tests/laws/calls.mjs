// Calls, against a real call.
import fc from 'fast-check';
import { anyType, leaf, solidLeaf } from './grammar.mjs';
import { isSame, isTrue } from './judge.mjs';

// Few types, so that an argument which was meant for another parameter often fits too.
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

// Each list of parameters, with arguments that it takes.
const plain = [
  ['()', []],
  ['(a: $0)', ['$0']],
  ['(a: $0, b: $1)', ['$0', '$1']],
  ['(a: $0, b?: $1)', ['$0']],
  ['(a?: $0)', ['$0']],
  ['(...rest: $0[])', ['$0', '$0']],
  ['(a: $0, ...rest: readonly $1[])', ['$0', '$1', '$1']],
  ['(...rest: [...$0[], $1])', ['$0', '$1']],
];
const generic = [
  ['<T>(a: T, b: T)', ['$0', '$0']],
  ['<T extends $0>(a: T)', ['$0']],
  ['<T>(a: T[], b?: T)', ['$0[]', '$0']],
  ['<T, K extends keyof T>(a: T, b: K)', ['{ a: $0 }', "'a'"]],
];

const signature = (templates, parts) =>
  fc.tuple(fc.constantFrom(...templates), parts, parts).map(([[head, args], ...types]) => {
    const filled = (text) => text.replaceAll(/\$(\d)/g, (_, index) => `(${types[index]})`);
    const [typeParameters, parameters] = head.split('(').map(filled);
    return { typeParameters, parameters, args: args.map(filled) };
  });

const lone = fc
  .tuple(signature([...plain, ...generic], parameter), fc.oneof(solidLeaf, anyType(1)))
  .map(([only, result]) => [{ ...only, result }]);

// A call prefers an overload that takes a supertype, and no type can ask for that relation. It differs
// from assignability for `any`, and for a number that is passed as an enum.
const unambiguous = parameter.filter((type) => !/any|Level/.test(type));
// The compiler erases the type parameters of overloads, and offers no way to read them.
const overloaded = fc
  .array(signature(plain, unambiguous), { minLength: 2, maxLength: 4 })
  .map((all) => all.map((each, index) => ({ ...each, result: `${index}` })));

const validCall = fc
  .tuple(fc.oneof(lone, overloaded), fc.nat())
  .map(([signatures, pick]) => ({ signatures, args: signatures[pick % signatures.length].args }));

// One argument is changed, added or left out.
const nearMiss = fc
  .tuple(validCall, fc.nat(2), fc.nat(1), fc.array(unambiguous, { maxLength: 1 }))
  .map(([call, at, removed, added]) => ({
    ...call,
    args: call.args.toSpliced(at, removed, ...added),
  }));

// The method's owner is an `Owner`, and a bare call passes `void`.
const receiver = fc.constantFrom('', '', '', 'void', 'unknown', 'Owner', 'Date', 'Owner | void');
const setup = 'interface Owner { owner: 1 }';
const withReceivers = (calls) =>
  fc.tuple(calls, fc.array(receiver, { minLength: 4, maxLength: 4 })).map(([call, receivers]) => ({
    ...call,
    signatures: call.signatures.map((each, index) => ({
      ...each,
      parameters: `${receivers[index] && `this: ${receivers[index]}, `}${each.parameters}`,
    })),
  }));

function written({ signatures, args }, prefix) {
  const members = signatures.map(
    ({ typeParameters, parameters, result }) =>
      `${prefix}${typeParameters}(${parameters}: ${result}`,
  );
  const callee = `{ ${members.join('; ')} }`;
  const subject = prefix === 'run' ? `Owner & ${callee}` : callee;
  return {
    subject,
    list: `[${args.join(', ')}]`,
    scope: `(f: ${subject}, ${args.map((type, index) => `a${index}: ${type}`).join(', ')}) =>`,
    real: `${{ '': 'f', 'new ': 'new f', run: 'f.run' }[prefix]}(${args.map((_, index) => `a${index}`)})`,
  };
}

const accepting = (prefix, question) => ({
  about: ['core'],
  setup,
  lines(input) {
    const { subject, list, scope, real } = written(input, prefix);
    return {
      declared: `${scope} 0;`,
      real: `${scope} ${real};`,
      yes: isTrue(question(subject, list)),
      no: isSame(question(subject, list), 'false'),
    };
  },
  holds: ({ real, yes, no }) => real === yes && real !== no,
  reaches: ({ declared }) => declared,
  atMost: {
    'an accepted call': [0.75, ({ real }) => real],
    'a rejected call': [0.75, ({ real }) => !real],
  },
});

const giving = (prefix, name) => ({
  about: ['core'],
  setup,
  input: validCall,
  lines(input) {
    const { subject, list, scope, real } = written(input, prefix);
    return {
      real: `${scope} ${real};`,
      same: `${scope} { const got = [${real}] as const; ${isSame('(typeof got)[0]', `M.${name}<${subject}, ${list}>`)} };`,
    };
  },
  holds: ({ real, same }) => !real || same,
  reaches: ({ real }) => real,
});

const anyCall = fc.oneof(validCall, nearMiss, nearMiss);

export const callLaws = [
  {
    name: 'IsInvocable agrees with a call',
    input: withReceivers(anyCall),
    ...accepting('', (f, args) => `M.IsInvocable<${f}, ${args}>`),
  },
  {
    name: 'HasMethod agrees with a call of the method',
    input: withReceivers(anyCall),
    ...accepting('run', (owner, args) => `M.HasMethod<${owner}, 'run', ${args}>`),
  },
  {
    name: 'IsConstructible agrees with new',
    input: anyCall,
    ...accepting('new ', (c, args) => `M.IsConstructible<${c}, ${args}>`),
  },
  { name: 'InvokeResult is what a call gives', ...giving('', 'InvokeResult') },
  { name: 'ConstructResult is what new gives', ...giving('new ', 'ConstructResult') },
];
