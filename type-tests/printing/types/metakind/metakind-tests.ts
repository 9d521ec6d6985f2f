// How results print. The hover is the user interface, so no helper's name may show in it.
import type * as M from './index.js';

// A type alias would print under its own name.
declare function show<T>(): T;

interface Address {
  street: string;
}
interface Person {
  born: Date;
  home: Address;
}
type Outcome<T> = { ok: true; value: T } | { ok: false };
interface OutcomeTemplate extends M.Template<[unknown]> {
  type: Outcome<this[0]>;
}

show<M.AddReadonly<{ a: 1[] }>>(); // $ExpectType { readonly a: 1[]; }
show<M.RemoveReadonly<{ readonly a: 1 }>>(); // $ExpectType { a: 1; }
show<M.AddReadonly<Map<string, Date>>>(); // $ExpectType ReadonlyMap<string, Date>
show<M.MemberType<Person, 'home'>>(); // $ExpectType Address
show<M.EnableIf<false, 1, 'why'>>(); // $ExpectType CompileError<"why", unknown>
show<M.Requires<Person, true>>(); // $ExpectType Person

show<M.ValueType<Map<string, Address>>>(); // $ExpectType [string, Address]
show<M.IteratorTraits<Generator<1, 2, 3>>>(); // $ExpectType { value: 1; return: 2; next: 3; iterator: Generator<1, 2, 3>; category: "input"; async: false; }
show<M.ValueType<Date>>(); // $ExpectType CompileError<"not a range: pass an iterable, an iterator or an array-like, or add the type to IteratorTraitsRegistry", Date>
show<M.ForwardRange<number>>(); // $ExpectType ForwardRange<number>

show<M.Apply<M.MapTemplate, [string, Date]>>(); // $ExpectType Map<string, Date>
show<M.Apply<M.TupleTemplate, [at: Date]>>(); // $ExpectType [at: Date]
show<M.Apply<OutcomeTemplate, [Date]>>(); // $ExpectType Outcome<Date>
show<M.Apply<M.Bind<M.MapTemplate, [string]>, [Date]>>(); // $ExpectType Map<string, Date>
show<M.Apply<M.GeneratorTemplate, [1, M.UseDefault, 3]>>(); // $ExpectType Generator<1, any, 3>
show<M.Apply<M.Lambda<{ items: M._1[] }>, [Date]>>(); // $ExpectType { items: Date[]; }
show<M.Pipe<Date, [M.ArrayTemplate, M.PromiseTemplate]>>(); // $ExpectType Promise<Date[]>
show<M.WithDefaults<{ b: 3 }, { a: 1; b: 2 }, { a: number; b: number }>>(); // $ExpectType { a: 1; b: 3; }
show<M.WithDefaults<[3], [1, 2]>>(); // $ExpectType [3, 2]

show<M.Explode<Map<string, Date>>>(); // $ExpectType { template: MapTemplate; args: [string, Date]; }
show<M.Rebind<Map<string, Date>, [number]>>(); // $ExpectType Map<number, Date>
show<M.Rebind<Outcome<1>, [2], OutcomeTemplate>>(); // $ExpectType Outcome<2>
show<M.Rebind<Date, [1]>>(); // $ExpectType CompileError<"unknown template: add it to TemplateRegistry with npx metakind register, or pass it as the last argument; a subclass needs its own", Date>
show<M.Replace<Person, Date, string>>(); // $ExpectType { born: string; home: Address; }
show<M.Replace<Outcome<1>, Date, string>>(); // $ExpectType Outcome<1>
show<M.Replace<Map<Date, Person[]>, Date, string>>(); // $ExpectType Map<string, { born: string; home: Address; }[]>
show<M.Replace<(at: Date) => [when: Date], Date, string>>(); // $ExpectType (at: string) => [when: string]

show<M.List.Transform<readonly [a: 1], M.SetTemplate>>(); // $ExpectType readonly [a: Set<1>]
show<M.List.Reverse<readonly [a: 1, b: 2]>>(); // $ExpectType [2, 1]
show<M.List.Concat<[[a: 1], [b: 2]]>>(); // $ExpectType [1, 2]
show<M.List.Flatten<[a: [b: 1]]>>(); // $ExpectType [1]
show<M.List.Partition<[1, 'a'], M.ConvertibleTo<string>>>(); // $ExpectType [["a"], [1]]
type Ten<L extends unknown[]> = [...L, ...L, ...L, ...L, ...L, ...L, ...L, ...L, ...L, ...L];
show<M.List.Unique<[0, ...Ten<Ten<Ten<[0]>>>]>>(); // $ExpectType CompileError<"the list has more than 1000 elements: split it", unknown>
show<M.List.Unique<1[]>>(); // $ExpectType CompileError<"the list has no fixed length: pass a tuple without optional or rest elements", 1[]>
