import type { Present } from '../../core/internal/present.js';
import type { Callable } from '../../core/internal/primitive.js';
import type { Anatomy, Signature } from './anatomy.js';
import type { RegisteredMatches } from '../../rebind/internal/lookup.js';
import type { ArgumentsOf, Match } from '../../rebind/internal/match.js';
import type { Hit, Target } from './target.js';

/** Marks a target in a union of types. Unlike a string, it is assignable to no object type. */
export type Found = void;

/**
 * {@link Found} if `T` or a member of it is a target, and the members that could hold one. Only
 * objects are kept, since `any`, `unknown` or `string` would swallow the rest of a union. The
 * arguments of a registered union come too, as its members may keep them private.
 */
export type Visit<T, Targets extends Target> =
  Hit<T, Targets> extends never ?
    unknown extends T ?
      never
    : VisitMembers<T, Targets> | ArgumentsOf<RegisteredMatches<NonNullable<T>>>
  : Found;

type VisitMembers<T, Targets extends Target> =
  T extends object ?
    Hit<T, Targets> extends never ?
      T
    : Found
  : Hit<T, Targets> extends never ? never
  : Found;

/**
 * A visit to all that `T` holds. Its methods are looked through at once: they are the bulk of a
 * large type, and would make the unions of a search ten times as long.
 */
export type Neighbours<T, Targets extends Target> =
  T extends unknown ? ThroughCalls<Children<T, Anatomy<T>, Targets>, Targets> : never;

type ThroughCalls<T, Targets extends Target> =
  T extends Callable ? Children<T, Anatomy<T>, Targets> : T;

type Children<T, Parts, Targets extends Target> =
  Parts extends 'members' ? VisitProperties<T, Targets>
  : Parts extends 'array' ? VisitElements<T, Targets>
  : Parts extends Match ? VisitElements<Parts['args'], Targets>
  : Parts extends Signature ?
    | Visit<Parts['this'], Targets>
    | Visit<Parts['result'], Targets>
    | VisitElements<Parts['params'], Targets>
    | ([keyof T] extends [never] ? never : VisitProperties<T, Targets>)
  : never;

type VisitElements<Elements, Targets extends Target> =
  VisitEach<Elements, Targets> extends infer Visited extends readonly unknown[] ? Visited[number]
  : never;

type VisitEach<T, Targets extends Target> = { [Key in keyof T]: Visit<Present<T, Key>, Targets> };

// Indexing by `keyof` reads an index signature alone, and skips the named members beside it.
type VisitProperties<T, Targets extends Target, Keys extends keyof T = keyof T> =
  {} extends Record<Keys, 0> ? VisitKeys<T, Keys, Targets> | VisitKeys<T, NamedKeys<T>, Targets>
  : VisitKeys<T, Keys, Targets>;

type VisitKeys<T, Key extends keyof T, Targets extends Target> =
  Key extends unknown ? Visit<Present<T, Key>, Targets> : never;

type NamedKeys<T> = keyof T &
  keyof { [Key in keyof T as {} extends Record<Key, 0> ? never : Key]: 0 };
