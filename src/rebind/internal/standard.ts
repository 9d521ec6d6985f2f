// What the lookup needs to know of the standard templates. It works this out for a template that the
// user registers, at about 300 instantiations each. Written out, these cost a program nothing.

/** The keys of an instance of each standard template, by its name in `TemplateRegistry`. */
export interface StandardKeys {
  Array: keyof unknown[];
  ReadonlyArray: keyof (readonly unknown[]);
  Tuple: keyof unknown[];
  ReadonlyTuple: keyof (readonly unknown[]);
  ArrayLike: keyof ArrayLike<unknown>;
  Set: keyof Set<unknown>;
  ReadonlySet: keyof ReadonlySet<unknown>;
  Map: keyof Map<unknown, unknown>;
  ReadonlyMap: keyof ReadonlyMap<unknown, unknown>;
  WeakMap: keyof WeakMap<object, unknown>;
  WeakSet: keyof WeakSet<object>;
  Promise: keyof Promise<unknown>;
  PromiseLike: keyof PromiseLike<unknown>;
  Iterable: keyof Iterable<unknown>;
  AsyncIterable: keyof AsyncIterable<unknown>;
  Iterator: keyof Iterator<unknown>;
  IterableIterator: keyof IterableIterator<unknown>;
  Generator: keyof Generator;
  AsyncGenerator: keyof AsyncGenerator;
}

/** Every instance of a standard template is assignable to this, and hardly any model is. */
export type MaybeStandard =
  | { length: number }
  | { next: Function }
  | { then: Function }
  | { [Symbol.iterator]: Function }
  | { [Symbol.asyncIterator]: Function }
  | { [Symbol.toStringTag]: string };
