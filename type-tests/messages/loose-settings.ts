// Without `strict`, `null` fits every pattern, and the parameters of functions are compared loosely.
// options: {"strict":false}
import type * as M from 'metakind';

export type Tests = [
  M.AssertError<M.ValueType<null>, 'not a range'>,
  M.AssertError<M.IteratorCategory<undefined>, 'not a range'>,
  M.AssertSame<M.IsCompileError<null>, false>,
  M.AssertSame<M.IsInvocable<<T extends 1>(value: T) => T, [number]>, false>,
  M.AssertSame<M.IsInvocable<<T>(value: T, count: 1) => T, [0, number]>, false>,
  M.AssertSame<M.InvokeResult<<T>(value: T) => T[], [1]>, unknown[]>,
  M.AssertSame<M.InvokeResult<<T>(value: T) => (again: T) => 0, [1]>, (again: unknown) => 0>,
  M.AssertNoError<{ nothing: null }>,
  M.AssertSame<{ a?: { b?: {} } }, { a?: { b?: {} } }>,
  M.AssertSame<M.Diff<{ a?: 1 }, { a?: 2 }>['path'], 'a'>,
  M.AssertSame<{ a: { b: 1 } | null; c(): null }, { a: { b: 1 }; c(): null }>,
];

interface Ring<T> {
  ring: T;
}
declare module 'metakind' {
  interface IteratorTraitsRegistry<T> {
    'tests/Ring': T extends Ring<infer Value> ? { value: Value } : never;
  }
}
