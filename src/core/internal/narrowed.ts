import type { Identical, SameReference } from './identical.js';

/**
 * The methods of `Base` that its subtype `T` declares again, with a narrower type.
 *
 * @example
 * interface Buckets extends Map<string, Date[]> { get(key: string): Date[] }
 * type Keys = NarrowedKeys<Buckets, Map<string, Date[]>>; //=> 'get'
 */
export type NarrowedKeys<T, Base, Key = keyof Base & string> =
  Key extends keyof T & keyof Base ?
    Key extends GivesThis ? never
    : SameReference<T[Key], Base[Key]> extends true ? never
    : IsNarrower<T[Key], Base[Key], T> extends true ? Key
    : never
  : never;

// These are narrower in every subtype. They go by name, because TypeScript 5.4 keeps the first `this`
// that it gave an intersection, and that may be a type parameter from anywhere in the program.
type GivesThis = 'sort' | 'fill' | 'copyWithin' | 'set' | 'add';

// A copy of a method that gives its owner would hold itself. A generic one could not be copied.
type IsNarrower<Own, Inherited, Owner> =
  [Own] extends [((...args: infer Params extends readonly unknown[]) => infer Result) | object] ?
    SameReference<Result, Owner> extends true ? false
    : Identical<Own, (...args: Params) => Result> extends false ? false
    : [Inherited] extends [Own] ? false
    : true
  : false;

/** `Base` with the members `Own`. A call takes the first signature, so a narrowed one goes first. */
export type WithMembers<Base, Own> =
  [keyof Own] extends [never] ? Base
  : [keyof Own & keyof Base & string] extends [never] ? Base & Own
  : Own & Base;
