import type { Deep } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';
import { holds } from './models.js';
import type * as M from './models.js';
import type { Same } from './models.js';

test('every property is optional, and no element is', () => {
  holds<Same<Deep.Partial<{ readonly a: { b: 1 }[] }>, { readonly a?: { b?: 1 }[] }>>();
  holds<Same<Deep.Partial<readonly { b: 1 }[]>, readonly { b?: 1 }[]>>();
  holds<Same<Deep.Partial<readonly [{ b: 1 }, 2]>, readonly [{ b?: 1 }, 2]>>();
  holds<Same<Deep.Partial<ReadonlySet<{ b: 1 }>>, ReadonlySet<{ b?: 1 }>>>();
  holds<Same<Deep.Partial<[any, unknown, never]>, [any, unknown, never]>>();
});

test('the keys of a map stay whole, even where the values have the same type', () => {
  type Key = { id: 1 };
  holds<Same<Deep.Partial<Map<Key, Key>>, Map<Key, { id?: 1 }>>>();
  holds<Same<Deep.Partial<ReadonlyMap<Key, Key>>, ReadonlyMap<Key, { id?: 1 }>>>();
  holds<Same<Deep.Partial<WeakMap<Key, Key>>, WeakMap<Key, { id?: 1 }>>>();
  holds<Same<Deep.Partial<M.Lookup<Key, Key>>, M.Lookup<Key, { id?: 1 }>>>();
  holds<Same<Deep.Partial<Iterator<Key, Key>>, Iterator<{ id?: 1 }, { id?: 1 }>>>();
});

test('what is no data stays whole, and a class gives its public members', () => {
  holds<Same<Deep.Partial<M.Whole>, Partial<M.Whole>>>();
  holds<Same<Deep.Partial<M.Account>, Partial<M.Account>>>();
});

test('a patch that breaks the constraint of a registered generic is an error', () => {
  expectError<Deep.Partial<M.Named<{ name: string }>>>().toSay<'does not accept'>();
});

test('a registered generic without methods is plain data, whatever its constraint', () => {
  holds<Same<Deep.Partial<M.Labelled<{ length: 1 }>>, { labelledValue?: { length?: 1 } }>>();
});

test('a model can hold a patch of itself', () => {
  interface Config {
    port: number;
    overrides: Deep.Partial<Config>[];
  }
  holds<Same<Config['overrides'][0]['port'], number | undefined>>();
});

test('generic code gives a T or nothing, and cannot take a patch for the whole', () => {
  const all = <Row>(row: Row): Deep.Partial<Row> => row;
  const none = <Row>(): Deep.Partial<Row> => ({});
  // @ts-expect-error A patch is not the thing itself.
  const whole = <Row>(patch: Deep.Partial<Row>): Row => patch;
  // @ts-expect-error The value must fit the property.
  const wrong = <Row extends { id: number }>(): Deep.Partial<Row> => ({ id: 'one' });
  function read<Row extends { size: { x: number } }>(patch: Deep.Partial<Row>, key: keyof Row) {
    const x: number | undefined = patch.size?.x;
    // @ts-expect-error The inner property is optional for every `Row`.
    const sure: number = patch.size!.x;
    return [x, sure, patch[key], { ...patch }];
  }
  return [all, none, whole, wrong, read];
});
