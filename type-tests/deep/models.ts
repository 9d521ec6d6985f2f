// The models that the tests of `Json` and the `Deep` types share.
import type { List } from 'immutable';
import type { Template } from 'metakind';

export type Id = string & { brand: 'id' };

export enum Level {
  Low,
  High,
}

export declare class Money {
  #cents: number;
  rates: { at: Date }[];
  toJSON(): string;
}

export declare class Account {
  private hash: string;
  readonly id: Id;
  opened?: Date;
  roles: string[];
  close(at: Date): void;
}

/** One of each kind of thing that is left whole. Each has data in it that must not be touched. */
export interface Whole {
  id: Id;
  level: Level;
  call: { (at: Date): Date; last?: Date };
  anyCall: Function;
  pattern: RegExp;
  bytes: Uint8Array;
  failure: Error;
  file: File;
  link: URL;
  node: HTMLInputElement;
  socket: WebSocket;
  event: MouseEvent;
  stream: import('node:stream').Readable;
  price: Money;
  byValueOf: { valueOf(): number; at?: Date };
  byTextValue: { valueOf(): string; at?: Date };
  byFlagValue: { valueOf(): boolean; at?: Date };
  byBigValue: { valueOf(): bigint; at?: Date };
  frozenCall: { (): void; readonly last?: readonly Date[] };
  feed: AsyncIterable<1> & { unread?: { readonly n?: 1 } };
  subject: { subscribe(): void; pipe(): void; last?: { readonly n?: 1 } };
  byToPrimitive: { [Symbol.toPrimitive](): string; at?: Date };
  byNullableText: { toJSON(key: string): string | null; at?: Date };
  byTag: { [Symbol.toStringTag]: 'Span'; at?: Date };
  byBsonTag: { _bsontype: 'Long'; at?: Date };
  registered: Quote;
  unregistered: List<{ n?: 1 }>;
}

export interface Quote {
  quoteCurrency: string;
  at?: Date;
}

export interface Folder {
  name: string;
  at: Date;
  children: Folder[];
  parent?: Folder;
}

export type Loose = Date | Loose[] | { [key: string]: Loose };
export type Formula = Date | ['not', Formula] | ['=', Formula, Formula] | ['and', ...Formula[]];
export type Trie = Map<string, Trie | Date>;
export type Endless = [1, 2, 3, 4, Endless | Date];

/** A registered generic of each sort: with private members, with methods alone, with both, and plain. */
export declare class Safe<T> {
  private content: T;
  openSafe(): T;
}
export interface Lookup<Key, Value> {
  get(key: Key): Value;
  has(key: Key): boolean;
  lookUpAll(): Value[];
}
export interface Page<T> {
  pageItems: T[];
  fetched: bigint;
  first(): T;
}
export interface Labelled<T extends { length: number }> {
  labelledValue: T;
}
export interface Named<T extends { name: string }> {
  readNamed(): T;
}
export interface Pile<T> extends Array<T> {
  pileName: string;
}

interface PileTemplate extends Template<[unknown]> {
  type: Pile<this[0]>;
}
interface SafeTemplate extends Template<[unknown]> {
  type: Safe<this[0]>;
}
interface LookupTemplate extends Template<[unknown, unknown]> {
  type: Lookup<this[0], this[1]>;
}
interface PageTemplate extends Template<[unknown]> {
  type: Page<this[0]>;
}
interface LabelledTemplate extends Template<[{ length: number }]> {
  type: Labelled<this[0]>;
}
interface NamedTemplate extends Template<[{ name: string }]> {
  type: Named<this[0]>;
}

declare module 'metakind' {
  interface OpaqueRegistry {
    'deep/Quote': Quote;
  }
  interface TemplateRegistry {
    'deep/Pile': PileTemplate;
    'deep/Safe': SafeTemplate;
    'deep/Lookup': LookupTemplate;
    'deep/Page': PageTemplate;
    'deep/Labelled': LabelledTemplate;
    'deep/Named': NamedTemplate;
  }
}

/** The compiler's identity. It tells `readonly` and `any`, and is cheap on platform objects. */
export type Same<A, B> =
  (<Probe>() => Probe extends A ? 1 : 2) extends <Probe>() => Probe extends B ? 1 : 2 ? true
  : false;

/** Compiles only for `true`. */
export declare function holds<_Claim extends true>(): void;
