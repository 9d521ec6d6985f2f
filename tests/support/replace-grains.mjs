// What is registered decides how closely the search reads, and the type tests share one registry.
import { expect, test } from 'vitest';
import { tsc } from '../../scripts/compilers.mjs';
import { checkSource } from '../../scripts/scratch.mjs';

const openUnion = `
import type { ArgsOf, ArrayTemplate, Descend, IsSame, Replace, Template } from 'metakind';
declare class Formula<T> { private result: T }
type Operand<T> = T | Formula<T> | (() => T);
interface OperandTemplate extends Template<[unknown]> { type: Operand<this[0]> }
type OneOrMany<T> = T | T[];
interface OneOrManyTemplate extends Template<[unknown]> { type: OneOrMany<this[0]> }
declare module 'metakind' { interface TemplateRegistry { a: OperandTemplate; b: OneOrManyTemplate } }
type Nested = Date | Nested[];

const results: true[] = null! as [
  IsSame<ArgsOf<Operand<Date | null>>, [Date | null]>,
  IsSame<Replace<Operand<Date>, Date, string>, Operand<string>>,
  IsSame<Replace<{ a?: Operand<boolean> }, boolean, 0>, { a?: Operand<0> }>,
  IsSame<Replace<Operand<Date[]> | null, Date, string>, Operand<string[]> | null>,
  IsSame<Replace<Date | Formula<1>, Date, string>, string | Formula<1>>,
  IsSame<Descend<Operand<1>, ArrayTemplate>, Operand<1[]>>,
];
const nested: Replace<Nested, Date, string> = [[['a']], 'b'];
`;

/** Declares the tests for one compiler. */
export function testGrainsOn(version) {
  test(`on ${version}, the tests of replace/ pass with no union registered`, async () => {
    expect(await tsc(version, 'type-tests/replace')).toEqual({ ok: true, output: '' });
  });

  test(`on ${version}, a union with a bare parameter is rebuilt whole`, async () => {
    expect(await checkSource(openUnion, version)).toEqual({ ok: true, output: '' });
  });
}
