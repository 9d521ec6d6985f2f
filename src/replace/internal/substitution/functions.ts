import type { Signature } from '../anatomy.js';
import type { Elements, Properties, Substitute } from './substitute.js';
import type { Target } from '../target.js';

/** A function or a constructor with its signature, and any properties, substituted. */
export type RebuiltFunction<
  T,
  Parts extends Signature,
  Targets extends Target,
  With extends unknown[],
> =
  [keyof T] extends [never] ? Call<Parts, Targets, With>
  : Call<Parts, Targets, With> & Properties<T, Targets, With>;

type Call<Parts extends Signature, Targets extends Target, With extends unknown[]> =
  Parts['kind'] extends 'new' ?
    new (...args: Params<Parts, Targets, With>) => Substitute<Parts['result'], Targets, With>
  : unknown extends Parts['this'] ?
    (...args: Params<Parts, Targets, With>) => Substitute<Parts['result'], Targets, With>
  : (
      this: Substitute<Parts['this'], Targets, With>,
      ...args: Params<Parts, Targets, With>
    ) => Substitute<Parts['result'], Targets, With>;

type Params<Parts extends Signature, Targets extends Target, With extends unknown[]> = Extract<
  Elements<Parts['params'], Targets, With, []>,
  readonly unknown[]
>;
