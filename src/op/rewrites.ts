import type * as Parts from '../rebind/explode.js';
import type * as Arguments from '../rebind/rebind.js';
import type * as Elements from '../rebind/rebind-value.js';
import type * as Exactly from '../replace/replace.js';
import type * as ByRule from '../replace/replace-if.js';
import type * as OneLevel from '../replace/descend.js';
import type * as Patterns from '../replace/match.js';
import type { Template } from '../templates/template.js';
import type { Template as Fitting } from '../templates/internal/constraint.js';

/** {@link Parts.Explode}, waiting for its subject. */
export interface Explode<F extends Fitting = never> extends Template<[unknown]> {
  readonly type: Parts.Explode<this[0], F>;
}

/** {@link Parts.TemplateOf}, waiting for its subject. */
export interface TemplateOf extends Template<[unknown]> {
  readonly type: Parts.TemplateOf<this[0]>;
}

/** {@link Parts.ArgsOf}, waiting for its subject. */
export interface ArgsOf<F extends Fitting = never> extends Template<[unknown]> {
  readonly type: Parts.ArgsOf<this[0], F>;
}

/** {@link Parts.ArgAt}, waiting for its subject. */
export interface ArgAt<Index extends number, F extends Fitting = never> extends Template<
  [unknown]
> {
  readonly type: Parts.ArgAt<this[0], Index, F>;
}

/** {@link Parts.IsSpecializationOf}, waiting for its subject. */
export interface IsSpecializationOf<F extends Fitting> extends Template<[unknown]> {
  readonly proves: unknown;
  readonly type: Parts.IsSpecializationOf<this[0], F>;
}

/** {@link Arguments.Rebind}, waiting for its subject. */
export interface Rebind<
  Args extends readonly unknown[],
  F extends Fitting = never,
> extends Template<[unknown]> {
  readonly type: Arguments.Rebind<this[0], Args, F>;
}

/** {@link Arguments.RebindAt}, waiting for its subject. */
export interface RebindAt<
  Index extends number,
  Argument,
  F extends Fitting = never,
> extends Template<[unknown]> {
  readonly type: Arguments.RebindAt<this[0], Index, Argument, F>;
}

/** {@link Elements.RebindValue}, waiting for its subject. */
export interface RebindValue<Value, F extends Fitting = never> extends Template<[unknown]> {
  readonly type: Elements.RebindValue<this[0], Value, F>;
}

/** {@link Exactly.Replace}, waiting for its subject. */
export interface Replace<From, To> extends Template<[unknown]> {
  readonly type: Exactly.Replace<this[0], From, To>;
}

/** {@link ByRule.ReplaceIf}, waiting for its subject. */
export interface ReplaceIf<P extends Fitting<[never]>, F extends Fitting<[never]>> extends Template<
  [unknown]
> {
  readonly type: ByRule.ReplaceIf<this[0], P, F>;
}

/** {@link OneLevel.Descend}, waiting for its subject. */
export interface Descend<F extends Fitting<[unknown]>> extends Template<[unknown]> {
  readonly type: OneLevel.Descend<this[0], F>;
}

/** {@link Patterns.Match}, waiting for its subject. */
export interface Match<Cases extends readonly Patterns.Case[]> extends Template<[unknown]> {
  readonly type: Patterns.Match<this[0], Cases>;
}
