import type { IsAny } from '../core/classification.js';
import type { CompileError } from '../core/compile-error.js';
import type { IdenticalOnceKnown, IsOnPath } from '../core/internal/identical.js';
import type { Declared } from './internal/declared.js';
import type { IteratorByShape, Text } from './internal/protocols.js';
import type { ValueType } from './value-type.js';

/**
 * The innermost element of nested ranges, such as an array of sets. It does not split a string into
 * characters. A type that is no range is given back as it is. So is a range that holds only ranges
 * of its own kind, such as a tree node.
 *
 * @typeParam Range - The outermost range.
 * @throws `ranges nest more than 20 deep`.
 * @example
 * type Cell = DeepValueType<Set<string[][]>>; //=> string
 * type Nested = number | Nested[];
 * type Leaf = DeepValueType<Nested>; //=> number
 */
export type DeepValueType<Range> = Innermost<Range> extends unknown ? Innermost<Range> : never;

type Innermost<Range> = Range extends unknown ? Leaves<Inward<Range, []>> : never;

// A path ends at a leaf, or at a range that it has already entered. The boxes keep the two apart.
type Inward<Range, Path extends unknown[]> =
  Range extends unknown ?
    IsLeaf<Range> extends true ? { leaf: Range }
    : IsOnPath<Range, Path> extends true ? { cycle: Range }
    : Path['length'] extends 20 ?
      {
        leaf: CompileError<'ranges nest more than 20 deep: apply ValueType for the levels you need'>;
      }
    : IdenticalOnceKnown<Range, ValueType<Range>, Range> extends true ? { leaf: Range }
    : Inward<ValueType<Range>, [...Path, [Range]]>
  : never;

type IsLeaf<Range> =
  IsAny<Range> extends true ? true
  : Range extends Text ? true
  : Declared<Range> extends object ? false
  : IteratorByShape<Range> extends CompileError ? true
  : false;

type Leaves<Ends> =
  [Extract<Ends, { leaf: unknown }>] extends [never] ? Unboxed<Ends, 'cycle'>
  : Unboxed<Ends, 'leaf'>;

type Unboxed<Ends, Kind extends string> = Ends extends Record<Kind, infer End> ? End : never;
