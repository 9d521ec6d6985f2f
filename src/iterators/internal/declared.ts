import type { CompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { Nullish } from '../../core/internal/primitive.js';
import type { AnyOneOf } from '../../core/internal/union.js';
import type { Category } from '../category.js';
import type { IteratorTraitsRegistry } from '../registry.js';

/**
 * The traits that the registry declares for one range, as an object, or `'nothing'`. A bad entry
 * declares every trait to be the error.
 */
export type Declared<Range> =
  0 extends 1 & NoInfer<Range> ? TraitsOfAny
  : Range extends Nullish ? 'nothing'
  : Entries<Range> extends never ? 'nothing'
  : Merged<Entries<Range>>;

type Entries<Range> = IteratorTraitsRegistry<Range>[keyof IteratorTraitsRegistry<never>];

interface TraitsOfAny {
  value: any;
  return: any;
  next: any;
  iterator: any;
  category: Category;
  async: boolean;
}

type Trait = keyof TraitsOfAny;

type Merged<Entry> =
  false extends IsWellFormed<Entry> ?
    Failing<
      'bad entry in IteratorTraitsRegistry: give an object with some of value, return, next, iterator, category and async, or never',
      Entry
    >
  : false extends Agree<Entry, Entry> ?
    Failing<
      'entries of IteratorTraitsRegistry disagree about this type: remove or narrow one',
      Entry
    >
  : {
      [Key in KeysOfEach<Entry>]: AnyOneOf<Boxed<Entry, Key>> extends [infer Given] ? Given : never;
    };

type Failing<Message extends string, Entry> = Record<Trait, CompileError<Message, Entry>>;

type IsWellFormed<Entry> =
  Entry extends object & Partial<TraitsOfAny> ?
    keyof Entry extends Trait ?
      true
    : false
  : false;

type Agree<One, Other> =
  One extends unknown ?
    Other extends unknown ?
      AgreeOn<One, Other, keyof One & keyof Other>
    : never
  : never;

type AgreeOn<One, Other, Key extends keyof One & keyof Other> =
  Key extends unknown ? Identical<One[Key], Other[Key]> : never;

type KeysOfEach<Entry> = Entry extends unknown ? keyof Entry : never;

type Boxed<Entry, Key> =
  Entry extends unknown ?
    Key extends keyof Entry ?
      [Entry[Key]]
    : never
  : never;
