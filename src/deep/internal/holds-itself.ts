import type { EachIsSameReference } from '../../core/internal/identical.js';
import type { MaybeStandard } from '../../rebind/internal/standard.js';
import type { Anything } from './anything.js';
import type { IsProtocol, StandardArguments } from './kind.js';
import type { KnownValues } from './shallow.js';
import type { AfterToJson } from './to-json.js';

/**
 * Whether a member of `T` is a container that holds itself within four levels of containers. An
 * object in between does not count, because the result for an object has a name of its own.
 *
 * @example
 * type Words = string | Words[];
 * type Both = [HoldsItself<Words, 'json'>, HoldsItself<1[][], 'json'>];
 * //=> [true, false]
 */
export type HoldsItself<T, Change> =
  [Held<T, Change>] extends [never] ? false
  : true extends MemberHoldsItself<T, Change> ? true
  : false;

// Member by member, since two unions with the same members need not be one reference.
type MemberHoldsItself<T, Change> =
  T extends unknown ? EachIsSameReference<WithinFour<Held<T, Change>, Change>, T> : never;

type WithinFour<T, Change> = T | Held<T | Held<T | Held<T, Change>, Change>, Change>;

type Held<T, Change> =
  T extends (MaybeStandard & object) | { toJSON: Function } ?
    Contents<Change extends 'json' ? AfterToJson<T> : T>
  : never;

type Contents<T> =
  T extends readonly unknown[] ? KnownValues<T, number>
  : T extends (
    { size: number; forEach(each: (value: infer Value, key: infer Key) => void): unknown }
  ) ?
    Known<Value> | Known<Key>
  : T extends Promise<infer Value> ? Known<Value>
  : IsProtocol<T> extends true ? Known<StandardArguments<T>[number]>
  : never;

type Known<T> = Anything extends T ? never : T;
