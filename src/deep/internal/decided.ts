// The result for some objects waits for a type parameter in them, as that for `{ toJSON(): T }` does.
// It would then be printed under a private name. A public type that tests against one of these waits
// too, under its own name, and still goes through a union member by member.

export type UnknownOnceDecided<Result> = NoInfer<Result> extends unknown ? unknown : never;

export type NeverOnceDecided<Result> = NoInfer<Result> extends unknown ? never : unknown;
