import type { Deep } from 'metakind';
import { test } from 'vitest';
import { holds } from './models.js';
import type { Same } from './models.js';

type Days = Date | Days[];
type Lists<T> = Extract<T, readonly unknown[]>;

test('for a union, it is the result of the change that it names', () => {
  holds<Same<Exclude<Deep.Recursive<Days, 'json'>, unknown[]>, string>>();
  holds<Same<Exclude<Lists<Deep.Recursive<Days, [Date, 0]>>[number], unknown[]>, 0>>();
  holds<Same<keyof Lists<Deep.Recursive<Days, 'readonly'>>, keyof (readonly 1[])>>();
  holds<Same<keyof Lists<Deep.Recursive<Days, 'writable'>>, keyof 1[]>>();
});

test('for a type that is no union, it has the values of that result and no others', () => {
  type Nest = Nest[];
  const empty: Deep.Recursive<Nest, 'readonly'> = [[], [[]]];
  // @ts-expect-error A number is no list.
  const counted: Deep.Recursive<Nest, 'readonly'> = [[1]];
  holds<Same<keyof typeof empty, keyof (readonly 1[])>>();
  return counted;
});
