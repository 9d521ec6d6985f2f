import type { Blob as NodeBlob } from 'node:buffer';
import type { EventEmitter } from 'node:events';
import type { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import type { Duplex, Readable, Writable } from 'node:stream';
import type { ReadableStream as NodeWebStream } from 'node:stream/web';
import { expectTypeOf } from 'expect-type';
import type { Observable } from 'rxjs';
import { test } from 'vitest';
import type { Chunk, PlatformObject, UserKeys } from '../../src/replace/internal/platform.js';

type Standard =
  | Blob
  | File
  | NodeBlob
  | Request
  | Response
  | Headers
  | FormData
  | URLSearchParams
  | URL
  | AbortSignal
  | Event
  | ReadableStream<Date>
  | NodeWebStream<Date>
  | Readable
  | Writable
  | Duplex
  | Socket
  | NodeJS.ReadableStream
  | NodeJS.WritableStream;

type EachUserKeys<T> = T extends unknown ? UserKeys<T> : never;

test('a platform object is told by its methods', () => {
  expectTypeOf<Exclude<Standard | IncomingMessage, PlatformObject>>().toBeNever();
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
  expectTypeOf<UserKeys<Response & { json(): Promise<Date> }>>().toEqualTypeOf<'json'>();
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
