import { expectTypeOf } from 'expect-type';
import type { Dir, Dirent } from 'node:fs';
import type { Interface } from 'node:readline';
import type { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import type Denque from 'denque';
import type Immutable from 'immutable';
import type * as Sdsl from 'js-sdsl';
import type { LRUCache } from 'lru-cache';
import type * as Mnemonist from 'mnemonist';
import type { Subject } from 'rxjs';
import type { Yallist } from 'yallist';
import type { IteratorCategory, KeyType, MappedType, ValueType } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Basics<R> = [ValueType<R>, IteratorCategory<R>];
type Entry<R> = [KeyType<R>, MappedType<R>];

test('Node', () => {
  expectTypeOf<Basics<Buffer>>().toEqualTypeOf<[number, 'contiguous']>();
  expectTypeOf<Basics<Dir>>().toEqualTypeOf<[Dirent, 'input']>();
  expectTypeOf<Basics<Interface>>().toEqualTypeOf<[string, 'input']>();
  expectTypeOf<Basics<Readable>>().toEqualTypeOf<[any, 'input']>();
  expectTypeOf<Basics<ReadableStream<1>>>().toEqualTypeOf<[1, 'input']>();
});

test('DOM', () => {
  expectTypeOf<Basics<NodeListOf<Element>>>().toEqualTypeOf<[Element, 'random-access']>();
  expectTypeOf<Basics<FileList>>().toEqualTypeOf<[File, 'random-access']>();
  expectTypeOf<Basics<HTMLFormElement>>().toEqualTypeOf<[Element, 'random-access']>();
  expectTypeOf<Basics<FileSystemDirectoryHandle>[1]>().toEqualTypeOf<'input'>();
  expectTypeOf<Entry<FormData>>().toEqualTypeOf<[string, FormDataEntryValue]>();
  expectTypeOf<Entry<URLSearchParams>>().toEqualTypeOf<[string, string]>();
  expectError<ValueType<Storage>>().toSay<'not a range'>();
  expectError<ValueType<Text>>().toSay<'not a range'>();
});

test('the iterators of a Map', () => {
  expectTypeOf<Basics<ReturnType<Map<1, 2>['entries']>>>().toEqualTypeOf<[[1, 2], 'input']>();
});

test('a length without an index is not random access', () => {
  expectTypeOf<Basics<Yallist<1>>>().toEqualTypeOf<[1, 'forward']>();
  expectTypeOf<Basics<Sdsl.Vector<1>>>().toEqualTypeOf<[1, 'forward']>();
  expectTypeOf<Basics<Mnemonist.LinkedList<1>>>().toEqualTypeOf<[1, 'forward']>();
});

test('a lazy sequence has no certain size', () => {
  expectTypeOf<Basics<Immutable.Seq.Indexed<1>>>().toEqualTypeOf<[1, 'input']>();
});

test('maps', () => {
  expectTypeOf<Entry<LRUCache<'key', 1>>>().toEqualTypeOf<['key', 1]>();
  expectTypeOf<Entry<Mnemonist.BiMap<'key', 1>>>().toEqualTypeOf<['key', 1]>();
  expectTypeOf<Entry<Immutable.Map<'key', 1>>>().toEqualTypeOf<['key', 1]>();
});

test('lists and sets with has and get are not maps', () => {
  expectTypeOf<KeyType<Immutable.List<[number, string]>>>().toEqualTypeOf<number>();
  expectTypeOf<KeyType<Immutable.List<1>>>().toEqualTypeOf<number>();
  expectTypeOf<KeyType<Immutable.Set<[1, 2]>>>().toEqualTypeOf<[1, 2]>();
  expectError<MappedType<Immutable.List<[number, unknown]>>>().toSay<'not a map'>();
  expectError<MappedType<Immutable.List<any>>>().toSay<'not a map'>();
});

test('what follows no protocol', () => {
  expectError<ValueType<Denque<1>>>().toSay<'IteratorTraitsRegistry'>();
  expectError<ValueType<Subject<void>>>().toSay<'not a range'>();
});
