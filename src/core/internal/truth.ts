/** A condition as `true`, `false` or `boolean`: `any` is not known, and `never` is false. */
export type Truth<Condition> =
  [Condition] extends [never] ? false
  : Condition extends true ? true
  : false;

/** Whether `Condition` is exactly `true`. */
export type IsTrue<Condition> = Truth<Condition> extends true ? true : false;
