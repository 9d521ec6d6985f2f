// The wording of errors. The words after each directive must be on the first line of the error.
import type * as M from 'metakind';

type Entity = M.Concept<
  'Entity',
  { 'an id': M.ConvertibleTo<{ id: string }>; 'a save method': M.ConvertibleTo<{ save(): void }> }
>;
declare function store<T>(entity: M.Requires<T, Entity>): void;
declare class Repository<T> {
  constructor(first: M.Requires<T, Entity>);
  add<U>(...entities: M.Requires<U, Entity>[]): void;
}
declare const repository: Repository<unknown>;
declare const wide: Record<`member${0 | 1 | 2 | 3 | 4}${0 | 1 | 2 | 3 | 4}` | 'id', string>;

// @ts-expect-error Entity is not satisfied: it needs a save method
store({ id: 'a' });
// @ts-expect-error Entity is not satisfied: it needs a save method
store(wide);
// @ts-expect-error Entity is not satisfied: it needs an id
store(null);
// @ts-expect-error Entity is not satisfied: it needs an id
store({ save(_force = false) {} });
// @ts-expect-error Entity is not satisfied: it needs an id
store(wide as unknown);
// @ts-expect-error Entity is not satisfied: it needs an id
export const made = new Repository({ save() {} });
// @ts-expect-error Entity is not satisfied: it needs a save method
repository.add({ id: 'a' }, { id: 'b' });

declare function variance<R>(samples: M.Requires<R, M.RangeOf<number, 'forward'>>): void;
declare const once: Generator<number>;
declare const stream: AsyncIterable<number> & { size: number };
// @ts-expect-error it needs the category 'forward' or a stronger one: a collection that can be read twice
variance(once);
// @ts-expect-error it needs elements of the required type", RangeOf<number, "forward">
variance(['a']);
// @ts-expect-error it needs a collection, not a string
variance('12');
// @ts-expect-error it needs a synchronous range
variance(stream);
// @ts-expect-error it needs a range: an iterable, an iterator, an array-like or a registered type
variance(12);

declare function median(samples: M.ForwardRange<number>): void;
// @ts-expect-error ForwardRange<number>
median(once);

declare function send<T>(
  value: M.EnableIf<M.HasMethod<T, 'toJSON'>, T, 'add a toJSON method'>,
): void;
// @ts-expect-error CompileError<"add a toJSON method"
send(undefined);
// @ts-expect-error CompileError<"add a toJSON method"
send({ id: 1 });

// @ts-expect-error '"ids are text"' does not satisfy the constraint '"static assertion failed"'
export type Asserted = M.StaticAssert<false, 'ids are text'>;
// @ts-expect-error { actual: Date; expected: string; }
export type Same = M.AssertSame<Date, string, 'ids are text'>;

type Options<Given extends M.NamedArgs<Given, { sorted: boolean }>> = Given;
// @ts-expect-error 'sortd' is not a parameter: use one of these names", "sorted">
export type Misspelt = Options<{ sortd: true }>;
// @ts-expect-error Type 'MapTemplate' does not satisfy the constraint 'Template<[string]>'
export type TooFew = M.Apply<M.MapTemplate, [string]>;

declare const element: M.ValueType<Date>;
// @ts-expect-error CompileError<"not a range: pass an iterable, an iterator or an array-like
element.toFixed();
declare const rebound: M.Rebind<Date, [1]>;
// @ts-expect-error CompileError<"unknown template: add it to TemplateRegistry
rebound.getTime();
declare const distinct: M.List.Unique<1[]>;
// @ts-expect-error CompileError<"the list has no fixed length
distinct.at(0);

// Comparing two undecided types must give an ordinary error, and not the compiler's depth limit.
export function undecided<T, U>(
  replaced: M.Replace<T, Date, 1>,
  partly: M.Replace<T[], Date, 1>,
  lambda: M.Lambda<T>,
) {
  // @ts-expect-error is not assignable to type 'Replace<U, Date, 1>'
  const a: M.Replace<U, Date, 1> = replaced;
  // @ts-expect-error is not assignable to type
  const b: M.Replace<U[], Date, 1> = partly;
  // @ts-expect-error is not assignable to type 'Lambda<U>'
  const c: M.Lambda<U> = lambda;
  return [a, b, c];
}

type Account<Zip> = { name: string; billing: { address: { zip: Zip } } };
// @ts-expect-error path: "billing.address.zip"; kind: "type"; actual: number; expected: string
export type WherePath = M.AssertSame<Account<number>, Account<string>>;
// @ts-expect-error "the type is not assignable" | { from: Date | null; to: Date
export type BothSides = M.AssertAssignable<Date | null, Date>;
// @ts-expect-error any and never prove nothing
export type ByAccident = M.AssertNotAssignable<Date, never>;
// @ts-expect-error path: "billing.address.zip"
export type WhereAny = M.AssertNoAny<Account<any>>;
// @ts-expect-error "the error says something else" | { message: "not a range
export type OtherWords = M.AssertError<M.ValueType<1>, 'too few'>;
// @ts-expect-error "the call is rejected" | { arguments: [1]
export type Refused = M.AssertInvocable<(text: string) => void, [1]>;
// @ts-expect-error "the type holds an error" | { path: "billing.address.zip"; message: "not a range
export type WhereError = M.AssertNoError<Account<M.ValueType<1>>>;
// @ts-expect-error "the type is assignable"
export type Fits = M.AssertNotAssignable<1, number>;
// @ts-expect-error "the call is accepted"
export type Accepted = M.AssertNotInvocable<() => void, []>;
