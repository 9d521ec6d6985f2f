/** `T[Key]` without the `undefined` that `?` adds. */
export type Present<T, Key extends keyof T> = PresentInline<T, Key>;

// Not exported, so that declaration emit writes it out for a member that is a type parameter.
type PresentInline<T, Key extends keyof T> =
  undefined extends T[Key] ?
    // `Required` would also strip the `undefined` of an array, and `void`.
    number extends Key ? T[Key]
    : void extends T[Key] ? Required<T>[Key] | (T[Key] & void)
    : Required<T>[Key]
  : T[Key];
