import type { IsOneKey } from '../core/internal/keys.js';
import type { NumberLess } from '../core/internal/order.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Opened } from '../list/internal/open.js';
import type { Indexed, Indices } from '../list/internal/shape.js';
import type { Ends } from '../list/internal/split.js';

/**
 * An object from a list of `[key, value]` pairs. A later pair overrides an earlier one. A member is
 * optional if its pair may be absent, or may have another key.
 *
 * @example
 * type Row = Members.FromEntries<[['id', number], ['at', Date]]>; //=> { id: number; at: Date }
 */
export type FromEntries<L extends readonly (Entry | undefined)[]> =
  Built<L> extends unknown ? Bounded<Built<L>, object> : never;

/** One pair. */
export type Entry = readonly [key: PropertyKey, value: unknown];

type Built<L extends readonly unknown[]> =
  L extends unknown ?
    Opened<L> extends 'any' ? any
    : Opened<L> extends Ends<infer Head, infer Middle, infer Tail> ?
      Assembled<ByKey<Writes<[...Head, Middle[number] | undefined, ...Tail]>>>
    : Opened<L>
  : never;

interface Write<Key = PropertyKey, Value = unknown, Position = string, Certain = boolean> {
  key: Key;
  value: Value;
  position: Position;
  certain: Certain;
}

type Writes<L extends Indexed, Index extends string = Indices<L>> =
  Index extends unknown ? WritesOf<L[Index], Index, IsCertain<L[Index]>> : never;

type IsCertain<Pair> = [Pair] extends [readonly [infer Key, unknown]] ? IsOneKey<Key> : false;

type WritesOf<Pair, Position, Certain> =
  Pair extends readonly [infer Key, infer Value] ?
    Key extends PropertyKey ?
      Write<Key, Value, Position, Certain>
    : never
  : never;

type ByKey<Each> = { [One in Each as Extract<One, Write>['key']]: One };

// An index signature has no `?`.
type IsRequired<Key, Each> =
  IsOneKey<Key> extends false ? true
  : [Extract<Each, { certain: true }>] extends [never] ? false
  : true;

type Assembled<Table> = Merged<
  {
    [Key in keyof Table as IsRequired<Key, Table[Key]> extends true ? Key : never]: Surviving<
      Table[Key]
    >;
  } & {
    [Key in keyof Table as IsRequired<Key, Table[Key]> extends true ? never : Key]?: Surviving<
      Table[Key]
    >;
  }
>;

// The values of the writes that no certain one follows.
type Surviving<Each, All = Each> =
  Each extends Write ?
    true extends Overrides<All, Each['position']> ?
      never
    : Each['value']
  : never;

type Overrides<Other, Position> =
  Other extends Write<any, unknown, infer Its, true> ? NumberLess<Position, Its> : false;

type Merged<T> = T extends unknown ? { [Key in keyof T]: T[Key] } : never;
