import { expectTypeOf } from 'expect-type';
import type { Apply, Template, TemplateOf, TemplateRegistry } from 'metakind';
import { test } from 'vitest';
import type { MaybeStandard, StandardKeys } from '../../src/rebind/internal/standard.js';

type Name = keyof StandardKeys;
type Instances = { [Each in Name]: InstanceOf<TemplateRegistry[Each]> };
type InstanceOf<F> =
  F extends Template<[Date]> ? Apply<F, [Date]>
  : F extends Template<[Date, Date]> ? Apply<F, [Date, Date]>
  : never;

test('the keys that are written out lead to each standard template', () => {
  expectTypeOf<{ [Each in Name]: TemplateOf<Instances[Each]> }>().toEqualTypeOf<
    Pick<TemplateRegistry, Name>
  >();
});

test('no instance of one is taken for a plain object', () => {
  expectTypeOf<Exclude<Instances[Name], MaybeStandard>>().toBeNever();
});
