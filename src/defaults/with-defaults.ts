import type { CompileError } from '../core/compile-error.js';
import type { Reject } from '../core/internal/reject.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { Unmeasured } from '../core/internal/variance.js';
import type { UnknownName } from './named-args.js';
import type { Default, UseDefault } from './use-default.js';

/**
 * `Given` with every missing or {@link UseDefault} argument taken from `Defaults`: a tuple by
 * position, an object by name. With `Params`, generic code sees each member's bound, and a name
 * that has no default is required.
 *
 * @example
 * type Positional = WithDefaults<[Date], [string, number]>; //=> [Date, number]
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
