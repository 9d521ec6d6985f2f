import type { CompileError } from '../core/compile-error.js';
import type * as Members from '../members/index.js';
import type { Entry } from '../members/from-entries.js';
import type { Names, Values } from '../members/internal/values.js';
import type { Misfit } from './internal/fitting.js';
import type { Template } from '../templates/template.js';
import type { Template as Fitting } from '../templates/internal/constraint.js';

/** {@link Members.Transform}, waiting for its subject. */
export interface Transform<F extends Fitting<[never]>> extends Template<[object]> {
  readonly type: F extends Fitting<[Values<this[0]>]> ? Expanded<Members.Transform<this[0], F>>
  : Misfit<F, [Values<this[0]>]>;
}

/** {@link Members.Filter}, waiting for its subject. */
export interface Filter<P extends Fitting<[never]>> extends Template<[object]> {
  readonly type: P extends Fitting<[Values<this[0]>]> ? Members.Filter<this[0], P>
  : Misfit<P, [Values<this[0]>]>;
}

/** {@link Members.Keys}, waiting for its subject. */
export interface Keys<P extends Fitting<[never]>> extends Template<[object]> {
  readonly type: P extends Fitting<[Values<this[0]>]> ? Members.Keys<this[0], P>
  : Misfit<P, [Values<this[0]>]>;
}

/** {@link Members.All}, waiting for its subject. */
export interface All<P extends Fitting<[never]>> extends Template<[object]> {
  readonly proves: object;
  readonly type: P extends Fitting<[Values<this[0]>]> ? Members.All<this[0], P>
  : Misfit<P, [Values<this[0]>]>;
}

/** {@link Members.Any}, waiting for its subject. */
export interface Any<P extends Fitting<[never]>> extends Template<[object]> {
  readonly proves: object;
  readonly type: P extends Fitting<[Values<this[0]>]> ? Members.Any<this[0], P>
  : Misfit<P, [Values<this[0]>]>;
}

/** {@link Members.Rename}, waiting for its subject. */
export interface Rename<F extends Fitting<[never]>> extends Template<[object]> {
  readonly type: F extends Fitting<[Names<this[0]>]> ? Members.Rename<this[0], F>
  : Misfit<F, [Names<this[0]>]>;
}

/** {@link Members.FromEntries}, waiting for its subject. */
export interface FromEntries extends Template<[readonly (Entry | undefined)[]]> {
  readonly type: Members.FromEntries<this[0]>;
}

// The alias keeps its name so that generic code can infer through it. After a pipe, that name says little.
type Expanded<T> = T extends CompileError ? T : { [Key in keyof T]: T[Key] };
