import { expectTypeOf } from 'expect-type';
import type {
  CompileError,
  HasMethod,
  InputRange,
  IsNever,
  Negate,
  Template,
  Concept,
  ConvertibleTo,
  SameAs,
  Requires,
  RangeOf,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Named = Concept<'Named', { 'a name': ConvertibleTo<{ name: string }> }>;
declare class Team<Lead> {
  constructor(lead: Requires<Lead, Named>);
  lead: Lead;
  add<T>(member: Requires<T, Named>): T;
  each<T>(...members: Requires<T, Named>[]): T;
  all<T extends unknown[]>(...members: Requires<T, RangeOf<{ name: string }>>): T;
}
declare function label<T>(value: Requires<T, Named>): 'named';
declare function label(value: unknown): 'other';
const ada = { name: 'Ada', age: 36 };

test('it is T where the requirement holds', () => {
  expectTypeOf<
    [Requires<1 | 2, true>, Requires<any, Named>, Requires<never, Named>]
  >().toEqualTypeOf<[1 | 2, any, never]>();
  expectTypeOf<Requires<1, ConvertibleTo<number>>>().toEqualTypeOf<1>();
});

test('the error names the concept and the requirement', () => {
  expectError<Requires<Date, Named>>().toSay<'Named is not satisfied: it needs a name'>();
  expectError<Extract<Requires<unknown, Named>, CompileError>>().toSay<'it needs a name'>();
  expectError<Requires<null, Named>>().toSay<'it needs a name'>();
  expectError<Requires<undefined, Named>>().toSay<'it needs a name'>();
  expectError<Requires<Date, Named, 'my own words'>>().toSay<'my own words'>();
  expectError<Requires<1, SameAs<2>>>().toSay<'satisfies this predicate'>();
  expectError<Requires<any, false>>().toSay<'exactly true'>();
  expectError<Requires<1, boolean>>().toSay<'exactly true'>();
  expectError<Requires<1, any>>().toSay<'exactly true'>();
  expectError<Requires<1, never>>().toSay<'exactly true'>();
});

test('it works on constructors, methods, rest parameters and overloads', () => {
  const team = new Team(ada);
  expectTypeOf(team.lead).toEqualTypeOf<typeof ada>();
  expectTypeOf(team.add(ada)).toEqualTypeOf<typeof ada>();
  expectTypeOf(team.each(ada, ada)).toEqualTypeOf<typeof ada>();
  expectTypeOf(team.all(ada, ada)).toEqualTypeOf<[typeof ada, typeof ada]>();
  expectTypeOf(label(ada)).toEqualTypeOf<'named'>();
  expectTypeOf(label(1)).toEqualTypeOf<'other'>();
});

test('inside the function the value is a T, and can be passed on', () => {
  const age = <T extends { age: number }>(person: Requires<T, Named>): [T, number] => [
    person,
    person.age,
  ];
  const passOn = <T extends { age: number }>(person: Requires<T, Named>) => age(person);
  expectTypeOf(passOn(ada)).toEqualTypeOf<[typeof ada, number]>();
});

test('an argument whose callbacks are not typed yet is judged once they are', () => {
  const inline = new Team({
    name: 'Ada',
    greet(word = 'hi') {
      return `${word} ${this.name}`;
    },
  });
  expectTypeOf(inline.lead.greet()).toEqualTypeOf<string>();
  expectTypeOf(label({ name: 'Ada', greet() {} })).toEqualTypeOf<'named'>();
  expectTypeOf(label({ greet(_word = 'hi') {} })).toEqualTypeOf<'other'>();
  expectTypeOf(label(ada as unknown)).toEqualTypeOf<'other'>();
});

test('a union of requirements must hold in full', () => {
  expectError<Requires<1, SameAs<1> | SameAs<2>>>().toSay<'satisfies this predicate'>();
  expectError<Requires<Date, Named | Concept<'Empty', {}>>>().toSay<'it needs a name'>();
  expectTypeOf<
    IsNever<Extract<Requires<Date, Named | Concept<'Empty', {}>>, CompileError<never>>>
  >().toEqualTypeOf<true>();
});

test('the body may use what the requirement proves, and no more', () => {
  interface Closes extends Template<[unknown]> {
    type: HasMethod<this[0], 'close', []>;
    proves: { close(): unknown };
  }
  type Queue = Concept<
    'Queue',
    {
      named: Named;
      closes: Closes;
      items: RangeOf<Date, 'random-access'>;
      id: Negate<SameAs<null>>;
    }
  >;
  return <T>(
    queue: Requires<T, Queue>,
    id: Requires<T, SameAs<bigint>>,
    other: Requires<T, Negate<Named>>,
  ) => {
    queue satisfies T & { name: string; close(): unknown } & ArrayLike<Date>;
    id satisfies bigint;
    // @ts-expect-error not promised
    queue satisfies Date[];
    // @ts-expect-error a negation proves nothing
    other satisfies { name: string };
  };
});

test('a requirement that is a union of categories proves only the weakest', () => {
  return <R>(range: Requires<R, RangeOf<1, 'input' | 'contiguous'>>) =>
    range satisfies InputRange<1>;
});

test('a requirement that is partly a condition is not met', () => {
  expectError<Requires<1, true | ConvertibleTo<1>>>().toSay<'not met'>();
});

test('a requirement that fails for every type still refuses an object', () => {
  const retired = <T>(_value: Requires<T, false, 'use another function'>) => {};
  // @ts-expect-error T is inferred, so this is not the first pass
  retired(ada);
});
