import type { CompileError } from 'metakind';

type Says<T, Words extends string> =
  0 extends 1 & T ? false
  : [T] extends [never] ? false
  : [T] extends [CompileError<`${string}${Words}${string}`>] ? true
  : false;

/** Asserts that all of `T` is an error whose message holds the words. `any` and `never` fail. */
export declare function expectError<T>(): {
  toSay<Words extends string>(
    ...mismatch: Says<T, Words> extends true ? [] : [actual: T, never]
  ): void;
};
