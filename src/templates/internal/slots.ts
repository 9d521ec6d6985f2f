import type { UseDefault } from '../../defaults/use-default.js';
import type { Template } from './constraint.js';
import type { PendingArgument } from './pending.js';

/**
 * The body of `F` for `Arguments`, with no check. In the intersection `this` is the whole of it,
 * and the slots override the template's index signature. Intersecting with the tuple itself would
 * instantiate every array method.
 */
export type Instantiate<F extends Template, Arguments extends readonly unknown[]> = (F &
  Slots<Arguments>)['type'];

/** `Instantiate<F, [First]>`, for hot paths: it builds no tuple unless the body asks for one. */
export type InstantiateOne<F extends Template, First> = (F & OneSlot<First>)['type'];

/** `Instantiate<F, [First, Second]>`, for hot paths. */
export type InstantiateTwo<F extends Template, First, Second> = (F &
  TwoSlots<First, Second>)['type'];

interface Slots<Arguments extends readonly unknown[]> {
  readonly [-1]: Arguments;
  readonly 0: Slot<Arguments, 0>;
  readonly 1: Slot<Arguments, 1>;
  readonly 2: Slot<Arguments, 2>;
  readonly 3: Slot<Arguments, 3>;
  readonly 4: Slot<Arguments, 4>;
  readonly 5: Slot<Arguments, 5>;
  readonly 6: Slot<Arguments, 6>;
  readonly 7: Slot<Arguments, 7>;
}

type Slot<Arguments extends readonly unknown[], Index extends number> =
  `${Index}` extends keyof Arguments ? Arguments[Index]
  : number extends Arguments['length'] ? Arguments[Index] | UseDefault
  : UseDefault;

// Written out, because a mapped base would be instantiated at every use.
interface AllButTwoOmitted {
  readonly 2: UseDefault;
  readonly 3: UseDefault;
  readonly 4: UseDefault;
  readonly 5: UseDefault;
  readonly 6: UseDefault;
  readonly 7: UseDefault;
}

interface AllButOneOmitted extends AllButTwoOmitted {
  readonly 1: UseDefault;
}

/** The slots for a list that is known to hold one argument. */
export interface OnlySlot<Arguments extends readonly unknown[]> extends AllButOneOmitted {
  readonly [-1]: Arguments;
  readonly 0: Arguments[0];
}

interface OneSlot<First> extends AllButOneOmitted {
  readonly [-1]: [First];
  readonly 0: First;
}

interface TwoSlots<First, Second> extends AllButTwoOmitted {
  readonly [-1]: [First, Second];
  readonly 0: First;
  readonly 1: Second;
}

interface Applied {
  readonly [-1]: readonly unknown[];
}

/** `Args<Self>` for a body that spreads it. Before the template is applied it is an open list. */
export type Forwarded<Self extends Template> = Self extends Applied ? Self[-1] : PendingArgument[];

/** `Self[Index]`, but `any` before the template is applied, so that every instance fits its `type`. */
export type SlotOrAny<Self extends Template, Index extends number> =
  Self extends Applied ? Self[Index] : any;
