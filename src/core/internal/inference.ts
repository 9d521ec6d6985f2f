// A call infers a type parameter from both branches of an undecided conditional. A branch that is
// just `T` ranks below the other arguments. But the tested type in the true branch, as in
// `T extends X ? T : …`, ranks with them, and so does a `T` inside another type. Any argument could
// then be taken for `T`, and would go unchecked.

/**
 * `T`, hidden from inference while it is undecided. Unlike `NoInfer`, it leaves no trace in the
 * result.
 *
 * @example
 * type Text<T> = T extends string ? Uninferred<T> : never;
 * type Kept = Text<'a'>; //=> 'a'
 */
export type Uninferred<T> = [T][NoInfer<T> extends unknown ? 0 : never];

/**
 * Something for a call to infer from, in a branch that is never taken. Generic code reads it as
 * `never`, so it adds nothing to the other branch.
 */
export type InferenceSite<Site, Input> = Site & (NoInfer<Input> extends unknown ? never : never);
