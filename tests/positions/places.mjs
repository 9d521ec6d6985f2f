// Writes the programs that put each row in each place of a signature. One line holds one check,
// and starts with the name of its place, so that a failure says what broke.
import { qualified } from './rows.mjs';

const put = (text, parameter, type) =>
  text.replaceAll(new RegExp(`\\b${parameter}\\b`, 'g'), () => type);

/** The row as generic code meets it: with a type parameter for the subject, or for a part of it. */
export function formsOf(row, index) {
  const { limit, shape, part, partLimit } = row.subject;
  const sample = `(${put(shape, 'E', part)})`;
  const common = { ...row, sample };
  const whole = {
    ...common,
    id: `${index}`,
    label: row.type,
    parameter: `T extends ${limit}`,
    passed: 'T',
    argument: sample,
    input: 'T',
    output: row.type,
  };
  if (shape === 'E' || row.isOpForm) return [whole];
  const output = put(row.type, 'T', `(${shape})`);
  return [
    whole,
    {
      ...common,
      id: `${index}Part`,
      label: output,
      parameter: `E extends ${partLimit}`,
      passed: 'E',
      argument: part,
      input: `(${shape})`,
      output,
      isPart: true,
    },
  ];
}

const judges = `
type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : [A, B];
type Holds<Claim extends true> = Claim;
declare function a<T>(): T;`;

// An argument of every kind that a branch of some type could mistake for the subject.
const strangers = `
declare const stranger: symbol;
declare const anything:
  | 'z' | 9 | false | null | undefined | ['z', 9] | readonly [['z', 9]] | 9[] | Set<'z'> | Map<9, 'z'>
  | ReadonlySet<'z'> | Generator<'z', 9, 9> | AsyncGenerator<'z', 9, 9> | Promise<'z'> | RegExp | (() => 9)
  | { name: 'z'; at: 9; value: 9; size: 9; iterator: 9; args: [9]; 1: [9] } | { at: 9 }[]
  | { push(value: 9): void };`;

/** Claims that a call infers the subject from `subject`, whatever it is given for the type. */
function unmoved(name, { id, parameter, passed, argument, output, sample }, subject) {
  // Any value fits the first parameter, so the call shows what was inferred rather than an error.
  return `declare function ${name}${id}<${parameter}>(value: ${output} | {} | null | undefined, subject: ${subject}): [${passed}]; const ${name}Result${id} = ${name}${id}(anything, a<${sample}>()); export type ${name}Claim${id} = Holds<Same<typeof ${name}Result${id}, [${argument}]>>;`;
}

function checksOf(form) {
  const { id, parameter, passed, argument, input, output, sample, gives, bound } = form;
  // A type that the compiler works out at once, such as `Set<T>`, infers as if written by hand.
  const waits = !form.isPlain && !form.isPart;
  return {
    'as a parameter': `declare function takes${id}<${parameter}>(subject: ${input}, value: ${output}): void; takes${id}(a<${sample}>(), a<${gives}>());`,
    'refuses another value': `takes${id}(a<${sample}>(), stranger); // error: 'symbol'`,
    'has no say': waits && unmoved('beside', form, input),
    'has no say beside Requires':
      waits &&
      !form.isInferredAlone &&
      !form.mayInferAlone &&
      unmoved('required', form, 'Requires<T, ConvertibleTo<unknown>>'),
    'is inferred alone':
      form.isInferredAlone &&
      !form.isPart &&
      `declare function alone${id}<${parameter}>(value: ${output}): ${output}; const lone${id} = alone${id}(a<${gives}>()); export type Lone${id} = Holds<Same<typeof lone${id}, ${gives}>>;`,
    'as an inferred export': `declare function gives${id}<${parameter}>(subject: ${input}): ${output}; export function wrapped${id}<${parameter}>(subject: ${input}) { return { made: gives${id}<${passed}>(subject) }; }`,
    'as a result': `export const given${id} = wrapped${id}<${argument}>(a()).made; export type Given${id} = Holds<Same<typeof given${id}, ${gives}>>;`,
    'keeps its bound in a body':
      !(form.isPart && form.isBoundWholeOnly) &&
      `const reads${id} = <${parameter}>(value: ${output}): ${bound} => value;`,
    'cannot be forged in a body': `const forges${id} = <${parameter}>(): ${output} => stranger; // error: 'symbol'`,
    'is not taken for its subject in a body':
      waits &&
      !form.acceptsSubject &&
      `const mistakes${id} = <${parameter}>(subject: T): ${output} => subject; // error: is not assignable`,
  };
}

const linesOf = (form) =>
  Object.entries(checksOf(form))
    .filter(([, code]) => code)
    .map(([place, code]) => `/* ${form.label}: ${place} */ ${qualified(code)}`);

/** A library with every form in every place. */
export const libraryOf = (forms) =>
  [judges, qualified(strangers), ...forms.flatMap(linesOf)].join('\n');

/** A user of that library's declaration file, for whom each type must still give the same. */
export const readerOf = (forms) =>
  [
    judges,
    "import type * as library from './out/library.js';",
    ...forms.map(
      ({ id, label, argument, gives }) =>
        `/* ${label}: is read back */ ` +
        qualified(
          `export type Read${id} = [Holds<Same<ReturnType<typeof library.wrapped${id}<${argument}>>['made'], ${gives}>>, Holds<Same<typeof library.given${id}, ${gives}>>];`,
        ),
    ),
  ].join('\n');
