/** The way from the top of a type to one of its parts. */
export interface Trail<Path extends string = string, Passed extends unknown[] = unknown[]> {
  path: Path;
  /** The keys of each object on the way. */
  passed: Passed;
}

/** The start of a trail that writes its path down. */
export type Top = Trail<'', []>;

/**
 * The start of a trail that only notes whether it went through a call. Many paths can lead to one
 * type, and without them they are one trail. So a search asks for paths only once it has a find.
 */
export type PathlessTop = Trail<NoPath, []>;

type NoPath = '~metakind/no-path';

/** One step further, out of a type `From` with the given shape. */
export type Further<Way extends Trail, Step, From, Shape> = Settled<
  Joined<Way['path'], Step & string>,
  Shape extends 'members' | [base: unknown] ? [...Way['passed'], keyof From] : Way['passed']
>;

// A `Trail` written as the whole body of an alias would be a new type for each step that led to it.
type Settled<Path, Passed extends unknown[]> = Path extends string ? Trail<Path, Passed> : never;

type Joined<Path extends string, Step extends string> =
  Path extends `${NoPath}${string}` ?
    Step extends `${string})` ?
      `${NoPath})`
    : Path
  : [Path, Step] extends ['', `.${infer Name}`] ? Name
  : `${Path}${Step}`;

/** Whether the way goes through a parameter or a result. */
export type IsBehindACall<Way extends Trail> =
  Way['path'] extends `${string})${string}` ? true : false;

/** Whether `T` seems to be one more instance of a generic that never stops growing. */
export type KeepsGrowing<T, Way extends Trail> =
  [keyof T] extends [Way['passed'][number]] ?
    Repeats<Way['passed'], keyof T, IsBehindACall<Way> extends true ? 3 : 6>
  : false;

/** Whether `Times` of the objects that were passed have the keys `Keys`. */
export type Repeats<Passed, Keys, Times, Count extends 0[] = []> =
  Times extends Count['length'] ? true
  : Passed extends [infer First, ...infer Later] ?
    Repeats<Later, Keys, Times, [First, Keys] extends [Keys, First] ? [...Count, 0] : Count>
  : false;
