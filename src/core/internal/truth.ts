/** A condition as `true`, `false` or `boolean`: `any` is not known, and `never` is false. */
export type Truth<Condition> = TruthInline<Condition>;

/** Whether `Condition` is exactly `true`. */
export type IsTrue<Condition> = IsTrueInline<Condition>;

// These two are not exported, so that declaration emit writes them out while they are undecided.
type TruthInline<Condition> =
  [Condition] extends [never] ? false
  : Condition extends true ? true
  : false;

type IsTrueInline<Condition> = Truth<Condition> extends true ? true : false;
