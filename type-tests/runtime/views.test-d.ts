import { expectTypeOf } from 'expect-type';
import type {
  BidirectionalRange,
  ForwardRange,
  InputRange,
  IteratorCategory,
  ValueType,
} from 'metakind';
import { reversed, transformed, view } from 'metakind/runtime';
import { test } from 'vitest';

declare function traits<R>(range: R): [ValueType<R>, IteratorCategory<R>];
declare const linked: Iterable<1> & { reversed(): Iterable<1> };
declare const once: Iterator<1>;

test('a view keeps the category, up to random access', () => {
  expectTypeOf(traits(view(new Int8Array()))).toEqualTypeOf<[number, 'random-access']>();
  expectTypeOf(traits(view(linked))).toEqualTypeOf<[1, 'bidirectional']>();
  expectTypeOf(traits(view('text'))).toEqualTypeOf<[string, 'forward']>();
  expectTypeOf(traits(view(once))).toEqualTypeOf<[1, 'input']>();
});

test('so do reversed and transformed', () => {
  expectTypeOf(traits(reversed(transformed([1], String)))).toEqualTypeOf<
    [string, 'random-access']
  >();
  expectTypeOf(traits(reversed(transformed(linked, String)))).toEqualTypeOf<
    [string, 'bidirectional']
  >();
  expectTypeOf(traits(transformed(new Map<1, 2>(), ([key]) => key))).toEqualTypeOf<
    [1, 'forward']
  >();
  expectTypeOf(traits(transformed(once, String))).toEqualTypeOf<[string, 'input']>();
});

test('generic code keeps what it knows, and gains nothing', () => {
  return <V>(twoWay: BidirectionalRange<V>, onePass: InputRange<V>) => {
    reversed(view(twoWay)) satisfies BidirectionalRange<V>;
    // @ts-expect-error it may be a generator
    view(onePass) satisfies ForwardRange<V>;
  };
});
