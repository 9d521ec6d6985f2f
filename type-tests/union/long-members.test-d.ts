import { expectTypeOf } from 'expect-type';
import type { Union } from 'metakind';
import { test } from 'vitest';

type Tenfold<Text extends string> = `${Twice<Twice<Twice<Text>>>}${Twice<Text>}`;
type Twice<Text extends string> = `${Text}${Text}`;
type Long = Tenfold<Tenfold<Tenfold<'xy'>>>;

test('a long string is read only as far as it takes to place it', () => {
  expectTypeOf<Union.ToList<`b${Long}` | `a${Long}`>>().toEqualTypeOf<[`a${Long}`, `b${Long}`]>();
});
