import type { CompileError } from '../core/compile-error.js';
import type { Reject } from '../core/internal/reject.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { Unmeasured } from '../core/internal/variance.js';
import type { UnknownName } from './named-args.js';
import type { Default, UseDefault } from './use-default.js';

/**
 * Fills in the arguments that are missing from `Given`, or that are {@link UseDefault}. A tuple is
 * filled by position, and an object type by name. An optional argument gives the union of its type
 * and the default.
 *
 * C++: default template arguments, with `boost::use_default`.
 *
 * @typeParam Given - The arguments that the user gave, as a tuple or an object type.
 * @typeParam Defaults - The default of each argument, in the same shape.
 * @typeParam Params - The type that each argument must be assignable to, in the same shape. Generic
 *   code can then rely on those types. A name that is here and not in `Defaults` is required.
 * @throws `'…' is not a parameter` or `more arguments than parameters`, if an argument would be
 *   lost.
 * @throws `these defaults are filled by name`, if `Defaults` is an object type and `Given` is not.
 * @throws `these defaults are filled by position`, if `Defaults` is a tuple and `Given` is not.
 * @throws `the arguments have no fixed length`, if `Given` is an array.
 * @throws `this parameter has no default`, in a required member that was not given.
 * @throws `the argument is outside its bound`, in a member that does not fit `Params`.
 * @example
 * type Positional = WithDefaults<[Date], [string, number]>;
 * //=> [Date, number]
 * type Named = WithDefaults<{ b: 3 }, { a: 1; b: 2 }>; //=> { a: 1; b: 3 }
 */
export type WithDefaults<Given, Defaults, Params = unknown> =
  [Unmeasured<Given>, Misuse<Given, Defaults, Params>] extends [unknown, 'none'] ?
    Given extends unknown ?
      Filled<Given, Defaults, Params>
    : never
  : OnceDecided<Misuse<Given, Defaults, Params>, Exclude<Misuse<Given, Defaults, Params>, 'none'>>;

type Filled<Given, Defaults, Params> =
  Defaults extends readonly unknown[] ?
    { [Index in keyof Defaults]: WithinBound<Chosen<Given, Index, Defaults[Index]>, Params, Index> }
  : WithRequired<Defaults, Params> extends infer Members ?
    { [Name in keyof Members]: WithinBound<Chosen<Given, Name, Members[Name]>, Params, Name> }
  : never;

type WithRequired<Defaults, Params> = Defaults & {
  [Name in keyof Params as Exclude<Name, keyof Defaults>]: CompileError<
    'this parameter has no default: pass an argument for it',
    Name
  >;
};

type Chosen<Given, Key, Fallback> =
  Key extends keyof Given ?
    Default<
      Given extends Record<Key, unknown> ? Given[Key] : Required<Given>[Key] | UseDefault,
      Fallback
    >
  : Fallback;

type WithinBound<Argument, Params, Key> =
  Key extends keyof Params ?
    [Argument] extends [infer Checked extends Params[Key]] ?
      Checked
    : OnceDecided<
        Argument,
        Reject<
          Argument,
          'the argument is outside its bound: pass a subtype',
          [Argument, Params[Key]]
        >
      >
  : Argument;

type Misuse<Given, Defaults, Params> =
  0 extends 1 & NoInfer<Given> ? 'none'
  : Given extends CompileError ? Given
  : Defaults extends readonly unknown[] ?
    Given extends readonly unknown[] ?
      number extends Given['length'] ?
        CompileError<'the arguments have no fixed length: pass a tuple', Given>
      : keyof Given & `${number}` extends keyof Defaults ? 'none'
      : CompileError<'more arguments than parameters: drop the extra ones', [Given, Defaults]>
    : CompileError<'these defaults are filled by position: pass a tuple', Given>
  : Given extends readonly unknown[] ?
    CompileError<'these defaults are filled by name: pass an object type', Given>
  : Given extends object ?
    keyof Given extends keyof Defaults | keyof Params ?
      'none'
    : UnknownName<
        Exclude<keyof Given, keyof Defaults | keyof Params>,
        keyof Defaults | keyof Params
      >
  : CompileError<'these defaults are filled by name: pass an object type', Given>;
