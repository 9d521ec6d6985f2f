import type { Template } from '../../../templates/internal/constraint.js';
import type { AnyRule } from '../rule.js';
import type { Signature } from '../signatures.js';
import type { Properties } from './objects.js';
import type { Elements, Substitute } from './substitute.js';

/** A function or a constructor with its signatures, and any properties, substituted. */
export type RebuiltFunction<F, Parts extends Signature, R extends AnyRule, With extends Template> =
  [keyof F] extends [never] ? Signatures<Parts, R, With>
  : Signatures<Parts, R, With> & Properties<F, R, With>;

type Signatures<Parts extends Signature, R extends AnyRule, With extends Template> =
  Parts['kind'] extends 'call' ? Call<Parts, R, With>
  : 'call' extends Parts['kind'] ?
    Call<Extract<Parts, Signature<'call'>>, R, With> &
      Construct<Exclude<Parts, Signature<'call'>>, R, With>
  : Construct<Parts, R, With>;

type Call<Part extends Signature, R extends AnyRule, With extends Template> =
  unknown extends Part['this'] ?
    (...args: Params<Part, R, With>) => Substitute<Part['result'], R, With>
  : (
      this: Substitute<Part['this'], R, With>,
      ...args: Params<Part, R, With>
    ) => Substitute<Part['result'], R, With>;

type Construct<Part extends Signature, R extends AnyRule, With extends Template> =
  Part['kind'] extends 'new' ?
    new (...args: Params<Part, R, With>) => Substitute<Part['result'], R, With>
  : abstract new (...args: Params<Part, R, With>) => Substitute<Part['result'], R, With>;

type Params<Part extends Signature, R extends AnyRule, With extends Template> = Extract<
  Elements<Part['params'], R, With, []>,
  readonly unknown[]
>;
