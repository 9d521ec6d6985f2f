// The built package as a consumer imports it, and what it must reject.
import type * as M from 'metakind';
import { anyRange, dispatch, inserter, iteratorCategory } from 'metakind/runtime';
import { expectError, expectType } from 'tsd';

declare function use<T>(): T;
declare class Ring<V> {
  peekAt(index: number): V;
}
interface RingTemplate extends M.Template<[unknown]> {
  type: Ring<this[0]>;
}
interface Upper extends M.Template<[string]> {
  type: Uppercase<this[0]>;
}
interface Join extends M.Template<[string, string]> {
  type: `${this[0]}${this[1]}`;
}
declare module 'metakind' {
  interface TemplateRegistry {
    'tests/Ring': RingTemplate;
  }
  interface IteratorTraitsRegistry<T> {
    'tests/Ring': T extends Ring<infer V> ? { value: V } : never;
  }
}

// Both entry points resolve, and the registries can be augmented through the package's name.
expectType<Ring<Date>>(use<M.Rebind<Ring<1>, [Date]>>());
expectType<Date>(use<M.ValueType<Ring<Date>>>());
expectType<Iterable<Date>>(anyRange([new Date()]));

// Templates
expectError(use<M.Apply<Upper, [1]>>());
expectError(use<M.Apply<M.MapTemplate, [1]>>());
expectError(use<M.Apply<M.SetTemplate, [1, 2]>>());
expectError(use<M.Apply<Date, [1]>>());
expectError(use<M.Apply<M.SetTemplate | Upper, [1]>>());
expectError(use<M.Bind<M.WeakMapTemplate, [string]>>());
expectError(use<M.Bind<M.SetTemplate, [1, 2]>>());
expectError(use<M.BindBack<Join, [1]>>());
expectError(use<M.Pipe<1, [Date]>>());
expectError(use<M.Apply<M.Lambda<[M._1, M._2]>, [1]>>());

// Predicates and concepts
expectError(use<M.Satisfies<1, M.MapTemplate>>());
expectError(use<M.Concept<'Broken', { 'no predicate': true }>>());
expectError(use<M.Explain<1, M.SameAs<1>>>());
expectError(use<M.If<'yes', 1, 2>>());
expectError(use<M.RangeOf<number, 'fast'>>());

// Lists
expectError(use<M.List.Size<Set<1>>>());
expectError(use<M.List.Transform<['a', 1], Upper>>());
expectError(use<M.List.Filter<['a', 1], Upper>>());
expectError(use<M.List.Fold<['a'], 1, Join>>());
expectError(use<M.List.Fold<[1], 'a', Join>>());
expectError(use<M.List.Sort<[1], M.SameAs<1>>>());
expectError(use<M.List.Concat<[1]>>());

// The run-time functions
expectError(iteratorCategory(42));
expectError(anyRange(new Ring<1>()));
expectError(anyRange(use<AsyncGenerator<1>>()));
expectError(dispatch([1], { forward: () => 1 }));
expectError(dispatch([1], { input: (items: Iterable<string>) => items }));
expectError(inserter(new Uint8Array(1)));
expectError(inserter(use<ReadonlyMap<1, 2>>()));
expectError(inserter(new Map<string, number>())(['a', 'b']));
