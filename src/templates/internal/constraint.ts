import type { Unapplied } from './pending.js';

/**
 * `Template` for the library's own constraints. Without the member that tells templates apart it is
 * far cheaper to test against, and it has the same name so that errors read the same.
 */
export interface Template<in Params extends readonly unknown[] = never> extends Unapplied {
  readonly accepts: Accepts<Params>;
  readonly type: unknown;
}

/** A function type would do, but only with `strictFunctionTypes`; `in` holds under any settings. */
export interface Accepts<in Params> {
  readonly params: (args: Params) => void;
}

/** The argument lists that `F` accepts. */
export type ParamsOf<F extends Template> =
  F['accepts'] extends Accepts<infer Params extends readonly unknown[]> ? Params : never;
