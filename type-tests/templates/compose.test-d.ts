import { expectTypeOf } from 'expect-type';
import type {
  List,
  Op,
  CompileError,
  Apply,
  CanApply,
  Compose,
  Constant,
  PromiseTemplate,
  Flow,
  Identity,
  Pipe,
  ArrayTemplate,
  MapTemplate,
  SetTemplate,
  Template,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Upper extends Template<[string]> {
  type: Uppercase<this[0]>;
}

test('Pipe goes left to right', () => {
  expectTypeOf<Pipe<'a', [Upper, ArrayTemplate, SetTemplate]>>().toEqualTypeOf<Set<'A'[]>>();
  expectTypeOf<Pipe<1 | 2, readonly [ArrayTemplate]>>().toEqualTypeOf<(1 | 2)[]>();
  expectTypeOf<Pipe<1, []>>().toEqualTypeOf<1>();
  expectTypeOf<
    [Pipe<any, [SetTemplate]>, Pipe<never, [SetTemplate]>, Pipe<unknown, [SetTemplate]>]
  >().toEqualTypeOf<[Set<any>, Set<never>, Set<unknown>]>();
});

test('Pipe passes an error on unchanged', () => {
  expectError<Pipe<1, [Upper, SetTemplate]>>().toSay<'does not accept these arguments'>();
  expectTypeOf<Pipe<1, [Constant<CompileError<'first'>>, SetTemplate]>>().toEqualTypeOf<
    CompileError<'first'>
  >();
  expectTypeOf<Pipe<1 | CompileError<'first'>, [SetTemplate]>>().toEqualTypeOf<
    CompileError<'first'>
  >();
  expectError<Pipe<1, SetTemplate[]>>().toSay<'no fixed length'>();
});

test('Flow takes the parameters of its first step', () => {
  expectTypeOf<Apply<Flow<[MapTemplate, ArrayTemplate]>, [1, 2]>>().toEqualTypeOf<Map<1, 2>[]>();
  expectTypeOf<Apply<Flow<[]>, [1]>>().toEqualTypeOf<1>();
  expectTypeOf<
    [CanApply<Flow<[Upper, SetTemplate]>, [1]>, CanApply<Flow<[SetTemplate, Upper]>, ['a']>]
  >().toEqualTypeOf<[false, false]>();
  expectTypeOf<Flow<[Upper, SetTemplate]>>().not.toExtend<Template<[number]>>();
});

test('both are usable in generic code', () => {
  const piped = <T>(value: Pipe<T, [ArrayTemplate]>): T[] => value;
  const flowed = <T>(value: T): Apply<Flow<[ArrayTemplate, SetTemplate]>, [T]> =>
    new Set([[value]]);
  expectTypeOf(piped<1>([1])).toEqualTypeOf<1[]>();
  expectTypeOf(flowed<1>(1)).toEqualTypeOf<Set<1[]>>();
});

test('Identity and Constant', () => {
  expectTypeOf<
    [Apply<Identity, [any]>, Apply<Identity, [never]>, Apply<Identity, [1 | 2]>]
  >().toEqualTypeOf<[any, never, 1 | 2]>();
  expectTypeOf<[Apply<Constant<1>, []>, Apply<Constant<1>, [never, any]>]>().toEqualTypeOf<
    [1, 1]
  >();
});

test('Compose applies the inner template first, and generic code sees through it', () => {
  type Unary = Template<[unknown]>;
  expectTypeOf<Apply<Compose<PromiseTemplate, ArrayTemplate>, [1 | 2]>>().toEqualTypeOf<
    Promise<(1 | 2)[]>
  >();
  expectTypeOf<Apply<Compose<ArrayTemplate, ArrayTemplate>, [never]>>().toEqualTypeOf<never[][]>();
  return <F extends Unary, G extends Unary, T>(nested: Apply<F, [Apply<G, [T]>]>) => {
    nested satisfies Apply<Compose<F, G>, [T]>;
    // @ts-expect-error the other way round
    nested satisfies Apply<Compose<G, F>, [T]>;
  };
});

test('the error names the step', () => {
  expectError<Pipe<1, [ArrayTemplate, Op.Uppercase]>>().toSay<'step 2'>();
  expectError<Apply<Flow<[ArrayTemplate, ArrayTemplate, Op.Uppercase]>, [1]>>().toSay<'step 3'>();
  expectTypeOf<Pipe<1, List.Repeat<Identity, 990>>>().toEqualTypeOf<1>();
  expectError<Pipe<1, List.Repeat<Identity, 991>>>().toSay<'more than 990'>();
});

test('generic code can read the result of a pipe, and cannot make one up', () => {
  type Final<L> = Pipe<L, [Op.List.Reverse, Op.List.First]>;
  const read = <L extends number[]>(last: Pipe<L, [Op.List.Reverse]>): number[] => last;
  // @ts-expect-error it may be anything
  const madeUp = <L extends number[]>(): Final<L> => 1;
  expectTypeOf(madeUp<[1, 2]>()).toEqualTypeOf<2>();
  return read;
});

test('an earlier error comes before the one about the steps', () => {
  expectError<Pipe<CompileError<'earlier'>, Identity[]>>().toSay<'earlier'>();
});
