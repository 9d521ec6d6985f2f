import type { MemberType } from '../core/members.js';
import type { Template } from '../templates/template.js';

/** The compiler's `Partial`, waiting for its subject. */
export interface Partial extends Template<[unknown]> {
  readonly type: globalThis.Partial<this[0]>;
}

/** The compiler's `Required`, waiting for its subject. */
export interface Required extends Template<[unknown]> {
  readonly type: globalThis.Required<this[0]>;
}

/** The compiler's `Readonly`, waiting for its subject. */
export interface Readonly extends Template<[unknown]> {
  readonly type: globalThis.Readonly<this[0]>;
}

/** The compiler's `Awaited`, waiting for its subject. */
export interface Awaited extends Template<[unknown]> {
  readonly type: globalThis.Awaited<this[0]>;
}

/** The compiler's `NonNullable`, waiting for its subject. */
export interface NonNullable extends Template<[unknown]> {
  readonly type: globalThis.NonNullable<this[0]>;
}

/** The compiler's `Extract`, waiting for its subject. */
export interface Extract<Wanted> extends Template<[unknown]> {
  readonly type: globalThis.Extract<this[0], Wanted>;
}

/** The compiler's `Exclude`, waiting for its subject. */
export interface Exclude<Unwanted> extends Template<[unknown]> {
  readonly type: globalThis.Exclude<this[0], Unwanted>;
}

/** The compiler's `Omit`, waiting for its subject. */
export interface Omit<Key extends PropertyKey> extends Template<[unknown]> {
  readonly type: globalThis.Omit<this[0], Key>;
}

/** The compiler's `Pick`, waiting for its subject. */
export interface Pick<Key extends PropertyKey> extends Template<[MayHave<Key>]> {
  readonly type: [Key] extends [keyof this[0]] ? globalThis.Pick<this[0], Key>
  : MemberType<this[0], globalThis.Exclude<Key, keyof this[0]>>;
}

/** The compiler's `Uppercase`, waiting for its subject. */
export interface Uppercase extends Template<[string]> {
  readonly type: globalThis.Uppercase<this[0]>;
}

/** The compiler's `Lowercase`, waiting for its subject. */
export interface Lowercase extends Template<[string]> {
  readonly type: globalThis.Lowercase<this[0]>;
}

/** The compiler's `Capitalize`, waiting for its subject. */
export interface Capitalize extends Template<[string]> {
  readonly type: globalThis.Capitalize<this[0]>;
}

/** The compiler's `Uncapitalize`, waiting for its subject. */
export interface Uncapitalize extends Template<[string]> {
  readonly type: globalThis.Uncapitalize<this[0]>;
}

/** The compiler's `Parameters`, waiting for its subject. */
export interface Parameters extends Template<[(...args: any) => any]> {
  readonly type: globalThis.Parameters<this[0]>;
}

/** The compiler's `ReturnType`, waiting for its subject. */
export interface ReturnType extends Template<[(...args: any) => any]> {
  readonly type: globalThis.ReturnType<this[0]>;
}

/** The compiler's `ConstructorParameters`, waiting for its subject. */
export interface ConstructorParameters extends Template<[abstract new (...args: any) => any]> {
  readonly type: globalThis.ConstructorParameters<this[0]>;
}

/** The compiler's `InstanceType`, waiting for its subject. */
export interface InstanceType extends Template<[abstract new (...args: any) => any]> {
  readonly type: globalThis.InstanceType<this[0]>;
}

/** `keyof`, waiting for its subject. */
export interface KeyOf extends Template<[unknown]> {
  readonly type: keyof this[0];
}

/** `T[Key]`, waiting for its subject. */
export interface Get<Key extends PropertyKey> extends Template<[MayHave<Key>]> {
  readonly type: MemberType<this[0], Key>;
}

// The compiler rejects a type that has none of the keys, unless it has no members at all.
type MayHave<Key extends PropertyKey> = { readonly [Name in Key]?: unknown };
