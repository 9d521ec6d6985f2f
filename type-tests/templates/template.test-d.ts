import { expectTypeOf } from 'expect-type';
import type {
  Apply,
  Bind,
  Constant,
  RecordTemplate,
  ArrayTemplate,
  MapTemplate,
  TupleTemplate,
  GeneratorTemplate,
  Args,
  Template,
  List,
} from 'metakind';
import { test } from 'vitest';

interface Upper extends Template<[string]> {
  type: Uppercase<this[0]>;
}

test('a template fits wherever it accepts all that is asked', () => {
  expectTypeOf<ArrayTemplate>().toExtend<Template<[string]>>();
  expectTypeOf<GeneratorTemplate>().toExtend<Template<[unknown]>>();
  expectTypeOf<Upper | MapTemplate | Constant<1>>().toExtend<Template>();
  expectTypeOf<Upper>().not.toExtend<Template<[unknown]>>();
  expectTypeOf<MapTemplate>().not.toExtend<Template<[unknown]>>();
  expectTypeOf<{ type: 1 }>().not.toExtend<Template>();
});

test('Args is the whole list', () => {
  interface Count extends Template<unknown[]> {
    type: Args<this>['length'];
  }
  expectTypeOf<
    [Apply<Count, []>, Apply<Count, [any]>, Apply<Count, [never, unknown]>]
  >().toEqualTypeOf<[0, 1, 2]>();
  expectTypeOf<List.Fold<['a'], 1, TupleTemplate>>().toEqualTypeOf<[1, 'a']>();
});

test('every instance fits the body of a standard template that is not applied', () => {
  expectTypeOf<Map<1, 2>>().toExtend<MapTemplate['type']>();
  expectTypeOf<Map<1, 2>>().toExtend<Bind<MapTemplate, [1]>['type']>();
  expectTypeOf<{ a: 1 }>().toExtend<RecordTemplate['type']>();
  expectTypeOf<Generator<1, 2, 3>>().toExtend<GeneratorTemplate['type']>();
});
