/** `T[Key]` without the `undefined` that `?` adds. `Required` would also strip an array's. */
export type Present<T, Key extends keyof T> =
  undefined extends T[Key] ?
    number extends Key ?
      T[Key]
    : Required<T>[Key]
  : T[Key];
