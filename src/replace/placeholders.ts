/**
 * A placeholder for the first argument of a {@link Lambda}. In a {@link Case}, it captures a part
 * of the matched type.
 *
 * C++: `mpl::_1`.
 *
 * @example
 * type Rows = Apply<Lambda<_1[][]>, [Date]>; //=> Date[][]
 */
export interface _1 {
  readonly '~metakind/placeholder': 1;
}

/**
 * A placeholder for the second argument of a {@link Lambda}. In a {@link Case}, it captures a part
 * of the matched type.
 *
 * C++: `mpl::_2`.
 *
 * @example
 * type Swapped = Apply<Lambda<[_2, _1]>, [1, 2]>; //=> [2, 1]
 */
export interface _2 {
  readonly '~metakind/placeholder': 2;
}

/**
 * A placeholder for the third argument of a {@link Lambda}. In a {@link Case}, it captures a part
 * of the matched type.
 *
 * C++: `mpl::_3`.
 *
 * @example
 * type Third = Apply<Lambda<_3>, [1, 2, 3]>; //=> 3
 */
export interface _3 {
  readonly '~metakind/placeholder': 3;
}

/**
 * A placeholder for the fourth argument of a {@link Lambda}. In a {@link Case}, it captures a part
 * of the matched type.
 *
 * C++: `mpl::_4`.
 *
 * @example
 * type Fourth = Apply<Lambda<_4>, [1, 2, 3, 4]>; //=> 4
 */
export interface _4 {
  readonly '~metakind/placeholder': 4;
}
