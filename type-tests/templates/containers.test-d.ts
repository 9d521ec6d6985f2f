import { expectTypeOf } from 'expect-type';
import type {
  Apply,
  CanApply,
  ArrayLikeTemplate,
  ArrayTemplate,
  MapTemplate,
  PromiseLikeTemplate,
  PromiseTemplate,
  ReadonlyArrayTemplate,
  ReadonlyMapTemplate,
  ReadonlySetTemplate,
  ReadonlyTupleTemplate,
  RecordTemplate,
  SetTemplate,
  TupleTemplate,
  WeakMapTemplate,
  WeakSetTemplate,
  Template,
  TemplateOf,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type RoundTrip<F extends Template<Arguments>, Arguments extends unknown[]> = [
  Apply<F, Arguments>,
  TemplateOf<Apply<F, Arguments>>,
];

test('each gives its container, and is registered', () => {
  expectTypeOf<RoundTrip<ArrayTemplate, [1]>>().toEqualTypeOf<[1[], ArrayTemplate]>();
  expectTypeOf<RoundTrip<ReadonlyArrayTemplate, [1]>>().toEqualTypeOf<
    [readonly 1[], ReadonlyArrayTemplate]
  >();
  expectTypeOf<RoundTrip<TupleTemplate, [1, 2]>>().toEqualTypeOf<[[1, 2], TupleTemplate]>();
  expectTypeOf<RoundTrip<ReadonlyTupleTemplate, [1, 2]>>().toEqualTypeOf<
    [readonly [1, 2], ReadonlyTupleTemplate]
  >();
  expectTypeOf<RoundTrip<ArrayLikeTemplate, [1]>>().toEqualTypeOf<
    [ArrayLike<1>, ArrayLikeTemplate]
  >();
  expectTypeOf<RoundTrip<SetTemplate, [1]>>().toEqualTypeOf<[Set<1>, SetTemplate]>();
  expectTypeOf<RoundTrip<ReadonlySetTemplate, [1]>>().toEqualTypeOf<
    [ReadonlySet<1>, ReadonlySetTemplate]
  >();
  expectTypeOf<RoundTrip<MapTemplate, [1, 2]>>().toEqualTypeOf<[Map<1, 2>, MapTemplate]>();
  expectTypeOf<RoundTrip<ReadonlyMapTemplate, [1, 2]>>().toEqualTypeOf<
    [ReadonlyMap<1, 2>, ReadonlyMapTemplate]
  >();
  expectTypeOf<RoundTrip<WeakMapTemplate, [Date, 2]>>().toEqualTypeOf<
    [WeakMap<Date, 2>, WeakMapTemplate]
  >();
  expectTypeOf<RoundTrip<WeakSetTemplate, [Date]>>().toEqualTypeOf<
    [WeakSet<Date>, WeakSetTemplate]
  >();
  expectTypeOf<RoundTrip<PromiseTemplate, [1]>>().toEqualTypeOf<[Promise<1>, PromiseTemplate]>();
  expectTypeOf<RoundTrip<PromiseLikeTemplate, [1]>>().toEqualTypeOf<
    [PromiseLike<1>, PromiseLikeTemplate]
  >();
});

test('Record is not registered', () => {
  expectTypeOf<Apply<RecordTemplate, ['a', 1]>>().toEqualTypeOf<{ a: 1 }>();
  expectError<TemplateOf<Record<string, 1>>>().toSay<'unknown template'>();
});

test('keys keep their constraints', () => {
  expectTypeOf<
    [
      CanApply<WeakMapTemplate, [1, 2]>,
      CanApply<WeakSetTemplate, [1]>,
      CanApply<RecordTemplate, [Date, 1]>,
    ]
  >().toEqualTypeOf<[false, false, false]>();
});
