import type { CompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { UseDefault } from '../../defaults/use-default.js';
import type { ApplyUnchecked, TryApply } from '../../templates/apply.js';
import type { ParamsOf, Template } from '../../templates/internal/constraint.js';

/** `Old` with another argument at `Index`. */
export type Swapped<Old extends unknown[], Index, Argument> = {
  [Key in keyof Old]: Key extends Index ? Argument : Old[Key];
};

/** `F` applied to new arguments, of which an optional one may be `UseDefault`. */
export type Reapply<
  F extends Template,
  Arguments extends readonly unknown[],
  Reset = ResetKeys<{ [Key in keyof Arguments]: [Arguments[Key]] }>,
> =
  [Reset] extends [never] ? TryApply<F, Arguments>
  : [Reset] extends [OptionalKeys<ParamsOf<F>>] ?
    F extends Template<{ [Key in keyof Arguments]: Key extends Reset ? never : Arguments[Key] }> ?
      ApplyUnchecked<F, Arguments>
    : TryApply<F, Arguments>
  : CompileError<
      'UseDefault stands for a parameter that has no default: pass a type there',
      Arguments
    >;

// Comparing boxes by identity is decided at once, even for a type parameter, so generic code can
// use `Rebind<Set<T>, [U]>` as a `Set<U>`.
type ResetKeys<Boxes extends readonly unknown[]> = {
  [Key in keyof Boxes]-?: Identical<Boxes[Key], [UseDefault]> extends true ? Key : never;
}[number];

export type OptionalKeys<Params, Key = keyof Params & `${number}`> =
  Key extends string ?
    Params extends Record<Key, unknown> ?
      never
    : Key
  : never;
