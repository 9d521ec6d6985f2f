// `npm run demo` compiles this file, and prints what the compiler says of each step.
import type {
  _1,
  Apply,
  ArgsOf,
  AssertSame,
  Case,
  ConvertibleTo,
  IteratorCategory,
  List,
  Match,
  Op,
  Pipe,
  RangeOf,
  Rebind,
  Replace,
  Requires,
  SetTemplate,
  Template,
  ValueType,
} from 'metakind';

// 1. The element and the category of any range
declare function histogram<R extends Iterable<unknown>>(items: R): Map<ValueType<R>, number>;
export const counts = histogram(new Set(['a', 'b'])); //=> Map<string, number>
export type Files = [ValueType<FileList>, IteratorCategory<FileList>]; //=> [File, 'random-access']
export type NoRange = ValueType<Date>; //=> CompileError<'not a range: …', Date>

// 2. A function that reads twice rejects a generator, and says why
declare function variance<R>(samples: Requires<R, RangeOf<number, 'forward'>>): number;
declare const readings: Generator<number>;
export const spread = variance([1, 2, 3]); //=> number
// @ts-expect-error it needs the category 'forward'
variance(readings);

// 3. Any generic becomes a template in one line
// prettier-ignore
interface CacheTemplate extends Template<[object]> { type: WeakMap<this[0], Date> }
export type Visits = Apply<CacheTemplate, [Element]>; //=> WeakMap<Element, Date>
export type Sets = List.Transform<[1, 2], SetTemplate>; //=> [Set<1>, Set<2>]
// @ts-expect-error does not satisfy the constraint
export type Broken = Apply<CacheTemplate, [string]>;

// 4. Take a generic apart, and put it together again
export type Arguments = ArgsOf<Map<string, Date>>; //=> [string, Date]
export type ById = Rebind<Map<string, Date>, [number]>; //=> Map<number, Date>
export type Sent = Replace<{ edits: Set<Date> }, Date, string>; //=> { edits: Set<string> }

// 5. Work on parameter lists, objects and patterns, with no declarations
type Remove = (db: Date, id: string) => void;
export type WithoutDb = Pipe<Remove, [Op.Parameters, Op.List.Drop<1>]>; //=> [id: string]
type Texts = Op.Members.Filter<ConvertibleTo<string>>;
export type Labels = Pipe<{ id: 1; name: string }, [Texts, Op.KeyOf, Op.Capitalize]>; //=> 'Name'
export type Stored = Match<Set<Date>, [Case<Set<_1>, _1[]>]>; //=> Date[]

// 6. Test types with nothing but the compiler, and see where they differ
// @ts-expect-error path: "rows[number].id"
export type Check = AssertSame<{ rows: { id: number }[] }, { rows: { id: string }[] }>;
