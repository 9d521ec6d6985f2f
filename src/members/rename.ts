import type { IsAny } from '../core/classification.js';
import type { CompileError } from '../core/compile-error.js';
import type { NamedKeys, Spelling } from '../core/internal/keys.js';
import type { Reject } from '../core/internal/reject.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { HasSeveralMembers } from '../core/internal/union.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne } from '../templates/internal/slots.js';
import type { AsObject, Names } from './internal/values.js';

/**
 * Changes the name of each member with a template. `readonly` and `?` are kept.
 *
 * @typeParam T - An object type. The members of a tuple or an array are its elements.
 * @typeParam F - A template that gives the new name for an old one, or `never` to drop the member.
 * @throws `two members get the same name`.
 * @throws `the template must give a key`, if it gives anything but a string, a number, a symbol or
 *   `never`.
 * @example
 * type Env = Members.Rename<{ port: number; host: string }, Op.Uppercase>;
 * //=> { PORT: number; HOST: string }
 */
export type Rename<T extends object, F extends Template<[Names<T>]>> =
  Renamed<T, F> extends unknown ? Bounded<Renamed<T, F>, object> : never;

type Renamed<T, F extends Template> =
  IsAny<T> extends true ? any
  : T extends CompileError ? T
  : WithNewNames<AsObject<T>, F>;

type WithNewNames<T, F extends Template> =
  [Faults<T, F>] extends [never] ? InvariantIn<F, { [Key in keyof T as NewName<F, Key>]: T[Key] }>
  : Faults<T, F>;

type NewName<F extends Template, Key> = Extract<InstantiateOne<F, Key>, PropertyKey>;

type Faults<T, F extends Template> =
  | NoKeys<Names<T> | NamedKeys<T>, F>
  | Clashes<{ [Key in NamedKeys<T> as Spelling<NewName<F, Key>>]: Key }>;

type NoKeys<Key, F extends Template> = Key extends unknown ? NoKey<InstantiateOne<F, Key>> : never;

type NoKey<Name> =
  [Name] extends [PropertyKey] ? never
  : Reject<
      Name,
      'the template must give a key: give a string, a number, a symbol, or never to drop the member'
    >;

type Clashes<OldNames, Name extends keyof OldNames = NamedKeys<OldNames>> =
  Name extends unknown ?
    HasSeveralMembers<OldNames[Name]> extends true ?
      CompileError<
        'two members get the same name: rename them apart, or drop one',
        [name: Name, members: OldNames[Name]]
      >
    : never
  : never;
