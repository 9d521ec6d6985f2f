/**
 * Stands for the first argument of a `Lambda`.
 *
 * @example
 * type Rows = Apply<Lambda<_1[][]>, [Date]>; //=> Date[][]
 */
export interface _1 {
  readonly '~metakind/placeholder': 1;
}

/**
 * Stands for the second argument of a `Lambda`.
 *
 * @example
 * type Swapped = Apply<Lambda<[_2, _1]>, [1, 2]>; //=> [2, 1]
 */
export interface _2 {
  readonly '~metakind/placeholder': 2;
}

/**
 * Stands for the third argument of a `Lambda`.
 *
 * @example
 * type Third = Apply<Lambda<_3>, [1, 2, 3]>; //=> 3
 */
export interface _3 {
  readonly '~metakind/placeholder': 3;
}

/**
 * Stands for the fourth argument of a `Lambda`.
 *
 * @example
 * type Fourth = Apply<Lambda<_4>, [1, 2, 3, 4]>; //=> 4
 */
export interface _4 {
  readonly '~metakind/placeholder': 4;
}
