import { expectTypeOf } from 'expect-type';
import type {
  CompileError,
  Apply,
  Constant,
  SetTemplate,
  TupleTemplate,
  Template,
  ConvertibleTo,
  ArgsOf,
  Rebind,
  List,
} from 'metakind';
import { test } from 'vitest';

type Text = ConvertibleTo<string>;
type Failed = CompileError<'first'>;
type Unordered = Constant<false>;
type Count<L extends readonly unknown[]> = List.Size<L>;
type Counts<L extends unknown[]> = [
  Count<List.Reverse<L>>,
  Count<List.Filter<L, Text>>,
  Count<List.Partition<L, Text>[0]>,
  Count<List.Transform<L, SetTemplate>>,
  Count<List.Take<L, 1>>,
  Count<List.Drop<L, 1>>,
  Count<List.Zip<L, L>>,
  Count<List.Concat<[L, L]>>,
  Count<List.Flatten<L>>,
  Count<List.Unique<L>>,
  Count<List.Sort<L, Unordered>>,
];
type OnArguments<T> = [
  List.Size<ArgsOf<T>>,
  List.First<ArgsOf<T>>,
  List.Last<ArgsOf<T>>,
  List.Reverse<ArgsOf<T>>,
  List.Transform<ArgsOf<T>, SetTemplate>,
  List.Concat<[ArgsOf<T>, [3]]>,
  Apply<TupleTemplate, ArgsOf<T>>,
  Rebind<Map<0, 0>, ArgsOf<T>>,
];

test('the result of each algorithm is a list to the next, also in generic code', () => {
  expectTypeOf<Counts<['a', 1, 1]>>().toEqualTypeOf<[3, 1, 1, 3, 1, 2, 3, 6, 3, 2, 3]>();
  type Chain<L extends unknown[]> = List.Transform<List.Filter<List.Reverse<L>, Text>, SetTemplate>;
  expectTypeOf<Chain<['a', 1, 'b']>>().toEqualTypeOf<[Set<'b'>, Set<'a'>]>();
  type Shorten<L extends unknown[]> = List.Take<L, List.Count<L, Text>>;
  expectTypeOf<Shorten<[1, 'a']>>().toEqualTypeOf<[1]>();
  type Shout<L extends string[]> = List.Transform<List.Unique<L>, Upper>[number];
  interface Upper extends Template<[string]> {
    type: Uppercase<this[0]>;
  }
  expectTypeOf<Shout<['a', 'a']>>().toEqualTypeOf<'A'>();
  expectTypeOf<OnArguments<Map<1, 2>>>().toEqualTypeOf<
    [2, 1, 2, [2, 1], [Set<1>, Set<2>], [1, 2, 3], [1, 2], Map<1, 2>]
  >();
});

test('an error is passed on unchanged', () => {
  expectTypeOf<OnArguments<Failed>>().toEqualTypeOf<
    [Failed, Failed, Failed, Failed, Failed, Failed, Failed, Failed]
  >();
});
