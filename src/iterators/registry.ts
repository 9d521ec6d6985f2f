/**
 * The place to declare that a type of your own is a range, or to correct what the library reads
 * from its members. Add an entry with `declare module 'metakind'`.
 *
 * An entry tests `T`. For its own type it gives some of the members of {@link IteratorTraits}, and
 * the others are worked out as usual. For every other type it gives `never`.
 *
 * C++: specialising `iterator_traits`.
 *
 * @typeParam T - The type that is being looked up. It must have this name in your declaration too.
 * @throws `bad entry in IteratorTraitsRegistry`, from a lookup, if an entry gives an unknown trait.
 * @throws `entries of IteratorTraitsRegistry disagree about this type`, if two entries give
 *   different traits.
 * @example
 * declare class Ring<V> { peekAt(index: number): V }
 * declare module 'metakind' {
 *   interface IteratorTraitsRegistry<T> {
 *     'my-app/Ring': T extends Ring<infer V> ? { value: V } : never;
 *   }
 * }
 * type Element = ValueType<Ring<Date>>; //=> Date
 */
// oxlint-disable-next-line no-unused-vars -- the entries use it
export interface IteratorTraitsRegistry<T> {}
