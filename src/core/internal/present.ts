/** `T[Key]` without the `undefined` that `?` adds. */
export type Present<T, Key extends keyof T> = undefined extends T[Key] ? Required<T>[Key] : T[Key];
