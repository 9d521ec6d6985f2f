import type { CompileError } from '../core/compile-error.js';
import type { UseDefault } from './use-default.js';

/**
 * A constraint, `Given extends NamedArgs<Given, Params>`, that rejects a misspelt or mistyped name.
 * C++: named template parameters.
 *
 * @example
 * interface Params { key: PropertyKey; sorted: boolean }
 * type Index<Given extends NamedArgs<Given, Params>> = Given;
 * type Misspelt = Index<{ sortd: true }>; // error: 'sortd' is not a parameter
 */
export type NamedArgs<Given, Params> =
  // The conditional keeps this alias's name from hiding the message.
  Params extends unknown ?
    object & {
      [Name in keyof Given]: Name extends keyof Params ? Params[Name] | UseDefault
      : UnknownName<Name, keyof Params>;
    } & {
      // So that an editor offers the names that have not been given yet.
      [Name in keyof Params]?: unknown;
    }
  : never;

/** The error for a name that is none of `Names`. */
export type UnknownName<Name, Names> =
  Name extends string | number ?
    CompileError<`'${Name}' is not a parameter: use one of these names`, Names>
  : CompileError<'a symbol is not a parameter: use one of these names', Names>;
