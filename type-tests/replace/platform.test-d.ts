import type { Blob as NodeBlob } from 'node:buffer';
import type { EventEmitter } from 'node:events';
import type { ReadStream } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex, PassThrough, Readable, Writable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { expectTypeOf } from 'expect-type';
import type { _1, Apply, ArrayTemplate, Descend, Lambda, Replace } from 'metakind';
import type { Observable } from 'rxjs';
import { test } from 'vitest';
import type { SameReference } from '../../src/core/internal/identical.js';
import type {
  Chunk,
  Payload,
  PlatformObject,
  UserKeys,
} from '../../src/replace/internal/platform.js';
import { expectError } from '../expect-error.js';

type Standard =
  | Blob
  | File
  | Request
  | Response
  | Headers
  | FormData
  | URLSearchParams
  | URL
  | AbortSignal
  | Event
  | ReadableStream<Date>
  | Readable
  | Writable
  | Duplex
  | PassThrough
  | Socket
  | NodeJS.ReadableStream
  | NodeJS.WritableStream;

// These have members that the global classes lack, under an older `lib.dom` at least.
type Extended = NodeBlob | NodeWebStream<1> | IncomingMessage | ServerResponse | ReadStream;

declare class Secret {
  private state: 1;
}

type Text<T> = Replace<T, Date, string>;
type EachUserKeys<T> = T extends unknown ? UserKeys<T> : never;

test('a platform object is told by its methods', () => {
  expectTypeOf<Exclude<Standard | Extended, PlatformObject>>().toBeNever();
  type LookAlike =
    | { size: number; type: string; name: string }
    | { getReader(id: string): Date }
    | { append(key: string, at: Date): void; has(key: string): boolean; get(key: string): Date }
    | Record<string, () => void>
    | Observable<Date>
    | EventEmitter;
  expectTypeOf<Extract<LookAlike, PlatformObject>>().toBeNever();
});

test('only what a subtype adds, or types anew, belongs to the user', () => {
  expectTypeOf<EachUserKeys<Standard>>().toBeNever();
  expectTypeOf<UserKeys<File & { taken: Date }>>().toEqualTypeOf<'taken'>();
  expectTypeOf<UserKeys<Request & { status: Date }>>().toEqualTypeOf<'status'>();
  expectTypeOf<UserKeys<Readable & { timeout: Date }>>().toEqualTypeOf<'timeout'>();
  expectTypeOf<Payload<Response & { json(): Promise<Date> }>>().toEqualTypeOf<Date>();
});

test('the chunk of a stream', () => {
  interface Rows extends Readable {
    [Symbol.asyncIterator](): AsyncIterableIterator<'iterated'>;
    read(size?: number): 'read' | null;
  }
  type Heard = { on(event: 'data', listener: (row: 'heard') => void): void };
  interface Sink extends Writable {
    write(row: Date): boolean;
  }
  expectTypeOf<Chunk<ReadableStream<Date | null>>>().toEqualTypeOf<Date | null>();
  expectTypeOf<Chunk<NodeWebStream<1> | WritableStream<2>>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<Chunk<Rows>>().toEqualTypeOf<'iterated' | 'read'>();
  expectTypeOf<Chunk<Readable & Heard>>().toEqualTypeOf<'heard'>();
  expectTypeOf<Chunk<Sink>>().toEqualTypeOf<Date>();
  expectTypeOf<Chunk<Readable | Writable | ReadableStream | Blob>>().toBeNever();
});

test('Replace leaves them whole, whatever the platform has in its own members', () => {
  type Changed<T, From> =
    T extends unknown ?
      SameReference<Replace<T, From, 'new'>, T> extends true ?
        never
      : T
    : never;
  expectTypeOf<Changed<Standard | Extended, null>>().toBeNever();
  expectTypeOf<Changed<Standard, number>>().toBeNever();
  expectTypeOf<Changed<Standard, any>>().toBeNever();
  expectTypeOf<Changed<Standard, never>>().toBeNever();
  expectTypeOf<Changed<File | Request | Readable | Headers | URL, string>>().toBeNever();
  expectTypeOf<Changed<File & { note: string | null }, null>>().not.toBeNever();
});

test('a member that the user added is replaced, and the object is still of its kind', () => {
  interface Scan extends File {
    note: string | null;
    retake(at: Date): void;
  }
  expectTypeOf<Text<File & { taken: Date }>>().toEqualTypeOf<File & { taken: string }>();
  expectTypeOf<Replace<Scan, null, undefined>>().toExtend<File>();
  expectTypeOf<Replace<Scan, string, 1>['note' | 'name']>().toEqualTypeOf<1 | null | string>();
  expectTypeOf<Parameters<Text<Scan>['retake']>>().toEqualTypeOf<[at: string]>();
  expectTypeOf<Text<IncomingMessage & { user: { born: Date } }>['user']>().toEqualTypeOf<{
    born: string;
  }>();
  expectTypeOf<Text<Readable & { close(at: Date): void; socket: Date }>['socket']>().toBeString();
  expectTypeOf<Text<CustomEvent<Date>>['detail']>().toBeString();
});

test('so is what passes through it', () => {
  interface Typed<T> extends Response {
    json(): Promise<T>;
  }
  interface Rows extends Readable {
    read(size?: number): { at: Date } | null;
  }
  type Parsed = Replace<Typed<{ note: string | null }>, null, undefined>;
  expectTypeOf<ReturnType<Parsed['json']>>().toEqualTypeOf<Promise<{ note: string | undefined }>>();
  expectTypeOf<Parsed['body']>().toEqualTypeOf<Response['body']>();
  expectTypeOf<ReturnType<Text<Rows>['read']>>().toEqualTypeOf<{ at: string } | null>();
  type Writer = ReturnType<Replace<WritableStream<1 | null>, null, 2>['getWriter']>;
  expectTypeOf<Exclude<Parameters<Writer['write']>[0], undefined>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<Writer['desiredSize']>().toEqualTypeOf<number | null>();
});

test('a stream of From that cannot be rebuilt is an error', () => {
  type Cursor = Readable & Secret & { read(): Date };
  expectError<Text<{ days: ReadableStream<{ at: Date }> }>['days']>().toSay<'TemplateRegistry'>();
  expectError<Text<Cursor>>().toSay<'this collection cannot be rewritten'>();
  expectError<Apply<Lambda<{ days: ReadableStream<_1> }>, [Date]>>().toSay<'placeholder'>();
});

test('Descend changes only the members that the user added', () => {
  expectTypeOf<SameReference<Descend<File, ArrayTemplate>, File>>().toEqualTypeOf<true>();
  expectTypeOf<Descend<File & { taken: 1 }, ArrayTemplate>['taken' | 'name']>().toEqualTypeOf<
    1[] | string
  >();
});
