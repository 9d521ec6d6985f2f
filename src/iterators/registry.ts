/**
 * Augment this to give the traits of a type that follows no protocol, or to correct derived ones.
 * An entry gives some members of `IteratorTraits`, or `never` for a type that is not its own.
 * C++: specialising `iterator_traits`.
 *
 * @example
 * declare class Ring<V> { peekAt(index: number): V }
 * declare module 'metakind' {
 *   interface IteratorTraitsRegistry<T> {
 *     'my-app/Ring': T extends Ring<infer V> ? { value: V; category: 'random-access' } : never;
 *   }
 * }
 * type Element = ValueType<Ring<Date>>; //=> Date
 */
// oxlint-disable-next-line no-unused-vars -- the entries use it
export interface IteratorTraitsRegistry<T> {}
