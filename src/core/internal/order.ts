import type { CompileError } from '../compile-error.js';
import type { HasIndexKey } from './keys.js';

/** `A < B` for two literals of one kind: numbers, bigints or strings. */
export type IsLess<A, B> =
  A extends unknown ?
    B extends unknown ?
      false extends IsLiteral<A> | IsLiteral<B> ?
        CompileError<
          'only literals have an order: pass literal types, or a comparator of your own',
          [A, B]
        >
      : A extends string ? TextLess<`${A}`, `${B & string}`>
      : NumberLess<`${A & Printable}`, `${B & Printable}`>
    : never
  : never;

type Printable = string | number | bigint;

/** Whether `T` is one string, number or bigint, and no pattern of them. */
export type IsLiteral<T> =
  T extends Printable ?
    HasIndexKey<`~${T}`> extends true ?
      false
    : true
  : false;

type TextLess<A, B> =
  B extends `${infer RightFirst}${infer RightRest}` ?
    A extends `${infer LeftFirst}${infer LeftRest}` ?
      LeftFirst extends RightFirst ?
        TextLess<LeftRest, RightRest>
      : CharacterLess<LeftFirst, RightFirst>
    : true
  : false;

// Every ASCII character goes before every other one.
type CharacterLess<A extends string, B extends string> =
  Ascii extends `${infer UpToA}${A}${string}` ?
    UpToA extends `${string}${B}${string}` ?
      false
    : true
  : Ascii extends `${string}${B}${string}` ? false
  : CompileError<'these strings first differ outside ASCII: pass a comparator of your own', [A, B]>;

type Ascii =
  '\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0a\x0b\x0c\x0d\x0e\x0f\x10\x11\x12\x13\x14\x15\x16\x17\x18\x19\x1a\x1b\x1c\x1d\x1e\x1f !"#$%&\'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\x7f';

/** `A < B` for two numbers as they print. */
export type NumberLess<A, B> =
  A extends `-${infer Left}` ?
    B extends `-${infer Right}` ?
      MagnitudeLess<Right, Left>
    : true
  : B extends `-${string}` ? false
  : MagnitudeLess<A, B>;

type MagnitudeLess<A, B> =
  Band<A> extends Band<B> ?
    [A, B] extends (
      [`${infer LeftDigits}e${infer LeftPower}`, `${infer RightDigits}e${infer RightPower}`]
    ) ?
      LeftPower extends RightPower ? TextLess<LeftDigits, RightDigits>
      : LeftPower extends `-${string}` ? DecimalLess<RightPower, LeftPower>
      : DecimalLess<LeftPower, RightPower>
    : DecimalLess<A, B>
  : CharacterLess<Band<A>, Band<B>>;

// A number prints with an exponent only below 1e-6, and from 1e21 on.
type Band<Text> =
  Text extends '0' ? 'a'
  : Text extends `${string}e-${string}` ? 'b'
  : Text extends `${string}e+${string}` ? 'd'
  : Text extends 'Infinity' ? 'e'
  : 'c';

// The longer whole part is the larger. Of two that are as long, the text decides.
type DecimalLess<A, B, Left = WholePart<A>, Right = WholePart<B>> =
  Left extends `${string}${infer LeftRest}` ?
    Right extends `${string}${infer RightRest}` ?
      DecimalLess<A, B, LeftRest, RightRest>
    : false
  : Right extends '' ? TextLess<A, B>
  : true;

type WholePart<Text> = Text extends `${infer Whole}.${string}` ? Whole : Text;
