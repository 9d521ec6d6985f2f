// Where the searches of the assertions stop. Getting there is costly, so one compiler checks these.
import type { List } from 'immutable';
import type * as M from 'metakind';
import type { z } from 'zod';

type Report<T> = { years: { months: { days: { total: T }[] }[] }[] };
type Tower<T, Done extends 0[] = []> =
  210 extends Done['length'] ? T : { [Key in `floor${Done['length']}`]: Tower<T, [...Done, 0]> };
interface Grows<T> {
  value: T;
  left: Grows<[T]>;
  right: Grows<T[]>;
}
interface Line<T> {
  value: T;
  next: Line<[T]>[][];
}

// @ts-expect-error the types are too deep to compare
export type TallPair = M.AssertSame<Report<Tower<1>>, Report<Tower<2>>>;
// @ts-expect-error the types are too deep to compare
export type GrowingPair = M.AssertSame<Grows<{ id: 1 }>, Grows<{ id: 1 }>>;
// @ts-expect-error the type is too deep to search
export type TallErrors = M.AssertNoError<Tower<1>>;
// @ts-expect-error "the type holds any" | { path: "floor0.floor1
export type TallAny = M.AssertNoAny<Tower<1>>;
export type Endless = M.AssertNoAny<Line<1>>;

// @ts-expect-error path: "[element][element].years[number].months[number].days[number].total"
export type Elements = M.AssertSame<List<List<Report<1>>>, List<List<Report<2>>>>;
export type Lists = M.AssertSame<List<{ id: 1 }>, List<{ id: 1 }>>;
export type Schemas = M.AssertSame<
  z.ZodObject<{ id: z.ZodString }>,
  z.ZodObject<{ id: z.ZodString }>
>;
