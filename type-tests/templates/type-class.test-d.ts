import { expectTypeOf } from 'expect-type';
import type {
  Apply,
  ArrayTemplate,
  IterableTemplate,
  PromiseTemplate,
  Template,
  TypeClass,
} from 'metakind';
import { test } from 'vitest';

type Unary = Template<[unknown]>;
interface Reader<F extends Unary> extends TypeClass<F> {
  size(source: Apply<F, [unknown]>): number;
}
interface Builder<F extends Unary> extends Reader<F> {
  of<T>(value: T): Apply<F, [T]>;
}
declare function keep<F extends Unary>(reader: Reader<F>, source: Apply<F, [1]>): Apply<F, [2]>;
declare const promises: Builder<PromiseTemplate>;

test('an instance writes nothing for it, and the template is inferred from a sub-interface', () => {
  const arrays: Builder<ArrayTemplate> = { size: (items) => items.length, of: (value) => [value] };
  expectTypeOf(keep(arrays, [1])).toEqualTypeOf<2[]>();
  // @ts-expect-error a promise is needed
  keep(promises, [1]);
});

test('methods are not compared loosely', () => {
  expectTypeOf<Builder<ArrayTemplate>>().toExtend<Reader<ArrayTemplate>>();
  expectTypeOf<Reader<ArrayTemplate>>().not.toExtend<Reader<IterableTemplate>>();
});
