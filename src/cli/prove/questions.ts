import type ts from 'typescript';
import type { Program } from '../compiler/compiler.js';
import type { Draft } from '../write/template.js';

/** What the compiler is asked about one template. Each is a type that is `true` or `false`, but for `lookAlikes`, which gives templates. */
export type Question = 'alone' | 'standard' | 'roundTrip' | 'lookAlikes';

const standardWithOne = [
  'Array',
  'ReadonlyArray',
  'ArrayLike',
  'Set',
  'ReadonlySet',
  'WeakSet',
  'Promise',
  'PromiseLike',
  'Iterable',
  'AsyncIterable',
  'Iterator',
  'IterableIterator',
  'Generator',
  'AsyncGenerator',
];
const standardWithTwo = ['Map', 'ReadonlyMap', 'WeakMap'];
const standard = [...standardWithOne, ...standardWithTwo];

// A registered template must leave these to the standard ones, or to nobody.
const bystanders = [
  ...standardWithOne.map((name) => `${name}<Mark<0>>`),
  ...standardWithTwo.map((name) => `${name}<Mark<0>, Mark<1>>`),
  '[Mark<0>]',
  '[Mark<0>, Mark<1>]',
  'readonly [Mark<0>, Mark<1>]',
  '{}',
  'Record<string, Mark<0>>',
];

const helpers = `
interface Mark<N> { readonly mark: N }
type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type Fits<T, F extends M.Template> = [keyof T] extends [keyof F['type']] ? M.IsSpecializationOf<T, F> : false;
type AmongBystanders<F extends M.Template, Each = ${bystanders.map((type) => `[${type}]`).join(' | ')}> =
  Each extends [infer T] ? Fits<T, F> : never;
type AmongStandard<T, F = M.TemplateRegistry[${standard.map((name) => `'${name}'`).join(' | ')}]> =
  | (F extends infer Each extends M.Template ? Fits<T, Each> : never)
  | (T extends readonly unknown[] ? M.IsSpecializationOf<T, M.TupleTemplate | M.ReadonlyTupleTemplate> : never);
type LookAlikes<T> = M.ArgsOf<T> extends M.CompileError<\`different templates\${string}\`, infer Each> ? Each : never;`;

/**
 * Text to put after the output, where it sees the same names. It declares each question for each
 * template, and the compiler works out only those that are asked.
 */
export function questionsFor(drafts: Draft[]): string {
  return [
    'namespace $Proof {',
    helpers,
    ...drafts.map(questionsAbout),
    '}',
    "import type * as M from 'metakind';",
  ].join('\n');
}

function questionsAbout({ name, constraints }: Draft, index: number): string {
  const argumentsWith = (offset: number): string[] =>
    constraints.map((constraint, at) => constraint ?? `Mark<${at + offset}>`);
  const [first, second] = [argumentsWith(0), argumentsWith(10)];
  const applied = (list: string[]): string => `M.Apply<${name}, [${list.join(', ')}]>`;
  const instance = applied(first);
  const free = constraints.indexOf(undefined);
  const replaced = `Same<M.Replace<${instance}, ${first[free]}, ${second[free]}>, ${applied(first.with(free, `${second.at(free)}`))}>`;
  const answers: Record<Question, string> = {
    alone: `Same<M.ArgsOf<${instance}, ${name}>, [${first.join(', ')}]>`,
    standard: `true extends AmongBystanders<${name}> | AmongStandard<${instance}> ? true : false`,
    roundTrip: `Same<M.ArgsOf<${instance}>, [${first.join(', ')}]> extends false ? false
      : Same<M.Rebind<${instance}, [${second.join(', ')}]>, ${applied(second)}> extends false ? false
      : ${free < 0 ? 'true' : replaced}`,
    lookAlikes: `LookAlikes<${instance}>`,
  };
  return Object.entries(answers)
    .map(([question, type]) => `type ${question}${index} = [${type}];`)
    .join('\n');
}

const NO_TRUNCATION = 1;
const IN_TYPE_ALIAS = 1 << 23;

/** Gives the answer to a question as the compiler prints it. */
export function asker(
  program: Program,
  path: string,
): (question: Question, index: number) => string {
  const { checker } = program;
  const proof = [...program.file(path).statements].at(-2) as ts.ModuleDeclaration;
  const aliases = [...(proof.body as ts.ModuleBlock).statements] as ts.DeclarationStatement[];
  const byName = new Map(aliases.map(({ name }) => [name?.getText(), name as ts.Node]));
  return (question, index) => {
    const type = checker.getTypeAtLocation(byName.get(`${question}${index}`) as ts.Node);
    return checker.typeToString(type, undefined, NO_TRUNCATION | IN_TYPE_ALIAS).slice(1, -1);
  };
}
