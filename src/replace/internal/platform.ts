// The objects that a browser or Node makes: blobs, streams, requests and their like. Each kind is
// recognised by a few of its methods. So this works without `lib.dom` or `@types/node`, and for
// another package's own `Blob` or `Response`.
import type { NamedKeys } from '../../core/internal/keys.js';
import type { Overloads } from '../../core/internal/overloads.js';
import type { Primitive } from '../../core/internal/primitive.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { StepValue } from './collections.js';

/**
 * A blob, a stream, a request or a response, or one of the objects that they hold.
 *
 * @example
 * type Yes = File extends PlatformObject ? true : false; //=> true
 * type No = { size: number; name: string } extends PlatformObject ? true : false; //=> false
 */
export type PlatformObject = Shapes[PlatformKind];

/** An object that sends events. Its listeners may have the user's types, so `Replace` reads it all. */
export interface EventTargetLike {
  addEventListener: Function;
  dispatchEvent: Function;
}

/** A DOM node or a window. The whole of `lib.dom` can be reached from one. */
export type DomObject = EventTargetLike &
  ({ nodeType: number; ownerDocument: unknown } | { window: object; document: object });

/** A web stream that delivers values. All its methods are generic in them, so it cannot be rebuilt. */
export type WebReadable = Shapes['readable'];

type PlatformKind = keyof Shapes;

// A few members that tell each kind from a user's model. Each kind needs a line in `Classes` too.
// `Json` and the `Deep` types leave these kinds whole as well.
interface Shapes {
  blob: { arrayBuffer: Function; slice: Function; size: number };
  body: { arrayBuffer: Function; json: Function; bodyUsed: boolean };
  readable: { getReader: Function; pipeTo: Function };
  writable: { getWriter: Function; abort: Function; locked: boolean };
  writer: { releaseLock: Function; write: Function; desiredSize: unknown };
  nodeStream:
    | { removeListener: Function; on: Function; pipe: Function }
    | { removeListener: Function; on: Function; write: Function; end: Function };
  fields: { append: Function; has: Function; get(name: string): string | Shapes['blob'] | null };
  url: { searchParams: Shapes['fields']; href: string; toJSON: Function };
  signal: { addEventListener: Function; aborted: boolean };
  event: { stopImmediatePropagation: Function; preventDefault: Function };
}

// The classes of each kind, as the program declares them. Their members are the standard ones.
interface Classes<Globals> {
  blob: InstanceOf<Globals, 'Blob' | 'File'>;
  body: InstanceOf<Globals, 'Request' | 'Response'>;
  readable: InstanceOf<Globals, 'ReadableStream'>;
  writable: InstanceOf<Globals, 'WritableStream'>;
  writer: InstanceOf<Globals, 'WritableStreamDefaultWriter'>;
  // Node's stream classes are not global, but standard input has the members of them all.
  nodeStream: Globals extends { process: { stdin: infer Input } } ? Input : never;
  fields: InstanceOf<Globals, 'Headers' | 'FormData' | 'URLSearchParams'>;
  url: InstanceOf<Globals, 'URL'>;
  signal: InstanceOf<Globals, 'AbortSignal'>;
  event: InstanceOf<Globals, 'Event'>;
}

type InstanceOf<Globals, Name> =
  Name extends keyof Globals ?
    Globals[Name] extends { prototype: infer Instance } ?
      Instance
    : never
  : never;

type KindOf<T, Kind extends PlatformKind = PlatformKind> =
  Kind extends unknown ?
    T extends Shapes[Kind] ?
      Kind
    : never
  : never;

/**
 * The keys of the members that a subtype adds to a platform object.
 *
 * @example
 * type None = UserKeys<File>; //=> never
 * type Added = UserKeys<File & { taken: Date }>; //=> 'taken'
 */
export type UserKeys<T> = keyof T & (SealedUserKeys<T> & Record<string, unknown>)[WhenKnown<T>];

interface SealedUserKeys<in out T> {
  result: Exclude<KeysBeyond<T, Classes<typeof globalThis>[KindOf<T>]>, NodeSubclassKeys<T>>;
}

