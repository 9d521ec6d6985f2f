// Collections that no template is registered for. They cannot be rebuilt, but they can hold a hit.

/** Whether `for…of` or `for await` can read `T`. */
export type IsCollection<T> = [keyof T & IteratorKey] extends [never] ? false : true;

type IteratorKey = typeof Symbol.iterator | typeof Symbol.asyncIterator;

/**
 * What can be iterated from `T`, or what it gives to its subscribers. Otherwise `never`.
 *
 * @example
 * interface Ticks { subscribe(next: (at: Date) => void): void }
 * type Both = CollectionElement<Set<1>> | CollectionElement<Ticks>; //=> 1 | Date
 */
export type CollectionElement<T> = Iterated<T> | Published<T>;

type Published<T> =
  T extends { subscribe: infer Subscribe } ?
    Subscribe extends ((next: (value: infer Value) => void) => unknown) | object ?
      unknown extends Value ?
        never
      : Value
    : never
  : never;

type Iterated<T, Key extends keyof T = keyof T & IteratorKey> =
  Key extends unknown ?
    T[Key] extends () => { next(...args: never): infer Step } ?
      StepValue<Awaited<Step>>
    : never
  : never;

/** The value in a result of `next()` that is not the last. */
export type StepValue<Step> = Step extends { done?: false; value: infer Value } ? Value : never;
