// Families of templates, and ways to hold one. In a body, `$0` and `$1` are the arguments.

const ours = (template, body) => ({ template, body });
const users = (template, body) => ({ template, body, declared: true });

const unary = {
  params: '[unknown]',
  templates: [
    ours('M.Identity', '$0'),
    ours('M.ArrayTemplate', '$0[]'),
    ours('M.ReadonlyArrayTemplate', 'readonly $0[]'),
    ours('M.SetTemplate', 'Set<$0>'),
    ours('M.IterableTemplate', 'Iterable<$0>'),
    ours('M.PromiseTemplate', 'Promise<$0>'),
    ours('M.TupleTemplate', '[$0]'),
    ours('M.GeneratorTemplate', 'Generator<$0>'),
    ours('M.Constant<number>', 'number'),
    ours('M.Bind<M.MapTemplate, [string]>', 'Map<string, $0>'),
    ours('M.BindBack<M.MapTemplate, [string]>', 'Map<$0, string>'),
    ours('M.Flow<[M.SetTemplate, M.ArrayTemplate]>', 'Set<$0>[]'),
    ours('M.Compose<M.SetTemplate, M.ArrayTemplate>', 'Set<$0[]>'),
    ours('M.Compose<M.ArrayTemplate, M.ArrayTemplate>', '$0[][]'),
    ours('M.Lambda<M._1 | null>', '$0 | null'),
    ours('M.Lambda<{ value: M._1 }>', '{ value: $0 }'),
    users('Optional', '$0 | undefined'),
    users('Defined', 'NonNullable<$0>'),
    users('Settled', 'Awaited<$0>'),
    users('Draft', 'Partial<$0>'),
    users('Complete', 'Required<$0>'),
    users('Keys', 'keyof $0'),
    users('Sink', '(value: $0) => void'),
    users('Quoted', '$0 extends string ? [$0] : $0'),
    users('Unwrapped', '$0 extends (infer Item)[] ? Item : $0'),
    users('Lists', 'Immutable.List<$0>'),
    users('Stacks', 'Immutable.Stack<$0>'),
    users('Observables', 'Rx.Observable<$0>'),
    users('Subjects', 'Rx.Subject<$0>'),
  ],
  holders: {
    property: ({ of }) => `interface # { held: ${of('number')} }`,
    awkward: ({ of }) => `interface # { a: ${of('Promise<1>')}; b: ${of('{ id?: 1 } | null')} }`,
    method: ({ of }) => `interface # { read(): ${of('string')} }`,
    'generic method': ({ of }) => `interface # { lift<T>(value: T): ${of('T')} }`,
    callback: ({ of }) => `interface # { accept: (value: ${of('string[]')}) => void }`,
    class: ({ of }) =>
      `declare class # { get: () => ${of('Date')}; set: (to: ${of('Date')}) => 0 }`,
    alias: ({ of }) => `type # = { rows: (${of('{ id: 1 }')})[] }`,
    nested: ({ of }) => `interface # { twice: ${of(`(${of('1')})`)} }`,
    Bind: ({ F }) => `interface # { held: M.Apply<M.Bind<${F}, [number]>, []> }`,
    Flow: ({ F }) => `interface # { held: M.Apply<M.Flow<[${F}, Sink]>, [number]> }`,
    Compose: ({ F }) => `interface # { held: M.Apply<M.Compose<Sink, ${F}>, [number]> }`,
    Pipe: ({ F }) => `interface # { held: M.Pipe<number, [${F}]> }`,
    'Pipe into a callback': ({ F }) => `interface # { held: M.Pipe<number, [${F}, Sink]> }`,
    'Pipe of a result': ({ of }) => `interface # { held: M.Pipe<${of('number')}, [Sink]> }`,
    'Pipe in a generic method': ({ F }) => `interface # { lift<T>(value: T): M.Pipe<T, [${F}]> }`,
    'Flow in a generic method': ({ F }) =>
      `interface # { lift<T>(value: T): M.Apply<M.Flow<[${F}, M.SetTemplate]>, [T]> }`,
    'List.Transform': ({ F }) => `interface # { held: M.List.Transform<[1, 'a'], ${F}> }`,
    Rebind: ({ F }) => `interface # { held: M.Rebind<1[], [2], ${F}> }`,
    'Rebind of an instance': ({ F, of }) => `interface # { held: M.Rebind<${of('1')}, [2], ${F}> }`,
    ArgsOf: ({ F }) => `interface # { held: M.ArgsOf<1[], ${F}> }`,
    IsSpecializationOf: ({ F }) => `interface # { held: M.IsSpecializationOf<1[], ${F}> }`,
    CanApply: ({ F }) => `interface # { held: M.CanApply<${F}, [1, 2]> }`,
    WithDefaults: ({ F }) =>
      `interface # { held: M.Apply<M.WithDefaults<{ f: ${F} }, { f: M.Identity }, { f: M.Template<[unknown]> }>['f'], [1]> }`,
  },
};

