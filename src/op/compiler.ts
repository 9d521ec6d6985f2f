import type { MemberType } from '../core/members.js';
import type { Template } from '../templates/template.js';

/**
 * TypeScript's `Partial` as a template. It makes every property optional.
 *
 * @example
 * type Draft = Pipe<{ id: 1 }, [Op.Partial]>; //=> Partial<{ id: 1 }>
 */
export interface Partial extends Template<[unknown]> {
  readonly type: globalThis.Partial<this[0]>;
}

/**
 * TypeScript's `Required` as a template. It makes every property required.
 *
 * @example
 * type Full = Pipe<{ id?: 1 }, [Op.Required, Op.Get<'id'>]>; //=> 1
 */
export interface Required extends Template<[unknown]> {
  readonly type: globalThis.Required<this[0]>;
}

/**
 * TypeScript's `Readonly` as a template. It makes every property read-only.
 *
 * @example
 * type Point = Pipe<[1, 2], [Op.Readonly]>; //=> readonly [1, 2]
 */
export interface Readonly extends Template<[unknown]> {
  readonly type: globalThis.Readonly<this[0]>;
}

/**
 * TypeScript's `Awaited` as a template. It gives what a promise resolves to.
 *
 * @example
 * type Loaded = Pipe<Promise<Date>, [Op.Awaited]>; //=> Date
 */
export interface Awaited extends Template<[unknown]> {
  readonly type: globalThis.Awaited<this[0]>;
}

/**
 * TypeScript's `NonNullable` as a template. It removes `null` and `undefined`.
 *
 * @example
 * type Known = Pipe<Date | null, [Op.NonNullable]>; //=> Date
 */
export interface NonNullable extends Template<[unknown]> {
  readonly type: globalThis.NonNullable<this[0]>;
}

/**
 * TypeScript's `Extract` as a template. It keeps some members of a union.
 *
 * @typeParam Wanted - The type that a member must be assignable to.
 * @example
 * type Text = Pipe<'a' | 1, [Op.Extract<string>]>; //=> 'a'
 */
export interface Extract<Wanted> extends Template<[unknown]> {
  readonly type: globalThis.Extract<this[0], Wanted>;
}

/**
 * TypeScript's `Exclude` as a template. It removes some members of a union.
 *
 * @typeParam Unwanted - The type that a member must not be assignable to.
 * @example
 * type NoText = Pipe<'a' | 1, [Op.Exclude<string>]>; //=> 1
 */
export interface Exclude<Unwanted> extends Template<[unknown]> {
  readonly type: globalThis.Exclude<this[0], Unwanted>;
}

/**
 * TypeScript's `Omit` as a template. It removes some properties.
 *
 * @typeParam Key - The names of the properties to remove.
 * @example
 * type Left = Pipe<{ id: 1; at: 2 }, [Op.Omit<'id'>, Op.KeyOf]>; //=> 'at'
 */
export interface Omit<Key extends PropertyKey> extends Template<[unknown]> {
  readonly type: globalThis.Omit<this[0], Key>;
}

/**
 * TypeScript's `Pick` as a template. It keeps some properties.
 *
 * @typeParam Key - The names of the properties to keep.
 * @throws `the type has no member`, if the argument lacks one of them.
 * @example
 * type Kept = Pipe<{ id: 1; at: 2 }, [Op.Pick<'id'>, Op.KeyOf]>; //=> 'id'
 */
export interface Pick<Key extends PropertyKey> extends Template<[MayHave<Key>]> {
  readonly type: [Key] extends [keyof this[0]] ? globalThis.Pick<this[0], Key>
  : MemberType<this[0], globalThis.Exclude<Key, keyof this[0]>>;
}

/**
 * TypeScript's `Uppercase` as a template. It takes a string type.
 *
 * @example
 * type Loud = Pipe<'get', [Op.Uppercase]>; //=> 'GET'
 */
export interface Uppercase extends Template<[string]> {
  readonly type: globalThis.Uppercase<this[0]>;
}

/**
 * TypeScript's `Lowercase` as a template. It takes a string type.
 *
 * @example
 * type Quiet = Pipe<'GET', [Op.Lowercase]>; //=> 'get'
 */
export interface Lowercase extends Template<[string]> {
  readonly type: globalThis.Lowercase<this[0]>;
}

/**
 * TypeScript's `Capitalize` as a template. It takes a string type.
 *
 * @example
 * type Title = Pipe<'name', [Op.Capitalize]>; //=> 'Name'
 */
export interface Capitalize extends Template<[string]> {
  readonly type: globalThis.Capitalize<this[0]>;
}

/**
 * TypeScript's `Uncapitalize` as a template. It takes a string type.
 *
 * @example
 * type Field = Pipe<'Name', [Op.Uncapitalize]>; //=> 'name'
 */
export interface Uncapitalize extends Template<[string]> {
  readonly type: globalThis.Uncapitalize<this[0]>;
}

/**
 * TypeScript's `Parameters` as a template. It takes the type of a function.
 *
 * @example
 * type Takes = Pipe<(id: number) => void, [Op.Parameters]>; //=> [id: number]
 */
export interface Parameters extends Template<[(...args: any) => any]> {
  readonly type: globalThis.Parameters<this[0]>;
}

/**
 * TypeScript's `ReturnType` as a template. It takes the type of a function.
 *
 * @example
 * type Gives = Pipe<() => Date, [Op.ReturnType]>; //=> Date
 */
export interface ReturnType extends Template<[(...args: any) => any]> {
  readonly type: globalThis.ReturnType<this[0]>;
}

/**
 * TypeScript's `ConstructorParameters` as a template. It takes the type of a class.
 *
 * @example
 * type Takes = Pipe<new (id: 1) => Date, [Op.ConstructorParameters]>;
 * //=> [id: 1]
 */
export interface ConstructorParameters extends Template<[abstract new (...args: any) => any]> {
  readonly type: globalThis.ConstructorParameters<this[0]>;
}

/**
 * TypeScript's `InstanceType` as a template. It takes the type of a class.
 *
 * @example
 * type Made = Pipe<DateConstructor, [Op.InstanceType]>; //=> Date
 */
export interface InstanceType extends Template<[abstract new (...args: any) => any]> {
  readonly type: globalThis.InstanceType<this[0]>;
}

/**
 * The operator `keyof` as a template. It gives the names of the properties.
 *
 * @example
 * type Names = Pipe<{ id: 1 }, [Op.KeyOf]>; //=> 'id'
 */
export interface KeyOf extends Template<[unknown]> {
  readonly type: keyof this[0];
}

/**
 * Indexing, `T[Key]`, as a template. It gives the type of one property.
 *
 * @typeParam Key - The name of the property.
 * @throws `the type has no member`, if the argument lacks it.
 * @example
 * type Id = Pipe<{ id: bigint }, [Op.Get<'id'>]>; //=> bigint
 */
export interface Get<Key extends PropertyKey> extends Template<[MayHave<Key>]> {
  readonly type: MemberType<this[0], Key>;
}

// The compiler rejects a type that has none of the keys, unless it has no members at all.
type MayHave<Key extends PropertyKey> = { readonly [Name in Key]?: unknown };
