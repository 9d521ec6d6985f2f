import type { Box, Identical, SameReference } from '../../core/internal/identical.js';
import type { Callable } from '../../core/internal/primitive.js';
import type { OnceDecided } from '../../core/internal/undecided.js';
import type { HasSeveralMembers } from '../../core/internal/union.js';
import type { PendingArgument } from '../../templates/internal/pending.js';
import type { Instantiate } from '../../templates/internal/slots.js';
import type { Template } from '../../templates/internal/constraint.js';
import type { TemplateRegistry } from '../registry.js';
import type { StandardKeys } from './standard.js';

/** Every key that an instance of a registered template may have. */
export type RegisteredKeys = StandardKeys[keyof StandardKeys] | CustomKeys;

/** The same for the custom templates: those that are registered and are not standard. */
export type CustomKeys = CustomEntries<CustomName>['keys'];

/**
 * The registered templates whose instances have exactly the keys `Wanted`. Waiting for those keeps
 * the registry from being unfolded into every use.
 */
export type TemplatesWithKeys<Wanted> =
  [Wanted] extends [unknown] ?
    StandardWithKeys<Wanted> | EachWithKeys<CustomEntries<CustomName>, Wanted>
  : never;

/** The registered templates that give a union with a bare argument, such as `T | T[]`. */
export type OpenUnionTemplates<Trigger> =
  [Trigger] extends [unknown] ? Extract<CustomEntries<CustomName>, { open: true }>['template']
  : never;

/** Whether any of those is registered. */
export type HasOpenUnions = [OpenUnionTemplates<0>] extends [never] ? false : true;

/** Whether a registered template gives a union. It waits for `Trigger`, as the others do. */
export type HasUnionTemplates<Trigger> =
  [Trigger] extends [unknown] ?
    true extends CustomEntries<CustomName>['union'] ?
      true
    : false
  : never;

/**
 * The keys that a type is filed under: for a tuple, those of an array. The intersection makes the
 * keys forget which type they came from, so that the compiler's cache knows them again.
 *
 * @example
 * type Plain = FiledKeys<{ id: 1; at: Date }>; //=> 'id' | 'at'
 * type Position = Extract<FiledKeys<[Date]>, '0'>; //=> never
 */
export type FiledKeys<T> =
  keyof T extends ArrayKey ? Exclude<keyof T & PropertyKey, `${number}`> : keyof T & PropertyKey;

export type ArrayKey = keyof unknown[] | `${number}`;

type CustomName = Exclude<keyof TemplateRegistry, keyof StandardKeys>;

type StandardWithKeys<Wanted, Name extends keyof StandardKeys = keyof StandardKeys> =
  Name extends unknown ?
    NoInfer<Wanted> extends StandardKeys[Name] ?
      StandardKeys[Name] extends Wanted ?
        TemplateRegistry[Name]
      : never
    : never
  : never;

// A template that needs the registry to be applied, such as a `Lambda`, is circular here, and the
// compiler makes it `any`. Reading the entries one by one, with no alias for them all, confines that
// to the one entry; otherwise every lookup would be `any`.
type CustomEntries<Name extends keyof TemplateRegistry> =
  Name extends unknown ?
    unknown extends EntryByName[Name] ?
      never
    : EntryByName[Name]
  : never;

type EntryByName = { [Name in keyof TemplateRegistry]: EntryFor<TemplateRegistry[Name]> };

interface RegistryEntry<F = unknown, Own = PropertyKey, Union = boolean> {
  template: F;
  keys: Own;
  union: Union;
}

// The keys of a union such as `T | T[]` depend on its argument, so it is filed under none.
interface OpenUnionEntry<F> extends RegistryEntry<F, '~metakind/unheard-of', true> {
  open: true;
}

// A body that is a conditional type has no keys until it is applied.
interface ConditionalEntry<F, Body> extends RegistryEntry<F, PropertyKey, false> {
  body: Box<Body>;
}

// The arguments of the sample are pending, because a recursive body need not end for `any`.
type EntryFor<F> = F extends Template ? EntryOf<F, Sample<F, PendingArgument>> : never;

type Sample<F extends Template, A> = Instantiate<F, [A, A, A, A, A, A, A, A]>;

type EntryOf<F, Body> =
  FitsAnything<Body> extends true ? never
  : HasBareArgument<Body> extends true ? OpenUnionEntry<F>
  : IsDecided<keyof Body> extends true ?
    RegistryEntry<
      F,
      FiledKeys<Body>,
      IsDecided<Body> extends true ? HasSeveralMembers<Body> : false
    >
  : IsDecided<Body> extends true ? never
  : // What computes a list or a primitive has no instances of its own.
  Box<Body> extends Box<readonly unknown[]> ? never
  : Box<Body> extends Box<object> ? ConditionalEntry<F, Body>
  : never;

// True of a bare argument, and of a generic that is not installed or is missing from the `lib`.
type FitsAnything<Body> = Box<Body> extends Box<{ '~metakind/unheard-of': 0 }> ? true : false;

type HasBareArgument<Body> = SameReference<Body | PendingArgument, Body>;

type IsDecided<T> = Identical<[T] extends [unknown] ? 0 : 1, 0>;

type EachWithKeys<Each extends RegistryEntry, Wanted> =
  Each extends { body: infer Body } ?
    // Generic code must not see this template: the compiler would apply it to `unknown`.
    OnceDecided<
      Wanted,
      IfSameKeys<Each['template'], ConditionalKeys<Each['template'], Body, Wanted>, Wanted>
    >
  : IfSameKeys<Each['template'], Each['keys'], Wanted>;

type IfSameKeys<F, Own, Wanted> = [Wanted, Own] extends [Own, Wanted] ? F : never;

// Only `any` opens a conditional body, so that is tried last, once the branches look promising.
type ConditionalKeys<F, Body, Wanted> =
  [Wanted, Body] extends [unknown, Box<SharingAKey<Wanted>>] ?
    F extends Template ?
      OpenOnlyToOpen<FiledKeys<Sample<F, AnyOnceKnown<Wanted>>>, Wanted>
    : false
  : false;

// A mapped alias such as `Record` could have any keys, and would claim most object types.
type OpenOnlyToOpen<Own, Wanted> =
  string extends Own ?
    string extends Wanted ?
      Wanted
    : false
  : Own;

type SharingAKey<Wanted> =
  [Wanted] extends [never] ? Callable : { [Key in Wanted & PropertyKey]?: unknown };

// A plain `any` would be applied as soon as the compiler explores the branch.
type AnyOnceKnown<Trigger> = [Trigger] extends [unknown] ? any : never;
