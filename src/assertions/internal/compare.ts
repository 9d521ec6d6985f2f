import type { IsNever } from '../../core/classification.js';
import type { Identical } from '../../core/internal/identical.js';
import type { Primitive } from '../../core/internal/primitive.js';
import type { HasSeveralMembers } from '../../core/internal/union.js';
import type { IsSame } from '../../core/relations.js';
import type { Overlooked, Pair } from './overlooked.js';
import type { IsAnyOrUnknown, Layout, LayoutOf, Part } from './parts.js';
import type { Further, KeepsGrowing, Trail } from './trail.js';

/** The conditional keeps this alias's name out of an error. */
export type Difference<Path, Kind, Actual, Expected> =
  Path extends unknown ? { path: Path; kind: Kind; actual: Actual; expected: Expected } : never;

/** The differences directly inside a pair, and the pairs to go on with; `never` if it has no parts. */
export type Inside<Both extends Pair> =
  IsAnyOrUnknown<Both['actual'] | Both['expected']> extends true ? never
  : HasSeveralMembers<Both['actual']> | HasSeveralMembers<Both['expected']> extends false ?
    OneAgainstOne<Both['actual'], Both['expected'], Both['way']>
  : OneAgainstOne<
      Only<Both['actual'], Both['expected']>,
      Only<Both['expected'], Both['actual']>,
      Both['way']
    >;

// The members of a union that the other lacks.
type Only<T, Other> =
  T extends unknown ?
    true extends Among<T, Other> ?
      never
    : T
  : never;

type Among<T, Other> = Other extends unknown ? Alike<T, Other> : never;

// Identity goes first: assignability between the generic methods of a heavy type is very slow.
type Alike<A, B> =
  Identical<A, B> extends true ? IsSame<A, B>
  : [A | B] extends [Primitive] ? IsSame<A, B>
  : false;

type OneAgainstOne<A, E, Way extends Trail> =
  true extends IsNever<A> | IsNever<E> | HasSeveralMembers<A> | HasSeveralMembers<E> ? never
  : KeepsGrowing<A, Way> extends true ? never
  : [LayoutOf<A>, LayoutOf<E>] extends [infer Left extends Layout, infer Right extends Layout] ?
    Identical<Left['shape'], Right['shape']> extends true ?
      | ListWritability<A, E, Way['path']>
      | EachStep<Indexed<Left['parts']>, Indexed<Right['parts']>, Way, A, Left['shape']>
    : never
  : never;

type ListWritability<A, E, Path> =
  [A, E] extends [unknown[], unknown[]] ? never
  : [A | E] extends [readonly unknown[]] ?
    [Extract<A | E, unknown[]>] extends [never] ?
      never
    : Difference<Path, 'readonly', A, E>
  : never;

// The steps are kept beside the table, because the compiler works `keyof` out afresh each time.
interface Indexed<Parts extends Part> {
  steps: Parts['step'];
  table: { [Each in Parts as Each['step']]: Each };
}

interface AnyIndexed {
  steps: string;
  table: Record<string, any>;
}

type EachStep<
  Left extends AnyIndexed,
  Right extends AnyIndexed,
  Way extends Trail,
  From,
  Shape,
  Step = Left['steps'] | Right['steps'],
> =
  Step extends string ?
    AtStep<PartAt<Left, Step>, PartAt<Right, Step>, Further<Way, Step, From, Shape>>
  : never;

type PartAt<Side extends AnyIndexed, Step extends string> =
  Step extends Side['steps'] ? Side['table'][Step] : never;

type AtStep<Left extends Part, Right extends Part, Way extends Trail> =
  [Right] extends [never] ? Difference<Way['path'], 'extra', Left['declared'], never>
  : [Left] extends [never] ? Difference<Way['path'], 'missing', never, Right['declared']>
  : | Modifier<'optional', Left, Right, Way['path']>
    | Modifier<'readonly', Left, Right, Way['path']>
    | (Alike<Left['type'], Right['type']> extends true ?
        Extract<Overlooked<Left['type'], Right['type'], Way>, Pair>
      : Pair<Left['type'], Right['type'], Way>);

type Modifier<Kind extends keyof Part, Left extends Part, Right extends Part, Path> =
  Identical<Left[Kind], Right[Kind]> extends true ? never
  : Difference<Path, Kind, Left['declared'], Right['declared']>;
