// Whether a result gets a name decides only how it prints, which no comparison of results can see.
import { test } from 'vitest';
import type { HoldsItself } from '../../src/deep/internal/holds-itself.js';
import type { Part } from '../../src/deep/internal/part.js';
import type { IsShallow } from '../../src/deep/internal/shallow.js';
import type { HasSeveralMembers } from '../../src/core/internal/union.js';
import { holds } from './models.js';
import type * as M from './models.js';
import type { Same } from './models.js';

test('data that ends soon is printed in full', () => {
  type Each<T> = T extends unknown ? IsShallow<T> : never;
  type Ending =
    | { edits: { at: Date }[] }
    | { a: any; b: unknown; c: { d: 1 } }
    | { pair: [M.Money, URL]; call(): M.Folder }
    | { byName: Map<string, Promise<1>> }
    | { price: { toJSON(): { at: Date } } };
  holds<Each<Ending>>();
});

test('data that may hold itself gets a name, whatever it is held by', () => {
  interface Beside {
    other: unknown;
    next: Beside;
  }
  interface Mapped {
    next: Map<string, Mapped>;
  }
  interface Paired {
    next: [any, Paired];
  }
  interface Locked {
    next: M.Safe<Locked>;
  }
  interface Told {
    next: { toJSON(): Told };
  }
  interface Telling {
    next: Telling;
    toJSON(): { id: 1 };
  }
  type Each<T> = T extends unknown ? IsShallow<T> : never;
  holds<Same<Each<M.Folder | Beside | Mapped | Paired | Locked | Told | Telling>, false>>();
});

// The named form of a type that is no union is a union with its own subtype.
type IsNamed<T, Change = 'writable'> = HasSeveralMembers<Part<T, Change>>;

test('a container that holds itself through up to four others gets a name', () => {
  type Direct = Direct[];
  type Far = Set<Promise<Map<1, Far>>>[];
  holds<IsNamed<Direct>>();
  holds<IsNamed<Far>>();
  holds<Same<IsNamed<1[][][][][][]>, false>>();
  holds<Same<IsNamed<any[]> | IsNamed<Set<unknown>> | IsNamed<Promise<any>>, false>>();
});

test('a union gets a name if one of its members holds itself', () => {
  holds<Same<HoldsItself<M.Loose, 'readonly'>, true>>();
  holds<Same<HoldsItself<Date | Date[][], 'readonly'>, false>>();
});

test('an element of type unknown does not hide the one that holds the tuple', () => {
  type Linked = [unknown, Linked | null];
  holds<Same<HoldsItself<Linked, 'readonly'>, true>>();
});
