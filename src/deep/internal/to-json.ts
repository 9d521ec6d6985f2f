/**
 * `T` after its `toJSON`, which is called once: not again on what it gives.
 *
 * @example
 * type Texts = AfterToJson<Date | { toJSON: string }>;
 * //=> string | { toJSON: string }
 */
export type AfterToJson<T> =
  T extends unknown ?
    'toJSON' extends keyof T ?
      string extends keyof T ?
        WithIndex<T>
      : Called<T, T['toJSON' & keyof T]>
    : T
  : never;

// An index signature has every key, so only a declared `toJSON` counts.
type WithIndex<T> = T extends { toJSON: infer Method } ? Called<T, Method> : T;

type Called<T, Method> = Method extends Function ? FirstThatFits<T, Signatures<Method>> : T;

// The overload that `value.toJSON()` would pick, or else the last.
type FirstThatFits<T, List> =
  List extends [[infer This, infer Params, infer Result], ...infer Later] ?
    Later extends [] ? Result
    : [T, []] extends [This, Params] ? Result
    : FirstThatFits<T, Later>
  : never;

// Unlike `Overloads`, this reads `this`, and goes far enough back for a Mongoose document.
type Signatures<F> =
  F extends (

      | {
          (this: infer T1, ...args: infer P1): infer R1;
          (this: infer T2, ...args: infer P2): infer R2;
          (this: infer T3, ...args: infer P3): infer R3;
          (this: infer T4, ...args: infer P4): infer R4;
          (this: infer T5, ...args: infer P5): infer R5;
          (this: infer T6, ...args: infer P6): infer R6;
          (this: infer T7, ...args: infer P7): infer R7;
          (this: infer T8, ...args: infer P8): infer R8;
          (this: infer T9, ...args: infer P9): infer R9;
          (this: infer T10, ...args: infer P10): infer R10;
          (this: infer T11, ...args: infer P11): infer R11;
          (this: infer T12, ...args: infer P12): infer R12;
        }
      | object
  ) ?
    [
      [T1, P1, R1],
      [T2, P2, R2],
      [T3, P3, R3],
      [T4, P4, R4],
      [T5, P5, R5],
      [T6, P6, R6],
      [T7, P7, R7],
      [T8, P8, R8],
      [T9, P9, R9],
      [T10, P10, R10],
      [T11, P11, R11],
      [T12, P12, R12],
    ]
  : never;
