// Functor, Monad and traverse, written once for every container, then composed and transformed.
import type { Apply, ArrayTemplate, Compose, PromiseTemplate, Template, TypeClass } from 'metakind';

type Container = Template<[unknown]>;

interface Functor<F extends Container> extends TypeClass<F> {
  map<A, B>(source: Apply<F, [A]>, change: (value: A) => B): Apply<F, [B]>;
}

interface Monad<F extends Container> extends Functor<F> {
  of<A>(value: A): Apply<F, [A]>;
  chain<A, B>(source: Apply<F, [A]>, next: (value: A) => Apply<F, [B]>): Apply<F, [B]>;
}

type Maybe<T> = { found: true; value: T } | { found: false };
interface MaybeTemplate extends Container {
  type: Maybe<this[0]>;
}

const arrays: Functor<ArrayTemplate> = { map: (items, change) => items.map(change) };

const maybes: Monad<MaybeTemplate> = {
  of: (value) => ({ found: true, value }),
  map: (maybe, change) => (maybe.found ? { found: true, value: change(maybe.value) } : maybe),
  chain: (maybe, next) => (maybe.found ? next(maybe.value) : maybe),
};

const promises: Monad<PromiseTemplate> = {
  of: async (value) => value,
  map: async (promise, change) => change(await promise),
  chain: (promise, next) => promise.then(next),
};

// Runs a step for each item in turn, and collects the results inside the monad.
function traverse<F extends Container>(monad: Monad<F>) {
  return <A, B>(items: A[], step: (item: A) => Apply<F, [B]>): Apply<F, [B[]]> =>
    items.reduce(
      (soFar, item) =>
        monad.chain(soFar, (done) => monad.map(step(item), (last) => [...done, last])),
      monad.of<B[]>([]),
    );
}

// Two functors, one inside the other, are a functor.
function nest<F extends Container, G extends Container>(
  outer: Functor<F>,
  inner: Functor<G>,
): Functor<Compose<F, G>> {
  return { map: (source, change) => outer.map(source, (each) => inner.map(each, change)) };
}

// A monad transformer: any monad, with a way to stop early added.
function withMaybe<F extends Container>(base: Monad<F>): Monad<Compose<F, MaybeTemplate>> {
  return {
    map: nest(base, maybes).map,
    of: (value) => base.of(maybes.of(value)),
    chain: <A, B>(source: Apply<F, [Maybe<A>]>, next: (value: A) => Apply<F, [Maybe<B>]>) =>
      base.chain(source, (maybe) => (maybe.found ? next(maybe.value) : base.of<Maybe<B>>(maybe))),
  };
}

const ages = new Map([
  ['Ada', 36],
  ['Alan', 41],
]);

async function ageOf(name: string): Promise<Maybe<number>> {
  const value = ages.get(name);
  return value === undefined ? { found: false } : { found: true, value };
}

const lookUpAll = traverse(withMaybe(promises));
const known = await lookUpAll(['Ada', 'Alan'], ageOf); //=> Maybe<number[]>
const partly = await lookUpAll(['Ada', 'Grace'], ageOf);
const texts = nest(maybes, arrays).map(known, (age) => `${age} years`); //=> Maybe<string[]>
console.log(JSON.stringify([texts, partly]));

export function misuse(): Monad<MaybeTemplate> {
  // @ts-expect-error 'Monad<PromiseTemplate>' is not assignable to type 'Monad<MaybeTemplate>'
  return promises;
}

// Prints:
// [{"found":true,"value":["36 years","41 years"]},{"found":false}]
