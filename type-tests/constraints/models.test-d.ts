import { expectTypeOf } from 'expect-type';
import type { CompileError, Concept, ConvertibleTo, Models, Negate, SameAs } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Named = Concept<
  'Named',
  { 'a name': ConvertibleTo<{ name: string }>; 'no more': Negate<SameAs<Error>> }
>;
class Badge<T extends Models<T, Named>> {
  constructor(readonly owner: T) {}
  text = (): string => this.owner.name;
}

test('it admits what meets the requirement, and is otherwise the error', () => {
  expectTypeOf<
    [Models<{ name: 'a' }, Named>, Models<any, Named>, Models<never, Named>]
  >().toEqualTypeOf<[unknown, unknown, unknown]>();
  expectError<
    Models<{ name: 'a' } | null, Named>
  >().toSay<'Named is not satisfied: it needs a name'>();
  expectError<Extract<Models<unknown, Named>, CompileError>>().toSay<'it needs a name'>();
  expectError<Models<1, Named, 'my own words'>>().toSay<'my own words'>();
  // @ts-expect-error it has a name, but fails the requirement that proves nothing
  return new Badge(new Error());
});

test('T is inferred, also from an object with untyped methods', () => {
  expectTypeOf(new Badge({ name: 'Ada' }).owner).toEqualTypeOf<{ name: string }>();
  expectTypeOf(new Badge({ name: 'Ada', greet: (word = 'hi') => word }).owner.greet()).toBeString();
});

test('generic code passes on only a type that was judged', () => {
  const judged = <T extends Models<T, Named>>(owner: T) => new Badge(owner);
  // @ts-expect-error the proof alone is not enough
  const proved = <T extends { name: string }>(owner: T) => new Badge(owner);
  return [judged, proved];
});
