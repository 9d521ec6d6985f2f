/** Without `strictNullChecks` these match every pattern: test for them first. */
export type Nullish = null | undefined;

/** Branded primitives are assignable to this, and also to `object`: test for this first. */
export type Primitive = string | number | bigint | boolean | symbol | Nullish | void;

/** Anything that can be called or constructed. */
export type Callable = ((...args: never) => unknown) | (abstract new (...args: never) => unknown);
