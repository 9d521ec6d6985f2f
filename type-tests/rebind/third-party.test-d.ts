import { expectTypeOf } from 'expect-type';
import type { Stats } from 'node:fs';
import type Immutable from 'immutable';
import type { LRUCache } from 'lru-cache';
import type { BehaviorSubject, Observable, ReplaySubject } from 'rxjs';
import type { z } from 'zod';
import type { IsSame, Default, UseDefault, Template, Rebind, RebindAt, Replace } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface OrderedMapTemplate extends Template<[unknown, unknown]> {
  type: Immutable.OrderedMap<this[0], this[1]>;
}
interface StackTemplate extends Template<[unknown]> {
  type: Immutable.Stack<this[0]>;
}
interface ObservableTemplate extends Template<[unknown]> {
  type: Observable<this[0]>;
}
interface ReplayTemplate extends Template<[unknown]> {
  type: ReplaySubject<this[0]>;
}
interface CacheTemplate extends Template<[key: {}, value: {}, context?: unknown]> {
  type: LRUCache<this[0], this[1], Default<this[2], unknown>>;
}
interface SchemaArrayTemplate extends Template<[z.ZodType]> {
  type: z.ZodArray<this[0]>;
}
interface NodeListTemplate extends Template<[Node]> {
  type: NodeListOf<this[0]>;
}
declare module 'metakind' {
  interface TemplateRegistry {
    'immutable/OrderedMap': OrderedMapTemplate;
    'immutable/Stack': StackTemplate;
    'rxjs/Observable': ObservableTemplate;
    'rxjs/ReplaySubject': ReplayTemplate;
    'lru-cache/LRUCache': CacheTemplate;
    'zod/ZodArray': SchemaArrayTemplate;
    'dom/NodeListOf': NodeListTemplate;
  }
}

test('generics with constraints, defaults and private members are rebound', () => {
  expectTypeOf<RebindAt<Immutable.OrderedMap<1, 2>, 1, 3>>().toEqualTypeOf<
    Immutable.OrderedMap<1, 3>
  >();
  expectTypeOf<Rebind<ReplaySubject<1>, [2]>>().toEqualTypeOf<ReplaySubject<2>>();
  expectTypeOf<Rebind<LRUCache<1, 2, 3>, ['k', 'v', UseDefault]>>().toEqualTypeOf<
    LRUCache<'k', 'v'>
  >();
  expectTypeOf<Rebind<z.ZodArray<z.ZodString>, [z.ZodNumber]>>().toEqualTypeOf<
    z.ZodArray<z.ZodNumber>
  >();
  expectTypeOf<Rebind<NodeListOf<Element>, [Text]>>().toEqualTypeOf<NodeListOf<Text>>();
});

test('their constraints hold, and their subclasses are their own', () => {
  expectError<Rebind<LRUCache<1, 2>, [null]>>().toSay<'does not accept'>();
  expectError<Rebind<NodeListOf<Element>, [string]>>().toSay<'does not accept'>();
  expectError<Rebind<BehaviorSubject<1>, [2]>>().toSay<'unknown template'>();
});

test('Replace goes through them', () => {
  expectTypeOf<Replace<Observable<Immutable.Stack<{ at: Date }>>, Date, string>>().toEqualTypeOf<
    Observable<Immutable.Stack<{ at: string }>>
  >();
});

test('an unregistered collection of From is an error', () => {
  expectError<Replace<Immutable.List<Date>, Date, string>>().toSay<'add it to TemplateRegistry'>();
});

test('Replace ends on large types, and leaves those without From alone', () => {
  expectTypeOf<
    IsSame<
      Replace<{ element: HTMLElement; at: Date }, Date, string>,
      { element: HTMLElement; at: string }
    >
  >().toEqualTypeOf<true>();
  expectTypeOf<Replace<HTMLInputElement, Date, string>['valueAsDate']>().toEqualTypeOf<
    string | null
  >();
  expectTypeOf<Replace<HTMLElement, DOMRect, 1>['getBoundingClientRect']>().toEqualTypeOf<
    () => 1
  >();
  expectTypeOf<
    Replace<
      { input: { nodeType: 1; ownerDocument: null; history: Date[] } },
      Date,
      1
    >['input']['history']
  >().toEqualTypeOf<1[]>();
  expectTypeOf<Replace<Stats, Date, string>['mtime']>().toEqualTypeOf<string>();
});

test('a subclass of a stream of From is an error, although it has private members', () => {
  interface Feed<T> extends BehaviorSubject<T> {
    name: string;
  }
  expectError<Replace<Feed<{ at: Date }>, Date, string>>().toSay<'add it to TemplateRegistry'>();
  expectTypeOf<IsSame<Replace<Feed<1>, Date, string>, Feed<1>>>().toEqualTypeOf<true>();
});
