// A class configured by policies. C++: named template parameters, use_default, mp_bind_front.
import type {
  Apply,
  Bind,
  Constant,
  Identity,
  MapTemplate,
  NamedArgs,
  Template,
  UseDefault,
  WithDefaults,
} from 'metakind';

interface Policies {
  vertex: PropertyKey;
  weight: unknown;
  /** What an edge carries, given the weight. */
  label: Template<[weight: unknown]>;
}

interface DefaultPolicies {
  vertex: string;
  weight: number;
  label: Identity;
}

type Chosen<Given> = WithDefaults<Given, DefaultPolicies, Policies>;
type Vertex<Given> = Chosen<Given>['vertex'];
type Label<Given> = Apply<Chosen<Given>['label'], [Chosen<Given>['weight']]>;

class Graph<Given extends NamedArgs<Given, Policies> = {}> {
  readonly #edges = new Map<string, Label<Given>>();

  connect(from: Vertex<Given>, to: Vertex<Given>, label: Label<Given>): this {
    this.#edges.set(`${from.toString()}>${to.toString()}`, label);
    return this;
  }

  label(from: Vertex<Given>, to: Vertex<Given>): Label<Given> | undefined {
    return this.#edges.get(`${from.toString()}>${to.toString()}`);
  }
}

const roads = new Graph().connect('Oslo', 'Bergen', 463);
const friends = new Graph<{ vertex: number; label: Constant<true> }>().connect(1, 2, true);
const fares = new Graph<{
  vertex: UseDefault;
  weight: bigint;
  label: Bind<MapTemplate, ['bus' | 'train']>;
}>();
fares.connect('Oslo', 'Bergen', new Map([['train', 899n]]));

const length = roads.label('Oslo', 'Bergen'); //=> number | undefined
const fare = fares.label('Oslo', 'Bergen'); //=> Map<'bus' | 'train', bigint> | undefined
console.log(length, friends.label(1, 2), fare?.get('train'));

// @ts-expect-error 'wieght' is not a parameter
export type Misspelt = Graph<{ wieght: bigint }>;

export function misuse(): void {
  // @ts-expect-error 'string' is not assignable to parameter of type 'number'
  friends.connect('Oslo', 2, true);
}

// Prints:
// 463 true 899n
