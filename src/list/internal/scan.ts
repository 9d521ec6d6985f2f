import type { Increment } from '../../core/internal/decimal.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { Template } from '../../templates/internal/constraint.js';
import type { InstantiateTwo } from '../../templates/internal/slots.js';

/** What a visitor gives for a block: the state so far, and whether to stop. */
export interface Progress<State = unknown, Done = boolean> {
  state: State;
  done: Done;
}

/** Takes the state and a block's prefix: `'4'` is the block of indices `'40'` to `'49'`. */
export interface Visitor extends Template {
  readonly type: Progress;
}

/**
 * The walk that reads lists: carries a state through the blocks of ten indices in order, and stops
 * when the visitor says so. Going by blocks keeps 9,000 elements within the compiler's 1,000 steps.
 */
export type Scan<Keys, Visit extends Visitor, Initial> = SealedScan<
  Keys,
  Visit,
  Initial
>[WhenKnown<Keys>];

interface SealedScan<in out Keys, in out Visit extends Visitor, in out Initial> {
  [undecided: string]: unknown;
  result: ScanFrom<Keys, Visit, Progress<Initial, false>, ''>;
}

type ScanFrom<Keys, Visit extends Visitor, SoFar extends Progress, Prefix extends string> =
  SoFar['done'] extends true ? SoFar['state']
  : `${Prefix}0` extends Keys ?
    ScanFrom<Keys, Visit, InstantiateTwo<Visit, SoFar['state'], Prefix>, Increment<Prefix>>
  : SoFar['state'];
