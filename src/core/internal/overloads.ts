/** The parameters and the result of one signature. */
export type Overload = [params: readonly unknown[], result: unknown];

/**
 * The last 8 call signatures of `F`, with each type parameter read as its constraint. If there are
 * fewer, the compiler fills the front with copies of the first. `object` spares it from comparing
 * `F` with what it has inferred.
 */
export type Overloads<F> =
  [F] extends (
    [
      | {
          (...args: infer P1 extends readonly unknown[]): infer R1;
          (...args: infer P2 extends readonly unknown[]): infer R2;
          (...args: infer P3 extends readonly unknown[]): infer R3;
          (...args: infer P4 extends readonly unknown[]): infer R4;
          (...args: infer P5 extends readonly unknown[]): infer R5;
          (...args: infer P6 extends readonly unknown[]): infer R6;
          (...args: infer P7 extends readonly unknown[]): infer R7;
          (...args: infer P8 extends readonly unknown[]): infer R8;
        }
      | object,
    ]
  ) ?
    [[P1, R1], [P2, R2], [P3, R3], [P4, R4], [P5, R5], [P6, R6], [P7, R7], [P8, R8]]
  : [];

/** {@link Overloads} for `new`. */
export type ConstructOverloads<C> =
  [C] extends (
    [
      | {
          new (...args: infer P1 extends readonly unknown[]): infer R1;
          new (...args: infer P2 extends readonly unknown[]): infer R2;
          new (...args: infer P3 extends readonly unknown[]): infer R3;
          new (...args: infer P4 extends readonly unknown[]): infer R4;
          new (...args: infer P5 extends readonly unknown[]): infer R5;
          new (...args: infer P6 extends readonly unknown[]): infer R6;
          new (...args: infer P7 extends readonly unknown[]): infer R7;
          new (...args: infer P8 extends readonly unknown[]): infer R8;
        }
      | object,
    ]
  ) ?
    [[P1, R1], [P2, R2], [P3, R3], [P4, R4], [P5, R5], [P6, R6], [P7, R7], [P8, R8]]
  : [];

/** The `this` of each signature in {@link Overloads}, which is `unknown` where none is declared. */
export type Receivers<F> =
  [F] extends (
    [
      | {
          (this: infer T1, ...args: never): unknown;
          (this: infer T2, ...args: never): unknown;
          (this: infer T3, ...args: never): unknown;
          (this: infer T4, ...args: never): unknown;
          (this: infer T5, ...args: never): unknown;
          (this: infer T6, ...args: never): unknown;
          (this: infer T7, ...args: never): unknown;
          (this: infer T8, ...args: never): unknown;
        }
      | object,
    ]
  ) ?
    [T1, T2, T3, T4, T5, T6, T7, T8]
  : [];
