// `Json` and the `Deep` types on other packages' published types. Every line must compile.
import type { IncomingMessage } from 'node:http';
import type { Readable } from 'node:stream';
import type { Instant, LocalDate } from '@js-joda/core';
import type { Temporal } from '@js-temporal/polyfill';
import { BaseEntity, Collection } from '@mikro-orm/core';
import type { Opt } from '@mikro-orm/core';
import type BigNumber from 'bignumber.js';
import type { Dayjs } from 'dayjs';
import type { Decimal } from 'decimal.js';
import type { DateTime, Duration } from 'luxon';
import type { AssertNoAny, AssertNoError, AssertSame, Deep, Json, Template } from 'metakind';
import type { Moment } from 'moment';
import { model, Schema } from 'mongoose';
import type { HydratedDocument, mongo } from 'mongoose';
import type { ComponentProps, ReactNode } from 'react';

interface WrittenAsText {
  dayjs: Dayjs;
  moment: Moment;
  luxon: DateTime<true>;
  duration: Duration<true>;
  joda: LocalDate | Instant;
  temporal: Temporal.Instant | Temporal.PlainDate;
  decimal: Decimal;
  big: BigNumber;
  id: mongo.ObjectId;
  uuid: mongo.UUID;
  link: URL;
}

interface Values extends WrittenAsText {
  decimal128: mongo.Decimal128;
  long: mongo.Long;
  buffer: Buffer;
  stream: Readable;
  message: IncomingMessage;
  timer: NodeJS.Timeout;
  file: File;
  request: Request;
  form: FormData;
  signal: AbortSignal;
  input: HTMLInputElement;
  window: Window;
}

export type ValuesStayWhole = [
  AssertSame<Json<WrittenAsText>, Record<keyof WrittenAsText, string>>,
  AssertSame<Deep.Readonly<Values>, Readonly<Values>>,
  AssertSame<Deep.Writable<Readonly<Values>>, Values>,
  AssertSame<Deep.Partial<Values>, Partial<Values>>,
  AssertSame<Deep.Required<Partial<Values>>, Values>,
  AssertSame<Deep.Replace<Values, Date | bigint, string>, Values>,
  AssertSame<Deep.Replace<Values, null, undefined>, Values>,
  AssertSame<
    Deep.Replace<[Decimal, mongo.ObjectId, Dayjs], Decimal | mongo.ObjectId, 0>,
    [0, 0, Dayjs]
  >,
];

// Entities that reach one another, with private members.
class Author {
  private hash = '';
  born!: Date & Opt;
  fee!: Decimal;
  books = new Collection<Book>(this);
  best?: Book;
}

class Book extends BaseEntity {
  printed!: Date;
  author!: Author;
}

interface CollectionTemplate extends Template<[object, object]> {
  type: Collection<this[0], this[1]>;
}

declare module 'metakind' {
  interface TemplateRegistry {
    '@mikro-orm/core/Collection': CollectionTemplate;
  }
}

type Row = Deep.Replace<Author, Date, string>;

export type Entities = [
  AssertSame<Json<Author>['born' | 'fee'], string>,
  AssertSame<Json<Author>['books'][number]['printed'], string>,
  AssertSame<keyof Json<Author>, 'born' | 'fee' | 'books' | 'best'>,
  AssertSame<NonNullable<Row['best']>['author']['born'], string>,
  AssertSame<Row['books'][number]['printed'], string>,
  AssertSame<Row['fee'], Decimal>,
  AssertSame<Deep.Readonly<Author>, Author>,
];

export const patch: Deep.Partial<Author> = { best: { author: { born: new Date() } } };
// @ts-expect-error A decimal is given whole.
export const halfAFee: Deep.Partial<Author> = { best: { author: { fee: {} } } };

// Mongoose documents, from an interface and from a schema.
type User = HydratedDocument<{ born: Date; tags: string[]; boss?: mongo.ObjectId }>;

const Post = model('Post', new Schema({ edits: [{ at: { type: Date, required: true } }] }));
type PostDocument = InstanceType<typeof Post>;

export type Documents = [
  AssertSame<Json<User>, { _id: string; __v: number; born: string; tags: string[]; boss?: string }>,
  AssertSame<Json<PostDocument>['edits'][number]['at' | '_id'], string>,
  AssertNoAny<Json<PostDocument>>,
  AssertNoError<Json<PostDocument>>,
  AssertSame<Deep.Replace<User, Date, string>['born'], string>,
  AssertSame<Deep.Replace<User, Date, string>['_id'], mongo.ObjectId>,
  AssertSame<Deep.Replace<PostDocument, Date, string>['edits'][number]['at'], string>,
  AssertSame<Deep.Readonly<User>['tags'], readonly string[]>,
];

export const edit: Deep.Partial<User> = { tags: ['new'] };

// A `ReactNode` holds itself through `Iterable`, and through a promise.
declare const props: ComponentProps<'div'>;
export const frozenProps: Deep.Readonly<typeof props> = props;
export const someProps: Deep.Partial<typeof props> = props;
export const children: ReactNode = frozenProps.children;
export type Markup = [
  AssertNoError<Deep.Readonly<{ body: ReactNode }>>,
  AssertSame<Deep.Replace<{ at: Date; body: ReactNode }, Date, 0>, { at: 0; body: ReactNode }>,
];
