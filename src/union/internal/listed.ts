import type { CompileError, ErrorsIn, IsCompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { IsLiteral } from '../../core/internal/order.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { AnyOneOf, HasSeveralMembers } from '../../core/internal/union.js';
import type { Concatenated } from '../../list/concat.js';

/** The members of a union as a list, in an order that depends on the compiler. */
export type Listed<U> = SealedListing<U>[WhenKnown<U>];

interface SealedListing<in out U> {
  [undecided: string]: unknown;
  result: IsCompileError<U> extends true ? ErrorsIn<U>
  : unknown extends U ? [U]
  : Sorting<Tagged<U>, []>;
}

// Taking members off one by one is cubic in time. So literals are first sorted into heaps by their
// characters, each beside the text that has not been read yet.
interface Item<Unread = string, Member = unknown> {
  unread: Unread;
  member: Member;
}

type Tagged<U> =
  U extends unknown ? Item<IsLiteral<U> extends true ? `${U & (string | number | bigint)}` : '', U>
  : never;

type Heaps<Items extends Item> = { [One in Items as `~${FirstOf<One['unread']>}`]: Advanced<One> };

type FirstOf<Text> = Text extends `${infer First}${string}` ? First : '';

type Advanced<One extends Item> =
  One extends Item<`${string}${infer Rest}`> ? Item<Rest, One['member']> : One;

type Sorting<Items extends Item, Depth extends 0[]> =
  Items['unread'] extends '' ? Peeled<Items['member']>
  : HasSeveralMembers<Items> extends false ? [Items['member']]
  : Depth['length'] extends 10 ? Peeled<Items['member']>
  : Peeled<keyof Heaps<Items>> extends infer Names extends unknown[] ?
    Names extends [unknown] ?
      Sorting<HeapAt<Heaps<Items>, Names[0]>, Depth>
    : Joined<EachSorted<Names, Heaps<Items>, [...Depth, 0]>>
  : Peeled<Items['member']>;

type HeapAt<Table, Name> = Extract<Table[Name & keyof Table], Item>;

type EachSorted<Names, Table, Depth extends 0[]> = {
  [Index in keyof Names]: Sorting<HeapAt<Table, Names[Index]>, Depth>;
};

type Joined<Lists> =
  Lists extends unknown[][] ? Concatenated<Lists> : ErrorsIn<Lists[number & keyof Lists]>;

type Peeled<U, Found extends unknown[] = []> =
  [U] extends [never] ? Found
  : Found['length'] extends 200 ?
    CompileError<'the union has more than 200 members that are not literals: split it'>
  : AnyOneOf<U> extends infer One ? Peeled<Without<U, One>, [One, ...Found]>
  : never;

// `Exclude` would also remove the subtypes of `One`.
type Without<U, One> =
  U extends One ?
    Identical<U, One> extends true ?
      never
    : U
  : U;