const binary = {
  params: '[string, string]',
  templates: [
    ours('M.MapTemplate', 'Map<$0, $1>'),
    ours('M.ReadonlyMapTemplate', 'ReadonlyMap<$0, $1>'),
    ours('M.RecordTemplate', 'Record<$0, $1>'),
    ours('M.TupleTemplate', '[$0, $1]'),
    ours('M.Lambda<[M._2, M._1]>', '[$1, $0]'),
    users('Flipped', 'Map<$1, $0>'),
    users('Either', '$0 | $1'),
    users('First', '$0'),
    users('Second', '$1'),
    users('Joined', '`${$0}${$1}`'),
    users('Reversed', '`${$1}${$0}`'),
    users('Text', 'string'),
    users('Maps', 'Immutable.Map<$0, $1>'),
  ],
  holders: {
    property: ({ of }) => `interface # { held: ${of("'a'", "'b'")} }`,
    callback: ({ of }) => `interface # { accept: (value: ${of("'a'", "'b'")}) => void }`,
    Bind: ({ F }) => `interface # { held: M.Apply<M.Bind<${F}, ['a']>, ['b']> }`,
    BindBack: ({ F }) => `interface # { held: M.Apply<M.BindBack<${F}, ['a']>, ['b']> }`,
    'List.Fold': ({ F }) => `interface # { held: M.List.Fold<['a', 'b'], '', ${F}> }`,
  },
};

const predicates = {
  params: '[unknown]',
  templates: [
    ours('M.ConvertibleTo<string>'),
    ours("M.ConvertibleTo<'b'>"),
    ours('M.ConvertibleTo<unknown>'),
    ours('M.SameAs<string>'),
    ours("M.SameAs<'a'>"),
    ours('M.Negate<M.ConvertibleTo<string>>'),
    ours('M.Constant<true>'),
    ours('M.Constant<boolean>'),
    ours('M.RangeOf'),
    ours("M.Concept<'Named', { text: M.ConvertibleTo<string> }>"),
    ours("M.Concept<'Named', { text: M.ConvertibleTo<number> }>"),
    users('IsText', '$0 extends string ? true : false'),
    users('IsCount', '$0 extends number ? true : false'),
    users('Undecided', 'boolean'),
  ],
  holders: {
    Satisfies: ({ F }) => `interface # { held: M.Satisfies<'a', ${F}> }`,
    Requires: ({ F }) => `interface # { held: M.Requires<'a', ${F}, 'no'> }`,
    Negate: ({ F }) => `interface # { held: M.Apply<M.Negate<${F}>, ['a']> }`,
    Concept: ({ F }) => `interface # { held: M.Apply<M.Concept<'C', { r: ${F} }>, ['a']> }`,
    Explain: ({ F }) => `interface # { held: M.Explain<'a', M.Concept<'C', { r: ${F} }>> }`,
    'List.FindIndex': ({ F }) => `interface # { held: M.List.FindIndex<['a', 1], ${F}> }`,
    'Members.Keys': ({ F }) => `interface # { held: M.Members.Keys<{ a: 'a'; b: 1 }, ${F}> }`,
    'Union.All': ({ F }) => `interface # { held: M.Union.All<'a' | 1, ${F}> }`,
    'Union.Filter': ({ F }) => `interface # { held: M.Union.Filter<'a' | 1, ${F}> }`,
    'List.Filter': ({ F }) => `interface # { held: M.List.Filter<['a', 1], ${F}> }`,
    'List.Find': ({ F }) => `interface # { held: M.List.Find<['a', 1], ${F}, 0> }`,
    'List.Any': ({ F }) => `interface # { held: M.List.Any<['a'], ${F}> }`,
    'List.Count': ({ F }) => `interface # { held: M.List.Count<['a', 1], ${F}> }`,
    'List.Partition': ({ F }) => `interface # { held: M.List.Partition<['a', 1], ${F}> }`,
    'List.All': ({ F }) => `interface # { held: M.List.All<['a'], ${F}> }`,
  },
};

export const families = { unary, binary, predicates };

const fill = (body, args) => `(${body.replaceAll(/\$(\d)/g, (_, index) => `(${args[index]})`)})`;

/**
 * A program with one line for each holder and template `F`. The line fails, and names every `G`, if
 * `Holder<F>` is assignable to `Holder<G>` although the same two types written out are not.
 */
export function pairsProgram({ params, templates, holders }) {
  const lines = [
    "import type * as Immutable from 'immutable';",
    "import type * as M from 'metakind';",
    "import type * as Rx from 'rxjs';",
    'type Fits<A, B> = [A] extends [B] ? true : false;',
    'type Unsound<Held, Written, F extends keyof Held & keyof Written> = { [G in keyof Held & keyof Written]: [Fits<Held[F], Held[G]>, Fits<Written[F], Written[G]>] extends [true, false] ? G : never }[keyof Held & keyof Written];',
    'declare function none<Pairs extends never>(label: string): void;',
    ...templates
      .filter(({ declared }) => declared)
      .map(
        ({ template, body }) =>
          `interface ${template} extends M.Template<${params}> { type: ${fill(body, ['this[0]', 'this[1]'])} }`,
      ),
  ];
  const table = (name, member) =>
    `interface ${name} { ${templates.map(({ template }, index) => `"${template}": ${member(template, index)}`).join('; ')} }`;

  Object.entries(holders).forEach(([label, holder], id) => {
    const generic = holder({ F: 'F', of: (...args) => `M.Apply<F, [${args.join(', ')}]>` });
    lines.push(
      generic.replace('#', `Holder${id}<F extends M.Template<${params}>>`),
      ...templates.map(({ template, body }, index) =>
        holder({ F: template, of: (...args) => fill(body, args) }).replace(
          '#',
          `Hand${id}_${index}`,
        ),
      ),
      table(`Held${id}`, (template) => `Holder${id}<${template}>`),
      table(`Written${id}`, (_, index) => `Hand${id}_${index}`),
      ...templates.map(
        ({ template }) => `none<Unsound<Held${id}, Written${id}, "${template}">>('${label}');`,
      ),
    );
  });
  return lines.join('\n');
}
