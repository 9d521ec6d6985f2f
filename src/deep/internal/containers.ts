import type { Box } from '../../core/internal/identical.js';
import type { HasPrivateMembers } from '../../core/internal/keys.js';
import type { NarrowedKeys } from '../../core/internal/narrowed.js';
import type { LookUp } from '../../rebind/internal/lookup.js';
import type { Exploded } from '../../rebind/internal/exploded.js';
import type { Agreed } from '../../rebind/internal/agreement.js';
import type { TooDeep } from '../../replace/internal/lazily.js';
import type { MethodKeys } from '../../replace/internal/methods.js';
import type { TryApply } from '../../templates/apply.js';
import type { Base, Only, OwnKeys } from './kind.js';
import type { ChangedArray, ChangedTuple, EndsSoon, IsLocked } from './lists.js';
import type { Changed, ChangedObject, Part } from './part.js';

/** A container after a change. `Sort` is its `Kind`. Whatever is no container stays as it is. */
export type ChangedContainer<T, Sort, Change> =
  Sort extends 'array' ? ChangedArray<T, Change>
  : Sort extends 'tuple' ? ChangedTuple<T, Change>
  : Sort extends 'standard' ? Standard<T, Change>
  : Sort extends 'subtype' ? Subtype<T, Change>
  : Sort extends 'generic' ?
    MustLock<T, Change> extends true ?
      Extended<T, Change>
    : Generic<T, Change>
  : Sort extends 'record' ? WithMethodsOf<Generic<T, Change>, T, Change>
  : T;

// Written out by name, so that the arguments wait, and an alias can hold itself through them.
type Standard<T, Change> =
  T extends Promise<infer Value> ? Promise<Part<Value, Change>>
  : T extends ReadonlyMap<infer Key, infer Value> ?
    IsLocked<T, { set: unknown }, Change> extends true ?
      ReadonlyMap<MapKey<Key, Change>, Part<Value, Change>>
    : Map<MapKey<Key, Change>, Part<Value, Change>>
  : T extends ReadonlySet<infer Value> ?
    IsLocked<T, { add: unknown }, Change> extends true ?
      ReadonlySet<Part<Value, Change>>
    : Set<Part<Value, Change>>
  : T extends Iterable<infer Value> ? Iterable<Part<Value, Change>>
  : T extends PromiseLike<infer Value> ? PromiseLike<Part<Value, Change>>
  : never;

// Part of a key would find nothing.
type MapKey<Key, Change> = Change extends 'partial' | 'required' ? Key : Part<Key, Change>;

type Subtype<T, Change> =
  [Change, HasPrivateMembers<T>] extends ['readonly' | 'writable' | 'required', true] ? T
  : [NarrowedKeys<T, Base<T>, Reader>] extends [never] ? Extended<T, Change>
  : // A call takes the first signature that fits.
    Narrowed<Only<T, NarrowedKeys<T, Base<T>, Reader>>, Changed<Base<T>, Change>, Change> &
      Extended<T, Change>;

type Extended<T, Change> =
  [OwnKeys<T>] extends [never] ? Changed<Base<T>, Change>
  : Changed<Base<T>, Change> & ChangedObject<Only<T, OwnKeys<T>>, Change>;

// A subtype may promise that one of these always finds an element.
type Reader = 'get' | 'at';

type Narrowed<Methods, Rebuilt, Change> =
  Methods extends unknown ?
    {
      [Key in keyof Methods]: [Methods[Key], Rebuilt[Key & keyof Rebuilt]] extends (
        [(...args: never) => infer Result, (key: infer Wanted) => unknown]
      ) ?
        (key: Wanted) => Changed<Result, Change>
      : never;
    }
  : never;

// A registered subtype of an array, a map or a set would keep `push`, `set` or `add`.
type MustLock<T, Change> =
  Change extends 'readonly' ?
    [Extract<Base<T>, Iterable<unknown>>] extends [never] ? false
    : HasPrivateMembers<T> extends true ? false
    : true
  : false;

type Generic<T, Change> =
  [T, Box<EndsSoon<T, Change>>] extends [unknown, Box<false>] ? TooDeep<T>
  : Agreed<LookUp<T>, Reapplied<LookUp<T>, IsMapLike<T>, Change>>;

type Reapplied<Found, HasKeys, Change> =
  Found extends Exploded ? [TryApply<Found['template'], Arguments<Found['args'], HasKeys, Change>>]
  : never;

type Arguments<List extends unknown[], HasKeys, Change> = {
  [Index in keyof List]: [Index, HasKeys, '1'] extends ['0', true, keyof List] ?
    MapKey<List[Index], Change>
  : Part<List[Index], Change>;
};

type IsMapLike<T> = 'get' | 'has' extends keyof T ? true : false;

// The properties of the generic are changed as those of any object are. An error is passed on.
type WithMethodsOf<Rebuilt, T, Change> =
  keyof T extends keyof Rebuilt ?
    ChangedObject<
      { [Key in keyof T]: Key extends MethodKeys<T> ? Rebuilt[Key & keyof Rebuilt] : T[Key] },
      Change
    >
  : Rebuilt;
