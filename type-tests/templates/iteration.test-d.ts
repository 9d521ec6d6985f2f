import { expectTypeOf } from 'expect-type';
import type {
  UseDefault,
  Apply,
  AsyncGeneratorTemplate,
  AsyncIterableTemplate,
  GeneratorTemplate,
  IterableIteratorTemplate,
  IterableTemplate,
  IteratorTemplate,
  Explode,
  TemplateOf,
} from 'metakind';
import { test } from 'vitest';

test('the defaults are those of the lib', () => {
  expectTypeOf<Apply<IterableTemplate, [1]>>().toEqualTypeOf<Iterable<1>>();
  expectTypeOf<Apply<AsyncIterableTemplate, [1]>>().toEqualTypeOf<AsyncIterable<1>>();
  expectTypeOf<Apply<IterableIteratorTemplate, [1]>>().toEqualTypeOf<IterableIterator<1>>();
  expectTypeOf<Apply<IteratorTemplate, [1]>>().toEqualTypeOf<Iterator<1>>();
  expectTypeOf<Apply<GeneratorTemplate, [1]>>().toEqualTypeOf<Generator<1>>();
  expectTypeOf<Apply<AsyncGeneratorTemplate, [1, 2]>>().toEqualTypeOf<AsyncGenerator<1, 2>>();
  expectTypeOf<Apply<GeneratorTemplate, [1, UseDefault, 3]>>().toEqualTypeOf<
    Generator<1, any, 3>
  >();
});

test('each is registered', () => {
  expectTypeOf<
    [TemplateOf<Iterable<1>>, TemplateOf<AsyncIterable<1>>, TemplateOf<IterableIterator<1>>]
  >().toEqualTypeOf<[IterableTemplate, AsyncIterableTemplate, IterableIteratorTemplate]>();
  expectTypeOf<Explode<Iterator<1, 2, 3>>>().toEqualTypeOf<{
    template: IteratorTemplate;
    args: [1, 2, 3];
  }>();
  expectTypeOf<Explode<Generator<1, 2, 3>>>().toEqualTypeOf<{
    template: GeneratorTemplate;
    args: [1, 2, 3];
  }>();
  expectTypeOf<Explode<AsyncGenerator<1, 2, 3>>>().toEqualTypeOf<{
    template: AsyncGeneratorTemplate;
    args: [1, 2, 3];
  }>();
});
