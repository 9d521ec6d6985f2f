import type { SameReference } from '../core/internal/identical.js';
import type { OnceDecided, Unwritable, WhenKnown } from '../core/internal/undecided.js';
import type { IsSame } from '../core/relations.js';
import type { Anatomy } from '../replace/internal/anatomy.js';
import type { HasMethods } from '../replace/internal/methods.js';
import type { Difference, Inside } from './internal/compare.js';
import type { MostLevels } from './internal/frontier.js';
import type { Overlooked, Pair } from './internal/overlooked.js';
import type { IsBehindACall, Top } from './internal/trail.js';

/**
 * Where two types differ, at any depth. It is `never` if they are the same, and otherwise a union of
 * `{ path, kind, actual, expected }`. `kind` is `'type'`, `'missing'`, `'extra'`, `'optional'` or
 * `'readonly'`.
 *
 * @typeParam Actual - The type that you have.
 * @typeParam Expected - The type that it should be.
 * @throws `the types are too deep to compare`, if their data has no end and no difference was found.
 *
 * @example
 * type Found = Diff<{ row: { id: number } }, { row: { id: string } }>;
 * //=> { path: 'row.id'; kind: 'type'; actual: number; expected: string }
 */
export type Diff<Actual, Expected> =
  IsSame<Actual, Expected> extends true ?
    SameReference<Actual, Expected> extends true ?
      never
    : Searched<Actual, Expected, true>
  : Searched<Actual, Expected, false>;

type Searched<A, E, SeemSame> = (Sealed<A, E, SeemSame> & Unwritable<A | E>)[WhenKnown<A | E>];

interface Sealed<in out A, in out E, in out SeemSame> {
  result: SeemSame extends true ?
    OnceDecided<Overlooked<A, E, Top>, Explained<Overlooked<A, E, Top>>>
  : Explained<Pair<A, E, Top>>;
}

type Explained<Suspects, Pairs = Extract<Suspects, Pair>> =
  [Pairs] extends [never] ? Suspects : OrWhole<Walk<Pairs, never, never, [], []>, AsWhole<Pairs>>;

// Two cycles can differ although no place in them does.
type OrWhole<Found, Whole> = [Found] extends [never] ? Whole : Found;

// Breadth first, so that the shallowest differences are found whatever is cut off below them.
type Walk<Frontier, Seen, Found, Levels extends 0[], SinceAFind extends 0[]> =
  [Frontier] extends [never] ? Found
  : MostLevels extends Levels['length'] ? Found | AsWhole<Frontier>
  : 5 extends SinceAFind['length'] ? Found | AsWhole<Frontier>
  : Opened<Frontier, SinceAFind> extends infer Next ?
    Walk<
      Unseen<Next, Seen | TypesOf<Frontier>>,
      Seen | TypesOf<Frontier>,
      Found | Exclude<Next, Pair>,
      [...Levels, 0],
      [Found | Exclude<Next, Pair>] extends [never] ? [] : [...SinceAFind, 0]
    >
  : never;

type Opened<Each, SinceAFind> =
  Each extends Pair ?
    // With something to report, the methods of what a method gives are not worth their cost.
    [SinceAFind, IsBehindACall<Each['way']>, true] extends (
      [[0, ...0[]], true, IsService<Each['actual']>]
    ) ?
      AsWhole<Each>
    : OrWhole<Inside<Each>, AsWhole<Each>>
  : never;

type IsService<T> = Anatomy<T> extends 'members' | 'private' ? HasMethods<T> : false;

type AsWhole<Each> =
  Each extends Pair ? Difference<Each['way']['path'], 'type', Each['actual'], Each['expected']>
  : never;

// A pair is opened once. One that has no parts is reported wherever it stands.
type Unseen<Each, Seen> =
  Each extends Pair ?
    [
      SameReference<Seen | TypesOf<Each>, Seen>,
      [Inside<Each>] extends [never] ? false : true,
    ] extends [true, true] ?
      never
    : Each
  : never;

type TypesOf<Each> = Each extends Pair ? Pair<Each['actual'], Each['expected'], never> : never;
