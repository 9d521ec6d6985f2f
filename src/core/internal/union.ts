import type { EachIsSameReference } from './identical.js';

/**
 * One member of a union. Which one depends on the compiler, so use it only on identical members.
 */
export type AnyOneOf<Members> =
  (Members extends unknown ? (overload: () => Members) => void : never) extends (
    (overloads: infer Overloads) => void
  ) ?
    Overloads extends () => infer Last ?
      Last
    : never
  : never;

/** `IsUnion` for types that must not be opened. It does not wait for a type parameter inside them. */
export type HasSeveralMembers<T> = false extends EachIsSameReference<T, T> ? true : false;
