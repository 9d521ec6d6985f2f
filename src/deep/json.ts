import type { CompileError } from '../core/compile-error.js';
import type { WhenKnown } from '../core/internal/undecided.js';
import type { UnknownOnceDecided } from './internal/decided.js';
import type { Skipped, WrittenKeys } from './internal/json-keys.js';
import type { AfterToJson } from './internal/to-json.js';
import type { Written } from './internal/written.js';

/**
 * The type of `JSON.parse(JSON.stringify(x))` for an `x` of type `T`: what the other end of a
 * request receives. Where `JSON.stringify` would throw, the result has an error in that place.
 *
 * @typeParam T - The type of the value that is sent.
 * @throws `JSON.stringify throws on a bigint`, in place of a `bigint`.
 * @throws `JSON.stringify gives no text for undefined, a function or a symbol`, if `T` is one.
 * @throws `this type contains itself, or nests generics over 8 deep`, in the place of a recursive
 *   alias that cannot be followed.
 * @example
 * interface Post { at: Date; tags: (string | undefined)[]; send(): void }
 * type Sent = Json<Post>; //=> { at: string; tags: (string | null)[] }
 */
export type Json<T> =
  T extends UnknownOnceDecided<Sealed<T>[WhenKnown<T>]> ?
    | Sealed<T>[WhenKnown<T>]
    | IfSkipped<
        T,
        CompileError<'JSON.stringify gives no text for undefined, a function or a symbol: use null'>
      >[WhenKnown<T>]
  : never;

/**
 * Whatever `JSON.parse` can give.
 *
 * @example
 * const parsed: JsonValue = { ids: [1, null] };
 * const dated: JsonValue = { at: new Date() }; // error: Date
 */
export type JsonValue =
  string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/**
 * Not for direct use. It names what `Json` gives for an object that may hold itself.
 *
 * @typeParam T - The object.
 * @example
 * type At = JsonProperties<{ at: Date }>['at']; //=> string
 */
export type JsonProperties<T> = {
  -readonly [Key in keyof WrittenKeys<T>]: JsonMember<T[Key & keyof T]>;
};

/**
 * Not for direct use. It names what `Json` gives for a property whose type is a type parameter.
 *
 * @typeParam T - The type of the property.
 * @example
 * type At = JsonMember<Date | undefined>; //=> string
 */
export type JsonMember<T> =
  T extends UnknownOnceDecided<Sealed<T>[WhenKnown<T>]> ? Sealed<T>[WhenKnown<T>] : never;

/**
 * Not for direct use. It names what `Json` gives for an element whose type is a type parameter.
 *
 * @typeParam T - The type of the element.
 * @example
 * type At = JsonElement<Date | undefined>; //=> string | null
 */
export type JsonElement<T> =
  T extends UnknownOnceDecided<Sealed<T>[WhenKnown<T>]> ?
    Sealed<T>[WhenKnown<T>] | IfSkipped<T, null>[WhenKnown<T>]
  : never;

// The index signatures are what generic code sees: a `JsonValue`, and no error.
type Sealed<T> = { [undecided: string]: JsonValue } & Result<T>;

interface Result<in out T> {
  result: Written<AfterToJson<T>>;
}

type IfSkipped<T, Instead> = { [undecided: string]: never } & Gap<T, Instead>;

interface Gap<in out T, in out Instead> {
  result: [Extract<AfterToJson<T>, Skipped>] extends [never] ? never : Instead;
}
