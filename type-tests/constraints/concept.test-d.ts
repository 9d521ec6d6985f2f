import { expectTypeOf } from 'expect-type';
import type { Apply, Concept, Explain, ConvertibleTo, Negate, Satisfies } from 'metakind';
import { test } from 'vitest';

type Named = Concept<'Named', { 'a name': ConvertibleTo<{ name: string }> }>;
interface EntityRequirements {
  named: Named;
  'an id': ConvertibleTo<{ id: number }>;
}
type Entity = Concept<'Entity', EntityRequirements>;

test('a concept holds when every requirement does', () => {
  expectTypeOf<
    [
      Satisfies<{ name: 'a'; id: 1 }, Entity>,
      Satisfies<{ id: 1 }, Entity>,
      Satisfies<1, Concept<'Empty', {}>>,
    ]
  >().toEqualTypeOf<[true, false, true]>();
  expectTypeOf<
    [Satisfies<any, Entity>, Satisfies<never, Entity>, Satisfies<unknown, Entity>]
  >().toEqualTypeOf<[true, true, false]>();
  expectTypeOf<Apply<Named, [{ name: 'a' } | null]>>().toEqualTypeOf<false>();
});

test('Explain names the innermost requirements that fail', () => {
  expectTypeOf<Explain<{ name: 'a'; id: 1 }, Entity>>().toEqualTypeOf<never>();
  expectTypeOf<Explain<{ id: 1 }, Entity>>().toEqualTypeOf<'a name'>();
  expectTypeOf<Explain<unknown, Entity>>().toEqualTypeOf<'a name' | 'an id'>();
  expectTypeOf<
    Explain<{ name: 'a' }, Concept<'Anonymous', { 'no name': Negate<Named> }>>
  >().toEqualTypeOf<'no name'>();
});