// What Node's own transform, file and HTTP streams add. Standard input is none of them.
interface NodeSubclasses {
  _transform: Function;
  _flush: Function;
  close: (callback: () => void) => unknown;
  socket: Shapes['nodeStream'] | null;
  connection: Shapes['nodeStream'] | null;
}

type NodeSubclassKeys<T, Key = keyof T & keyof NodeSubclasses> =
  Key extends keyof T & keyof NodeSubclasses ?
    [T, T[Key]] extends [Shapes['nodeStream'], NodeSubclasses[Key]] ?
      Key
    : never
  : never;

// Where the program declares no class of the kind, the methods are taken for the platform's.
type KeysBeyond<T, Standard> =
  [Standard] extends [never] ? DataKeys<T, keyof T>
  : | Exclude<string extends keyof T ? NamedKeys<T> : keyof T, KeysOfAny<Standard>>
    | Retyped<T, Standard>;

type KeysOfAny<Each> = Each extends unknown ? keyof Each : never;

type DataKeys<T, Key extends keyof T> =
  Key extends unknown ?
    T[Key] extends Function ?
      never
    : Key
  : never;

// A `Request` has no `status`, so `Request & { status: Date }` only shares a name with `Response`.
type Retyped<T, Standard> =
  Standard extends unknown ? RetypedAt<T, Standard, keyof T & keyof Standard> : never;

type RetypedAt<T, Standard, Key extends keyof T & keyof Standard> =
  Key extends unknown ?
    Standard[Key] extends Primitive ?
      T[Key] extends Standard[Key] | undefined ?
        never
      : Key
    : never
  : never;

/**
 * What passes through the methods of a platform object, where its type says so: the chunk of a
 * stream, or the JSON of a request or a response.
 *
 * @example
 * type Parsed = Payload<Response & { json(): Promise<Date> }>; //=> Date
 * type None = Payload<Response>; //=> never
 */
export type Payload<T> = T extends Shapes['body'] ? ResultsOf<T['json']> : Chunk<T>;

/**
 * What a stream delivers or takes, or `never` if its type does not say.
 *
 * @example
 * type Days = Chunk<ReadableStream<Date>>; //=> Date
 * type Untyped = Chunk<ReadableStream>; //=> never
 */
export type Chunk<T> =
  T extends Shapes['readable'] ? WrittenTo<FirstParameter<T['pipeTo']>>
  : T extends Shapes['writable'] ? WrittenTo<T>
  : T extends Shapes['writer'] ? WrittenBy<T>
  : T extends Shapes['nodeStream'] ? NodeChunk<T>
  : never;

type WrittenTo<Writable> =
  Writable extends { getWriter(): infer Writer } ? WrittenBy<Writer> : never;

type WrittenBy<Writer> =
  Writer extends { write(chunk?: infer Value): unknown } ? Known<Value> : never;

// A subtype gives its chunks a type by declaring one of these members again. `null` ends a stream,
// and every stream takes text and bytes.
type NodeChunk<T extends { on: Function }> =
  | (T extends { [Symbol.asyncIterator](): { next(): infer Step } } ?
      Known<StepValue<Awaited<Step>>>
    : never)
  | (T extends { read(): infer Value } ? NonNullable<Known<Value>> : never)
  | (T extends { write: infer Write } ? Exclude<Known<FirstParameter<Write>>, string | Uint8Array>
    : never)
  | Heard<Overloads<T['on']>[number][0]>;

type Heard<Params> =
  Params extends ['data', infer Listener] ? Known<FirstParameter<Listener>> : never;

type FirstParameter<F> = F extends (first: infer First, ...rest: never) => any ? First : never;

type ResultsOf<F, Each = Overloads<F>[number]> =
  Each extends [unknown, infer Result] ? Known<Awaited<Result>> : never;

// `never` for `any` and `unknown`, which say nothing of what passes through.
type Known<T> = void | symbol | object extends T ? never : T;
