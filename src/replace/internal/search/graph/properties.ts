import type { HasIndexKey, NamedKeys } from '../../../../core/internal/keys.js';
import type { Present } from '../../../../core/internal/present.js';
import type { AnyRule } from '../../rule.js';
import type { Visit, VisitObjects } from './visit.js';

/** The vertices for the elements of a tuple. */
export type VisitElements<List, R extends AnyRule> = {
  [Index in keyof List]-?: Visit<Present<List, Index>, R>;
}[number & keyof List];

/**
 * The vertices for the properties of an object: one for each object in its data, and one for all
 * its methods.
 *
 * @example
 * type Dates = Rule<Exactly<Date>>;
 * interface Log { tags: string[]; clear(): void; add(at: Date): void }
 * type Next = VisitProperties<Log, Dates>;
 * //=> ObjectVertex<string[], Dates> | MethodsVertex<Log, Dates>
 */
export type VisitProperties<T, R extends AnyRule> =
  R['grain'] extends 'pooled' ? VisitPooled<T, T[keyof T], R> : VisitKeyed<T, R>;

// `any`, `unknown` or an index signature hides the other properties in the union of their types, so
// then they are read one by one as well.
type VisitPooled<T, Values, R extends AnyRule> =
  | VisitObjects<Values, R, T>
  | (unknown extends Values ? VisitKeyed<T, R>
    : {} extends Record<keyof T, 0> ? VisitKeyed<T, R>
    : never);

// Indexing by `keyof` reads an index signature alone, and skips the named members beside it.
type VisitKeyed<T, R extends AnyRule> =
  | VisitKeys<T, keyof T, R>
  | (HasIndexKey<keyof T> extends true ? VisitKeys<T, NamedKeys<T>, R> : never);

type VisitKeys<T, Key extends keyof T, R extends AnyRule> =
  Key extends unknown ? Visit<Present<T, Key>, R, T> : never;
