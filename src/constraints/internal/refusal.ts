import type { IsUnknown } from '../../core/classification.js';
import type { CompileError } from '../../core/compile-error.js';
import type { Callable, Primitive } from '../../core/internal/primitive.js';
import type { AnyConcept, Explain } from '../concept.js';
import type { Proof } from './proof.js';

/** What `Requires` and `Models` are for a `T` that does not meet the requirement. */
export type Refusal<T, Requirement, Message extends string> =
  // The conditional keeps this alias's name from hiding the message.
  [Requirement] extends [unknown] ?
    (Complaint<T, Requirement, Message> & ForLiterals<T, Proof<Requirement>>) | FirstPass<T>
  : never;

type Complaint<T, Requirement, Message extends string> =
  [Message] extends [never] ?
    [Requirement] extends [boolean] ?
      CompileError<'the requirement is not met: its condition must be exactly true'>
    : [Requirement] extends [AnyConcept] ?
      [Explain<T, Requirement>] extends [infer Need extends string | number] ?
        CompileError<
          `${Requirement['concept']} is not satisfied: it needs ${Need}`,
          Details<Requirement>
        >
      : CompileError<`${Requirement['concept']} is not satisfied: Explain says why`, Requirement>
    : CompileError<
        'the requirement is not met: pass a type that satisfies this predicate',
        Requirement
      >
  : CompileError<Message>;

// A plain concept would print as all its requirements, though the message names the one that
// failed. A concept with a `proves` of its own has a short name, such as `RangeOf<number>`.
type Details<C> = 'proves' extends keyof C ? C : unknown;

// Only the type of an object literal fits the `Record`. Other arguments get the shorter error.
type ForLiterals<T, Proved> =
  NoInfer<T> extends unknown ?
    0 extends 1 & NoInfer<T> ? unknown
    : [Extract<NonNullable<T>, Record<string, unknown>>] extends [never] ? unknown
    : Wanted<Exclude<Proved, Primitive | Callable | Iterable<unknown> | ArrayLike<unknown>>>
  : // Never taken. A call infers `T` from it, where the requirement fails whatever `T` is.
    T;

// An editor offers the members of the parameter's type, which is the error while the argument is
// unfinished. This adds the members that are wanted. Every object literal fits it, so the compiler
// reports the error's message, and blames no property.
type Wanted<Proved> = {
  [Key in KeysOfEach<Proved> | (string & {})]?: MemberOfEach<Proved, Key> | {} | null | undefined;
};

type KeysOfEach<T> = T extends unknown ? keyof T : never;

type MemberOfEach<T, Key> =
  T extends unknown ?
    Key extends keyof T ?
      T[Key]
    : never
  : never;

// The compiler checks an argument that holds untyped callbacks or methods twice, and the first time
// it has inferred nothing. Such an argument must get through; a value of type `unknown` still does
// not.
type FirstPass<T> = IsUnknown<T> extends true ? object : never;
