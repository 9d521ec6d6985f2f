/**
 * `Anything extends T` asks whether `T` is `any` or `unknown`. Without `strictNullChecks`,
 * `unknown extends T` would also hold for an object whose properties are all optional.
 */
export type Anything = void | symbol | object;
