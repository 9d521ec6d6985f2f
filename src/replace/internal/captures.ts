import type { IsAny } from '../../core/classification.js';
import type { HasSeveralMembers } from '../../core/internal/union.js';
import type { IsEquivalent } from '../../core/relations.js';
import type { Exploded } from '../../rebind/internal/exploded.js';
import type { Anatomy } from './anatomy.js';
import type { Placeholder, Shaped, Uses } from './placeholders.js';
import type { Signature } from './signatures.js';

/**
 * What the four placeholders of `Pattern` stand for in `T`, or `false` if it does not fit.
 *
 * @example
 * type Both = Captures<Map<1, 2>, Map<_1, _2>>; //=> [1, 2, unknown, unknown]
 * type None = Captures<Date, Set<_1>>; //=> false
 */
export type Captures<T, Pattern> =
  // `any` would fit every pattern, so it is given only those that take everything.
  IsAny<T> extends true ?
    unknown extends Shaped<Pattern, [T, T, T, T]> ?
      [T, T, T, T]
    : false
  : [T] extends [Shaped<Pattern, [infer A, infer B, infer C, infer D]>] ?
    true extends Conflicts<Placeholder, Pattern, [never, A, B, C, D], Common<T, Pattern>> ?
      false
    : [A, B, C, D]
  : false;

// The compiler unites the candidates for a variable. Inferred through a parameter, it intersects them.
type Common<T, Pattern> =
  [T, (subject: T) => void] extends (
    [unknown, ((subject: Shaped<Pattern, [infer A, infer B, infer C, infer D]>) => void) | object]
  ) ?
    [never, A, B, C, D]
  : never;

// A union in the subject makes the two differ too, so only a placeholder that repeats is at fault.
type Conflicts<
  Each extends Placeholder,
  Pattern,
  United extends unknown[],
  Intersected extends unknown[],
> =
  Each extends unknown ?
    IsEquivalent<United[Each[keyof Placeholder]], Intersected[Each[keyof Placeholder]]> extends (
      true
    ) ?
      false
    : Repeats<Pattern, Each, []>
  : never;

// Whether two parts of one object, tuple, signature or generic hold the placeholder.
type Repeats<Pattern, Each, Depth extends 0[]> =
  Depth['length'] extends 8 ? false
  : Pattern extends unknown ?
    RepeatsAmong<Holders<PartsOf<Pattern, Anatomy<Pattern>>, Each>, Each, Depth>
  : never;

type RepeatsAmong<Found, Each, Depth extends 0[]> =
  HasSeveralMembers<Found> extends true ? true
  : Found extends [unknown, infer Part] ? Repeats<Part, Each, [...Depth, 0]>
  : false;

type PartsOf<T, Parts> =
  Parts extends 'members' | 'tuple' ? T
  : Parts extends 'array' ? [T[number & keyof T]]
  : Parts extends Exploded ? Parts['args']
  : Parts extends Signature ? [Parts['result'], ...Parts['params']]
  : {};

type Holders<
  Parts,
  Each,
  Key = Parts extends readonly unknown[] ? keyof Parts & `${number}` : keyof Parts,
> =
  Key extends keyof Parts ?
    Uses<Parts[Key], Each> extends true ?
      [Key, Parts[Key]]
    : never
  : never;
