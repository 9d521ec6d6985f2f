import { expectTypeOf } from 'expect-type';
import type {
  CanApply,
  ConvertibleTo,
  Identity,
  Less,
  MapTemplate,
  Op,
  Requires,
  Template,
  TupleTemplate,
} from 'metakind';
import { test } from 'vitest';

type Small = ConvertibleTo<1>;
type Takes<F, Subject> = F extends Template ? CanApply<F, [Subject]> : never;

test('each takes a readonly list', () => {
  type OfElements =
    | Op.List.Size
    | Op.List.First
    | Op.List.Last
    | Op.List.Reverse
    | Op.List.Flatten
    | Op.List.Unique
    | Op.List.At<0>
    | Op.List.Take<1>
    | Op.List.Drop<1>
    | Op.List.Slice<1>
    | Op.List.SetAt<0, 0>
    | Op.List.InsertAt<0, 0>
    | Op.List.RemoveAt<0>
    | Op.List.Contains<1>
    | Op.List.IndexOf<1>
    | Op.List.Zip<readonly [1, 2]>
    | Op.List.Difference<readonly [1]>
    | Op.List.Intersection<readonly [1]>
    | Op.List.Join<'-'>
    | Op.List.Filter<Small>
    | Op.List.Partition<Small>
    | Op.List.Count<Small>
    | Op.List.All<Small>
    | Op.List.Any<Small>
    | Op.List.FindIndex<Small>
    | Op.List.TakeWhile<Small>
    | Op.List.DropWhile<Small>
    | Op.List.Find<Small>
    | Op.List.Transform<Identity>
    | Op.List.FlatMap<TupleTemplate>
    | Op.List.UniqueBy<Identity>
    | Op.List.GroupBy<Identity>
    | Op.List.SortBy<Identity>
    | Op.List.Sort<Less>
    | Op.List.Fold<0, MapTemplate>
    | Op.List.ZipWith<readonly [1, 2], MapTemplate>;
  expectTypeOf<Takes<OfElements, readonly [1, 2]>>().toEqualTypeOf<true>();
  expectTypeOf<
    Takes<Op.List.Concat | Op.List.Product, readonly [readonly [1]]>
  >().toEqualTypeOf<true>();
});

test('a predicate does not prove that a list can be written', () => {
  return <T>(
    some: Requires<T, Op.List.Any<Small>>,
    all: Requires<T, Op.List.All<Small>>,
    holding: Requires<T, Op.List.Contains<1>>,
  ) => {
    expectTypeOf(some.length + all.length + holding.length).toEqualTypeOf<number>();
    // @ts-expect-error it may be readonly
    some.pop();
    // @ts-expect-error it may be readonly
    all.pop();
    // @ts-expect-error it may be readonly
    holding.pop();
  };
});
