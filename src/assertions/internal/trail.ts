/** The way from the top of a type to one of its parts. */
export interface Trail<Path extends string = string, Passed extends unknown[] = unknown[]> {
  path: Path;
  /** The keys of each object on the way. */
  passed: Passed;
}

/** One step further, out of a type `From` with the given shape. */
export type Further<Way extends Trail, Step, From, Shape> = Trail<
  Joined<Way['path'], Step & string>,
  Shape extends 'members' ? [...Way['passed'], keyof From] : Way['passed']
>;

type Joined<Path extends string, Step extends string> =
  [Path, Step] extends ['', `.${infer Name}`] ? Name : `${Path}${Step}`;

/** Whether the way goes through a parameter or a result. */
export type IsBehindACall<Way extends Trail> =
  Way['path'] extends `${string})${string}` ? true : false;

/** Whether `T` seems to be one more instance of a generic that never stops growing. */
export type KeepsGrowing<T, Way extends Trail> =
  Repeats<Way['passed'], keyof T> extends (
    IsBehindACall<Way> extends true ?
      [0, 0, 0, ...0[]]
    : [0, 0, 0, 0, 0, 0, ...0[]]
  ) ?
    true
  : false;

type Repeats<Passed, Keys, Count extends 0[] = []> =
  Passed extends [infer First, ...infer Later] ?
    Repeats<Later, Keys, [First, Keys] extends [Keys, First] ? [...Count, 0] : Count>
  : Count;
