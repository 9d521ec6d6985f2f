import { expectTypeOf } from 'expect-type';
import type { Descend, Replace, SetTemplate } from 'metakind';
import { test } from 'vitest';

interface Buckets extends Map<string, Date[]> {
  get(key: string): Date[];
}
interface Stack extends Array<Date> {
  pop(): Date;
}

test('a subtype of a collection keeps the methods that it narrowed', () => {
  expectTypeOf((null! as Replace<Buckets, Date, string>).get('a')).toEqualTypeOf<string[]>();
  expectTypeOf((null! as Replace<Stack, Date, string>).pop()).toEqualTypeOf<string>();
});

test('Descend, which does not enter methods, gives those of the new base', () => {
  expectTypeOf<Descend<Stack, SetTemplate>>().toEqualTypeOf<Set<Date>[]>();
});

test('a method that only gives this is not one of them', () => {
  interface Log extends Array<Date> {
    total: 1;
  }
  expectTypeOf<Replace<Log, Date, string>>().toEqualTypeOf<string[] & { total: 1 }>();
});

test('nor is it, where TypeScript 5.4 has kept the this of an earlier use', () => {
  type Sorted = Date[] & { sorted: true };
  const resort = <T extends Sorted>(dates: T): T[number] | undefined => dates.at(0);
  expectTypeOf(resort<Sorted>).returns.toEqualTypeOf<Date | undefined>();
  expectTypeOf<Replace<Sorted, Date, 1>>().toEqualTypeOf<1[] & { sorted: true }>();
});
