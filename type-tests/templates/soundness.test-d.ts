// What must be rejected is generated in tests/template-soundness.test.mjs.
import { expectTypeOf } from 'expect-type';
import type {
  _1,
  Apply,
  ArrayTemplate,
  Constant,
  Flow,
  Identity,
  IsSame,
  Lambda,
  MapTemplate,
  ReadonlyArrayTemplate,
  SetTemplate,
  Template,
} from 'metakind';
import { test } from 'vitest';

type Unary = Template<[unknown]>;
interface Source<F extends Unary> {
  read<T>(key: T): Apply<F, [T]>;
}
interface Nullable extends Unary {
  type: this[0] | null;
}
interface Wire extends Unary {
  type: this[0] extends Date ? string : this[0];
}
interface WireAgain extends Unary {
  type: this[0] extends Date ? string : this[0];
}
interface Flipped extends Template<[unknown, unknown]> {
  type: Map<this[1], this[0]>;
}
interface Echo extends Template<[string]> {
  type: this[0];
}
type Fits<A, B> = [A] extends [B] ? true : false;

test('what is sound stays assignable', () => {
  expectTypeOf<
    [
      Fits<Source<Identity>, Source<Nullable>>,
      Fits<Source<ArrayTemplate>, Source<ReadonlyArrayTemplate>>,
      Fits<Source<Lambda<Set<_1>>>, Source<SetTemplate>>,
      Fits<Source<Flow<[SetTemplate, Identity]>>, Source<SetTemplate>>,
      Fits<Source<Wire>, Source<WireAgain>>,
      Fits<Source<any>, Source<Wire>>,
      Fits<Source<Wire>, Source<any>>,
    ][number]
  >().toEqualTypeOf<true>();
});

test('a conditional body is compared by both of its branches', () => {
  expectTypeOf<Fits<Source<Identity>, Source<Wire>>>().toEqualTypeOf<false>();
});

test('a template may be the bound of others, within its constraints', () => {
  interface ToText extends Template<[string]> {
    type: string;
  }
  interface ToNumber extends Template<[string]> {
    type: number;
  }
  expectTypeOf<
    [Fits<Echo | Identity, ToText>, Fits<Constant<1>, Constant<number>>]
  >().toEqualTypeOf<[true, true]>();
  expectTypeOf<[Fits<Echo, ToNumber>, Fits<ToText, Echo>]>().toEqualTypeOf<[false, false]>();
});

test('IsSame tells templates apart by what they take and give', () => {
  expectTypeOf<
    [IsSame<Flipped, MapTemplate>, IsSame<Echo, Identity>, IsSame<Wire, WireAgain>]
  >().toEqualTypeOf<[false, false, true]>();
});
