import type { Box } from '../../core/internal/identical.js';
import type { JsonElement } from '../json.js';
import type { Partial, PartialObject } from '../partial.js';
import type { Readonly, ReadonlyObject } from '../readonly.js';
import type { Recursive } from '../recursive.js';
import type { Replace, ReplacedObject } from '../replace.js';
import type { Required, RequiredObject } from '../required.js';
import type { Writable, WritableObject } from '../writable.js';
import type { HoldsItself } from './holds-itself.js';

/** `T` after a change, which is named by a word, or by the `[From, To]` of `Deep.Replace`. */
export type Changed<T, Change> =
  Change extends 'readonly' ? Readonly<T>
  : Change extends 'partial' ? Partial<T>
  : Change extends 'json' ? JsonElement<T>
  : Change extends 'writable' ? Writable<T>
  : Change extends 'required' ? Required<T>
  : Change extends [infer From, infer To] ? Replace<T, From, To>
  : never;

/** The same for a type that is known to be changed property by property. */
export type ChangedObject<T, Change> =
  Change extends 'readonly' ? ReadonlyObject<T>
  : Change extends 'partial' ? PartialObject<T>
  : Change extends 'writable' ? WritableObject<T>
  : Change extends 'required' ? RequiredObject<T>
  : Change extends [infer From, infer To] ? ReplacedObject<T, From, To>
  : never;

/**
 * The same for a part of a container, which needs a name if it holds that container again. In its
 * box, the test fails at once for a type parameter, so that generic code sees a public name.
 */
export type Part<T, Change> =
  [Change, Box<HoldsItself<T, Change>>] extends [unknown, Box<true>] ? Recursive<T, Change>
  : Changed<T, Change>;
