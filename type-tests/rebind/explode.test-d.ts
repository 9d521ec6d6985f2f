import { expectTypeOf } from 'expect-type';
import type {
  CompileError,
  IsCompileError,
  IsSame,
  Bind,
  ArrayTemplate,
  MapTemplate,
  RecordTemplate,
  SetTemplate,
  TupleTemplate,
  WeakMapTemplate,
  Args,
  Template,
  ArgAt,
  ArgsOf,
  Explode,
  IsSpecializationOf,
  TemplateOf,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

declare class Query<Row extends object> {
  private rows: Row[];
}
interface QueryTemplate extends Template<[object]> {
  type: Query<this[0]>;
}
interface Tag<Entity> {
  readonly tag: string;
  readonly entity?: Entity;
}
interface TagTemplate extends Template<[unknown]> {
  type: Tag<this[0]>;
}
interface ListenerTemplate extends Template<unknown[]> {
  type: (...args: Args<this>) => void;
}
interface Wide<A, B, C, D, E, F, G, H> {
  all: [A, B, C, D, E, F, G, H];
}
interface WideTemplate extends Template<
  [unknown, unknown, unknown, unknown, unknown, unknown, unknown, unknown]
> {
  type: Wide<this[0], this[1], this[2], this[3], this[4], this[5], this[6], this[7]>;
}
declare class Sealed<K, V> extends Map<K, V> {
  seal(): void;
}
declare class Counted<V> extends Set<V> {
  private count: number;
}
declare class Strict<K, V> extends Map<K, V> {
  get(key: K): V;
}
interface Plain<V> extends Set<V> {}

test('a registered type comes apart', () => {
  expectTypeOf<Explode<Map<object, 1>>>().toEqualTypeOf<{
    template: MapTemplate;
    args: [object, 1];
  }>();
  expectTypeOf<TemplateOf<WeakMap<object, 1>>>().toEqualTypeOf<WeakMapTemplate>();
  expectTypeOf<
    [ArgsOf<Set<any>>, ArgsOf<Set<never>>, ArgsOf<Set<unknown>>, ArgsOf<Set<1 | 2>>]
  >().toEqualTypeOf<[[any], [never], [unknown], [1 | 2]]>();
  expectTypeOf<[ArgAt<Map<1, 2>, 0>, ArgAt<Map<1, 2>, 1>, ArgAt<Map<1, 2>, 0 | 1>]>().toEqualTypeOf<
    [1, 2, 1 | 2]
  >();
});

test('arrays and tuples are told apart', () => {
  expectTypeOf<[ArgsOf<1[]>, ArgsOf<[]>]>().toEqualTypeOf<[[1], []]>();
  expectTypeOf<ArgsOf<readonly [1, 2?]>>().toEqualTypeOf<[1, 2?]>();
  expectTypeOf<IsSame<ArgsOf<[...1[], 2]>, [...1[], 2]>>().toEqualTypeOf<true>();
  expectTypeOf<IsSpecializationOf<1[], TupleTemplate>>().toEqualTypeOf<false>();
});

test('with a template, nothing need be registered', () => {
  expectTypeOf<ArgsOf<Query<Date>, QueryTemplate>>().toEqualTypeOf<[Date]>();
  expectTypeOf<ArgsOf<Tag<Date>, TagTemplate>>().toEqualTypeOf<[Date]>();
  expectTypeOf<ArgsOf<(a: 1, b: 2) => void, ListenerTemplate>>().toEqualTypeOf<[1, 2]>();
  expectTypeOf<ArgsOf<Wide<1, 2, 3, 4, 5, 6, 7, 8>, WideTemplate>>().toEqualTypeOf<
    [1, 2, 3, 4, 5, 6, 7, 8]
  >();
  expectTypeOf<ArgsOf<Record<string, Date>, RecordTemplate>>().toEqualTypeOf<[string, Date]>();
  expectTypeOf<ArgsOf<Map<string, 1>, Bind<MapTemplate, [string]>>>().toEqualTypeOf<[1]>();
});

test('a union goes member by member', () => {
  expectTypeOf<ArgsOf<Set<1> | Set<2> | 3[]>>().toEqualTypeOf<[1] | [2] | [3]>();
  expectTypeOf<TemplateOf<Set<1> | 2[]>>().toEqualTypeOf<SetTemplate | ArrayTemplate>();
  expectTypeOf<IsCompileError<ArgsOf<Set<1> | undefined>>>().toEqualTypeOf<true>();
  expectTypeOf<Explode<never>>().toEqualTypeOf<never>();
});

test('a subclass that adds or changes a member is not its base', () => {
  expectError<Explode<Sealed<1, 2>>>().toSay<'unknown template'>();
  expectError<Explode<Counted<1>>>().toSay<'unknown template'>();
  expectError<Explode<Strict<1, 2>>>().toSay<'unknown template'>();
  expectError<ArgsOf<Sealed<1, 2>, MapTemplate>>().toSay<'not exactly an instance'>();
});

test('a subclass that adds nothing is', () => {
  expectTypeOf<TemplateOf<Plain<1>>>().toEqualTypeOf<SetTemplate>();
});

test('failure', () => {
  expectError<Explode<unknown>>().toSay<'unknown template: pass an instance'>();
  expectError<TemplateOf<string>>().toSay<'unknown template'>();
  expectError<ArgsOf<any>>().toSay<'any has no template'>();
  expectError<ArgAt<Set<1>, 1>>().toSay<'no argument 1'>();
  expectError<ArgAt<Set<1>, number>>().toSay<'no argument'>();
  expectError<ArgAt<Date, 0>>().toSay<'unknown template'>();
  expectTypeOf<ArgsOf<CompileError<'first'>>>().toEqualTypeOf<CompileError<'first'>>();
  expectTypeOf<ArgsOf<CompileError<'first'>, SetTemplate>>().toEqualTypeOf<CompileError<'first'>>();
});

test('IsSpecializationOf', () => {
  expectTypeOf<
    [
      IsSpecializationOf<Set<1> | Set<2>, SetTemplate>,
      IsSpecializationOf<1[], SetTemplate | ArrayTemplate>,
    ]
  >().toEqualTypeOf<[true, true]>();
  expectTypeOf<
    [
      IsSpecializationOf<Set<1> | 1[], SetTemplate>,
      IsSpecializationOf<Map<Date, 1>, WeakMapTemplate>,
    ]
  >().toEqualTypeOf<[false, false]>();
  expectTypeOf<
    [
      IsSpecializationOf<any, SetTemplate>,
      IsSpecializationOf<never, SetTemplate>,
      IsSpecializationOf<unknown, SetTemplate>,
      IsSpecializationOf<Set<1>, never>,
    ]
  >().toEqualTypeOf<[false, false, false, false]>();
});

test('a missing value gets its own cure', () => {
  expectError<ArgsOf<null | undefined>>().toSay<'NonNullable'>();
});

test('only what can be registered is told to be', () => {
  expectError<Explode<Sealed<1, 2>>>().toSay<'npx metakind register'>();
  expectError<Explode<1>>().toSay<'pass an instance'>();
  expectError<Explode<Record<string, 1>>>().toSay<'mapped type cannot'>();
  expectError<Explode<() => 1>>().toSay<'function type cannot'>();
});
