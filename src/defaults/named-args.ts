import type { CompileError } from '../core/compile-error.js';
import type { UseDefault } from './use-default.js';

/**
 * A constraint that lets a generic type take its arguments by name, in one object type. Write it as
 * `Given extends NamedArgs<Given, Params>`. It rejects a misspelt name, and an argument of the
 * wrong type. Every name is optional; {@link WithDefaults} fills in the missing ones.
 *
 * C++: named template parameters.
 *
 * @typeParam Given - The type parameter that is being constrained.
 * @typeParam Params - An object type with each name, and the type that its argument must be
 *   assignable to.
 * @throws `'…' is not a parameter`, for a name that `Params` lacks.
 * @throws `a symbol is not a parameter`, the same for a name that is a symbol.
 * @example
 * interface Params { key: PropertyKey; sorted: boolean }
 * type Index<Given extends NamedArgs<Given, Params>> = Given;
 * type Typo = Index<{ sortd: true }>; // error: 'sortd' is not a parameter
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
