// The compiler's identity stops below three instances of one generic, such as arrays, and answers
// yes. It then remembers that answer for the pair at which it stopped. So this search believes the
// compiler when it says no, and goes on until both sides are the very same type when it says yes.
import type { CompileError } from '../../core/compile-error.js';
import type { Identical, SameReference } from '../../core/internal/identical.js';
import type { Callable, Primitive } from '../../core/internal/primitive.js';
import type { Calls } from '../../core/internal/sameness.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { HasSeveralMembers } from '../../core/internal/union.js';
import type { IsEquivalent, IsSame } from '../../core/relations.js';
import type { AffordableParts } from './contents.js';
import type { IsCrowded, IsEndless, MostLevels, Spot, TypesOf, Unseen } from './frontier.js';
import type { IsAnyOrUnknown, Layout, LayoutOf, Part } from './parts.js';
import type { Further, IsBehindACall, PathlessTop, Trail } from './trail.js';

/** Two types that differ, at one place. */
export interface Pair<Actual = any, Expected = any, Way = Trail> {
  actual: Actual;
  expected: Expected;
  way: Way;
}

/**
 * The shallowest pairs that differ inside two types which the compiler holds to be identical. It is
 * `never` if there are none, and an error if there is no telling.
 */
export type Overlooked<A, E, Way extends Trail> =
  SameReference<A, E> extends true ? never : Sealed<A, E, Way>[WhenKnown<A | E>];

interface Sealed<in out A, in out E, in out Way extends Trail> {
  [undecided: string]: unknown;
  result: [Search<Spots<A, E, PathlessTop, never>, never>] extends [never] ? never
  : Search<Spots<A, E, Way, never>, never>;
}

type Search<Frontier, Seen, Levels extends 0[] = []> =
  [Frontier] extends [never] ? never
  : [Frontier] extends [Spot] ?
    MostLevels extends Levels['length'] ?
      TooDeep<Frontier['way']>
    : Search<
        Unseen<
          Below<Frontier, Seen | TypesOf<Frontier>, IsCrowded<Frontier>>,
          Seen | TypesOf<Frontier>
        >,
        Seen | TypesOf<Frontier>,
        [...Levels, 0]
      >
  : Exclude<Frontier, Spot>;

type TooDeep<Way> =
  Way extends Trail ?
    CompileError<
      'the types are too deep to compare: compare their arguments, or use one alias on both sides',
      Way['path']
    >
  : never;

// A member of a union needs a twin on the other side. The very same type needs no more looking at.
type Spots<A, E, Way extends Trail, Seen> =
  SameReference<A, E> extends true ? never
  : IsAnyOrUnknown<A | E> extends true ? Pair<A, E, Way>
  : OrUnmatched<Matched<A, E, Way, Seen, false> | Matched<E, A, Way, Seen, true>, Pair<A, E, Way>>;

type OrUnmatched<Found, Whole> = 'unmatched' extends Found ? Whole : Found;

type Matched<Each, Others, Way extends Trail, Seen, Flipped> =
  Each extends unknown ?
    SameReference<Each | Others, Others> extends true ? never
    : Each extends Primitive ? MatchedPrimitive<Each, Others>
    : OneOf<Candidates<Each, Others, Way, Flipped>, Seen>
  : never;

type MatchedPrimitive<One, Others> =
  true extends (Others extends unknown ? IsSame<One, Others> : never) ? never : 'unmatched';

type Candidates<One, Others, Way, Flipped> =
  Others extends unknown ?
    Flipped extends true ?
      IfAlike<Others, One, Way>
    : IfAlike<One, Others, Way>
  : never;

type IfAlike<A, E, Way> = SeemAlike<A, E> extends true ? Spot<A, E, Way> : never;

// Assignability is slow between generic methods, so it is asked only where identity falls short: that
// confuses open tuples, and says no too early to a type that holds a type parameter.
type SeemAlike<A, E> =
  Identical<A, E> extends false ? IsSame<A, E>
  : A extends Callable ? Identical<Calls<A>, Calls<E>>
  : A extends readonly unknown[] ? IsEquivalent<A, E>
  : true;

// Several candidates may differ from one another only far down. Each then gets a search of its own.
type OneOf<Twins, Seen> =
  [Twins] extends [never] ? 'unmatched'
  : HasSeveralMembers<Twins> extends false ? Twins
  : true extends IsClean<Twins, Seen> ? never
  : 'unmatched';

type IsClean<Twins, Seen> =
  Twins extends unknown ?
    [Search<Unseen<Twins, Seen>, Seen>] extends [never] ?
      true
    : false
  : never;

type Below<Each, Seen, Crowded> =
  Each extends Spot<infer A, infer E, infer Way extends Trail> ?
    IsEndless<A, Way, Crowded> extends true ?
      // The methods of most collections grow for ever, so there the compiler has the last word.
      IsBehindACall<Way> extends true ?
        never
      : TooDeep<Way>
    : [LayoutOf<A>, LayoutOf<E>] extends [infer Left extends Layout, infer Right extends Layout] ?
      SameOutline<A, E, Left, Right> extends true ?
        Down<
          ByStep<AffordableParts<A, Left>>,
          ByStep<AffordableParts<E, Right>>,
          [Way, A, Left['shape']],
          Seen
        >
      : Pair<A, E, Way>
    : never
  : never;

// All but the types of the parts. Identical types can have two shapes, as a subclass and its base do.
type SameOutline<A, E, Left extends Layout, Right extends Layout> =
  SameReference<Left['shape'], Right['shape']> extends true ?
    SameReference<
      Outline<Left['parts']> | IsWritableList<A>,
      Outline<Right['parts']> | IsWritableList<E>
    >
  : Identical<keyof A, keyof E>;

type IsWritableList<T> = T extends unknown[] ? true : false;

type Outline<Parts> =
  Parts extends Part ? `${Parts['optional']} ${Parts['readonly']} ${Parts['step']}` : never;

type ByStep<Parts> = { [Each in Parts as Each extends Part ? Each['step'] : never]: Each };

type Down<Left, Right, From extends [Trail, unknown, unknown], Seen, Step = keyof Left> =
  Step extends keyof Left & keyof Right ?
    Spots<Held<Left[Step]>, Held<Right[Step]>, Further<From[0], Step, From[1], From[2]>, Seen>
  : never;

// Overloads share a step, as symbol keys do. An `any` among them must not hide the others.
type Held<Parts, All = Parts> =
  Parts extends Part ?
    SameReference<Parts, All> extends true ? Parts['type']
    : IsAnyOrUnknown<Parts['type']> extends true ? never
    : Parts['type']
  : never;
