// Every public type that has a subject, in each place where the author of a library puts it.
import { expect, test } from 'vitest';
import { faultsOf } from './check.mjs';
import { formsOf } from './places.mjs';
import { publicNames, rows } from './rows.mjs';
import { numbers } from './subjects.mjs';

const withoutSubject = [
  // Assertions are statements.
  /^(Assert\w+|StaticAssert)$/,
  // Constraints are tried in tests/editor and type-tests/constraints.
  /^(Models|NamedArgs|Template|TypeClass|Category|Insertable)$/,
  /^(Input|Forward|Bidirectional|RandomAccess|Contiguous)Range$/,
  // These are what a user extends, or writes in the body of a template.
  /^(\w+Registry|Args|CompileError|UseDefault)$/,
  // These exist so that the results of `Json` and `Deep` can be printed.
  /^(Json(Value|Properties|Member|Element)|Deep\.(\w+Object|Recursive))$/,
];

test('each public name is in a row, unless it has no subject', () => {
  const used = new Set(rows.flatMap(({ type }) => type.match(/[\w.]+/g)));
  const missing = publicNames.filter(
    (name) => !used.has(name) && !withoutSubject.some((pattern) => pattern.test(name)),
  );
  expect(missing).toEqual([]);
});

test('each type works in each place, on TypeScript 7.1', async () => {
  expect(await faultsOf(rows.flatMap(formsOf), '7.1')).toEqual([]);
});

test('each place can fail', async () => {
  const faulty = [
    { type: 'Extract<T, string | number[]>', gives: 'string[]', bound: 'Date' },
    { type: 'Exclude<T, 0>', gives: 'number[]' },
    { type: 'ValueType<T>', gives: 'number', isInferredAlone: true },
    {
      type: '{ [key: string]: unknown }[IsTuple<T> extends true ? "a" : string]',
      gives: 'unknown',
    },
    { type: 'Apply<Less, [T & string, "z"]>', gives: 'never' },
  ].map((row) => ({ subject: numbers, bound: 'unknown', ...row }));
  const faults = await faultsOf(faulty.flatMap(formsOf), '7.1');
  const places = faults.map((fault) => /: ([a-zA-Z ]+) \*\//.exec(fault)[1]);
  expect(new Set(places)).toEqual(
    new Set([
      'as a parameter',
      'refuses another value',
      'has no say',
      'has no say beside Requires',
      'is inferred alone',
      'as an inferred export',
      'as a result',
      'keeps its bound in a body',
      'cannot be forged in a body',
      'is not taken for its subject in a body',
    ]),
  );
});
