import type { IsOneKey, OneKeyFor, Spelling } from '../core/internal/keys.js';
import type { NumberLess } from '../core/internal/order.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Opened } from '../list/internal/open.js';
import type { Indexed, Indices } from '../list/internal/shape.js';
import type { Ends } from '../list/internal/split.js';

/**
 * Builds an object type from a list of `[key, value]` pairs. A later pair overrides an earlier one
 * with the same key.
 *
 * A member is optional if its pair may be absent, or if the key is a union. A key such as `string`
 * gives an index signature.
 *
 * @typeParam L - A list of pairs.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Row = Members.FromEntries<[['id', number], ['at', Date]]>;
 * //=> { id: number; at: Date }
 */
export type FromEntries<L extends readonly (Entry | undefined)[]> =
  Built<L> extends unknown ? Bounded<Built<L>, object> : never;

/** One pair. */
export type Entry = readonly [key: PropertyKey, value: unknown];

type Built<L extends readonly unknown[]> =
  L extends unknown ?
    Opened<L> extends 'any' ? any
    : Opened<L> extends Ends<infer Head, infer Middle, infer Tail> ?
      Assembled<Writes<[...Head, Middle[number] | undefined, ...Tail]>>
    : Opened<L>
  : never;

interface Write<Key = any, Value = unknown, Position = string, Certain = boolean> {
  key: Key;
  name: Spelling<Key>;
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

type Assembled<All extends Write, Wide extends Write = WideOnes<All>> = Merged<
  Named<ByName<All>, Wide> & { [One in Wide as One['key']]: Meeting<All, One['name']>['value'] }
>;

// A wide key, such as `string`, stands for many members, and gives an index signature.
type WideOnes<Each extends Write> =
  Each extends { certain: false } ?
    IsOneKey<Each['key']> extends true ?
      never
    : Each
  : never;

type ByName<All extends Write> = {
  [One in All as One extends WideOnes<One> ? never : One['name']]: One;
};

type Named<Table extends Record<PropertyKey, any>, Wide extends Write> = {
  [
    Name in keyof Table as true extends Table[Name]['certain'] ? OneKeyFor<Table[Name]['key']>
    : never
  ]: Surviving<Table[Name] | Meeting<Wide, Name>>;
} & {
  [
    Name in keyof Table as true extends Table[Name]['certain'] ? never
    : OneKeyFor<Table[Name]['key']>
  ]?: Surviving<Table[Name] | Meeting<Wide, Name>>;
};

// The writes that may be to a member with that name.
type Meeting<Each extends Write, Name> =
  Each extends unknown ?
    [Name] extends [Each['name']] ? Each
    : [Each['name']] extends [Name] ? Each
    : never
  : never;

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
