import type * as Deep from '../deep/index.js';
import type { Template } from '../templates/template.js';

/** {@link Deep.Readonly}, waiting for its subject. */
export interface Readonly extends Template<[unknown]> {
  readonly type: Deep.Readonly<this[0]>;
}

/** {@link Deep.Writable}, waiting for its subject. */
export interface Writable extends Template<[unknown]> {
  readonly type: Deep.Writable<this[0]>;
}

/** {@link Deep.Partial}, waiting for its subject. */
export interface Partial extends Template<[unknown]> {
  readonly type: Deep.Partial<this[0]>;
}

/** {@link Deep.Required}, waiting for its subject. */
export interface Required extends Template<[unknown]> {
  readonly type: Deep.Required<this[0]>;
}

/**
 * {@link Deep.Replace}, waiting for its subject.
 *
 * @typeParam From - What to replace.
 * @typeParam To - What to put in its place.
 */
export interface Replace<From, To> extends Template<[unknown]> {
  readonly type: Deep.Replace<this[0], From, To>;
}
