// The compiler never works this `keyof` out, so it behaves as a type parameter that nobody supplies.
// A compiler that did would make `Pending` plain `any`, and each variable `never`.
type Unsupplied = keyof (`~${string}` & {});

// Both branches fit every constraint, yet a conditional waits for it where it would take both of its
// branches for `any`: that is what lets a recursive body end. It is not exported by this name, so
// that declaration emit writes it out.
type Pending = Unsupplied extends '~' ? any : any;

/** The slots of a template that has not been applied. */
export interface Unapplied {
  /** The arguments. Until they are known they fit everything, so the body needs no cast. */
  readonly [slot: number]: Pending;
}

/** An argument that is not known yet. */
export type PendingArgument = Unapplied[number];

/** A `T` that conditionals wait for, even if it is `any`. */
export type KeptUndecided<T> = Unsupplied extends T ? T : T;

/**
 * A type of which nothing is known. Two are related only if their names are identical; the outer
 * conditional drops this alias, by which assignable names would do.
 */
export type Variable<Name> =
  Name extends unknown ?
    Unsupplied extends [Name] ?
      unknown
    : never
  : never;
