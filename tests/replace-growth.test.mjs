// Generics that lead to ever larger instances of themselves. Without the guards in
// src/replace/internal/search/growth.ts, the compiler does not finish this program.
import { expect, test } from 'vitest';
import { checkSource } from '../scripts/scratch.mjs';

const source = `
import type { Replace } from 'metakind';
interface Near<T> { value: T; a: Near<T[]>; b: Near<Set<T>>; c: Near<[T]>; d: Near<{ of: T }> }
interface Far<T> { value: T; past: { others: { a: Far<[T]>; b: Far<T[]> } } }
declare const near: Replace<Near<number>, Date, string>;
declare const far: Replace<Far<number>, Date, string>;
declare const dated: Replace<Far<Date>, Date, string>;
const numbers: number[][] = [near.a.value, far.past.others.b.value];
const texts: string[] = dated.past.others.b.value;`;

test('the search gives up on them, and the result is still right', async () => {
  expect(await checkSource(source, '7.1')).toEqual({ ok: true, output: '' });
});
