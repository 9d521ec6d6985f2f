import type { Identical } from '../../core/internal/identical.js';
import type { IteratorNext } from '../../templates/iteration.js';

// Before TypeScript 5.6 the `lib` lacks some of these types, and gives others one parameter. The
// directives are JSDoc, because no other comment is kept in a declaration file.
interface Standard<Value, Result, Next> {
  /** @ts-ignore */
  iterable: Iterable<Value, Result, Next>;
  /** @ts-ignore */
  iterableIterator: IterableIterator<Value, Result, Next>;
  /** @ts-ignore */
  iteratorObject: IteratorObject<Value, Result, Next>;
  /** @ts-ignore */
  asyncIterable: AsyncIterable<Value, Result, Next>;
  /** @ts-ignore */
  asyncIterableIterator: AsyncIterableIterator<Value, Result, Next>;
  /** @ts-ignore */
  asyncIteratorObject: AsyncIteratorObject<Value, Result, Next>;
  asyncIterator: AsyncIterator<Value, Result, Next>;
}

// The same version changed the default of `Next` from `undefined` to `any`.
type KindsInThisLib = unknown extends IteratorNext ? keyof Standard<0, 0, 0> : 'asyncIterator';

/**
 * The standard iterator or iterable `Range` with another element, and its other arguments as they
 * were. It is `never` for any other type.
 */
export type SameIterator<Range, Value, Kind = KindsInThisLib> =
  Kind extends keyof Standard<0, 0, 0> ?
    [Range] extends [Standard<infer Old, infer Result, infer Next>[Kind] | object] ?
      Identical<Range, Standard<Old, Result, Next>[Kind]> extends true ?
        Standard<Value, Result, Next>[Kind]
      : never
    : never
  : never;
