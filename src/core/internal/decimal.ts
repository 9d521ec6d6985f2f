export type Digit = keyof Successor | '9';

interface Successor {
  '0': '1';
  '1': '2';
  '2': '3';
  '3': '4';
  '4': '5';
  '5': '6';
  '6': '7';
  '7': '8';
  '8': '9';
}

/** One more than a decimal string. The empty string counts as zero. */
export type Increment<Decimal> =
  Decimal extends `${infer Tens}9` ? `${Increment<Tens>}0`
  : Decimal extends `${infer Tens}${keyof Successor}` ?
    Decimal extends `${Tens}${infer Units extends keyof Successor}` ?
      `${Tens}${Successor[Units]}`
    : never
  : '1';

/** Whether `N` is `number` or `any`. Asked as text, because `number` fits any member of an enum. */
export type IsWideNumber<N extends number> = `${number}` extends `${N}` ? true : false;

/** Whether `N` is a literal such as `0` or `12`. */
export type IsCount<N extends number> =
  `${N}` extends `-${string}` ? false
  : IsWideNumber<N> extends true ? false
  : `${N}` extends `${bigint}` ? true
  : false;

/** A string of as many characters as a decimal string says. Joining two adds them. */
export type Tally<Decimal, Tens extends string = ''> =
  Decimal extends `${infer Leading extends Digit}${infer Rest}` ?
    Tally<Rest, `${Twice<Twice<Twice<Tens>>>}${Twice<Tens>}${Strokes[Leading]}`>
  : Tens;

type Twice<Text extends string> = `${Text}${Text}`;

type Strokes = [
  '',
  '|',
  '||',
  '|||',
  '||||',
  '|||||',
  '||||||',
  '|||||||',
  '||||||||',
  '|||||||||',
];

/** The decimal strings from `'0'` up to, but not including, `Decimal`. */
export type Below<Decimal, Prefix extends string = '', Smaller extends string = never> =
  Decimal extends `${infer Leading extends Digit}${infer Rest}` ?
    Below<
      Rest,
      `${Prefix}${Leading}`,
      Append<Smaller, Digit> | Append<Prefix, DigitsBelow[Leading]>
    >
  : Smaller;

type Append<Tens extends string, Units extends string> =
  Tens extends '0' ? Units : `${Tens}${Units}`;

interface DigitsBelow {
  '0': never;
  '1': '0';
  '2': DigitsBelow['1'] | '1';
  '3': DigitsBelow['2'] | '2';
  '4': DigitsBelow['3'] | '3';
  '5': DigitsBelow['4'] | '4';
  '6': DigitsBelow['5'] | '5';
  '7': DigitsBelow['6'] | '6';
  '8': DigitsBelow['7'] | '7';
  '9': DigitsBelow['8'] | '8';
}
