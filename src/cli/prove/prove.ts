import { Mistake } from '../mistake.js';
import type { Project } from '../project.js';
import type { Output } from '../write/output.js';
import type { Draft } from '../write/template.js';
import { asker, questionsFor } from './questions.js';
import type { Question } from './questions.js';

/** Where proofs are compiled, and where their findings go. */
export interface Bench {
  project: Project;
  out: string;
  assemble(drafts: Draft[], registered: Draft[]): Output;
  progress(text: string): void;
}

/** The first error in each template that does not compile. */
export function errorsIn(drafts: Draft[], { project, out, assemble }: Bench): Map<Draft, string> {
  const output = assemble(drafts, []);
  const problems = project.compile({ [out]: output.text }, (program) => program.problemsIn(out));
  const errors = new Map<Draft, string>();
  for (const { line, message } of problems) {
    const draft = output.draftAt(line);
    if (!draft) throw new Mistake(`the module does not compile in this project: ${message}`);
    if (!errors.has(draft)) errors.set(draft, message);
  }
  return errors;
}

/** What the proof of one template found. With neither member, all is well. */
export interface Finding {
  /** Why it cannot be registered. */
  objection?: string;
  /** The names of the other registered templates that fit an instance of it. */
  lookAlikes?: string[];
}

type Ask = (question: Question) => string;

/**
 * Proves all the candidates in one registry, since the compiler takes long to get to know a heavy
 * type in each new program. An unfit template may spoil the proof of another, which is then tried
 * again without it.
 */
export function prove(candidates: Draft[], bench: Bench): Map<Draft, Finding> {
  const unfit = new Set<string>();
  const findings = asking(candidates, candidates, bench, (ask, draft) => {
    const objection = whyUnfit(ask);
    if (objection !== undefined) unfit.add(draft.name);
    return objection === undefined ? inRegistry(ask, draft) : { objection };
  });
  const fit = candidates.filter(({ name }) => !unfit.has(name));
  const spoilt = fit.filter((draft) => {
    const { objection, lookAlikes = [] } = findings.get(draft) as Finding;
    return (
      (objection !== undefined && unfit.size > 0) || lookAlikes.some((name) => unfit.has(name))
    );
  });
  return new Map([...findings, ...asking(spoilt, fit, bench, inRegistry)]);
}

/** What rules a template out, whatever else is registered. */
function whyUnfit(ask: Ask): string | undefined {
  if (ask('alone') !== 'true') return 'its type arguments cannot be read back from an instance';
  return ask('standard') === 'false' ? undefined : (
      'it can look the same as a standard type, such as an array or a plain object'
    );
}

function inRegistry(ask: Ask, { name }: Draft): Finding {
  const fitting = ask('lookAlikes').split(' | ');
  // Look-alikes all stay registered. If one were left out, its instances would pass for the other's.
  if (fitting.length > 1)
    return { lookAlikes: fitting.filter((_, index) => index !== fitting.indexOf(name)) };
  return ask('roundTrip') === 'true' ?
      {}
    : { objection: 'Rebind or Replace does not give the right type for it' };
}

/** What `find` says about each of `drafts`, in one program in which `registered` are registered. */
function asking(
  drafts: Draft[],
  registered: Draft[],
  bench: Bench,
  find: (ask: Ask, draft: Draft) => Finding,
): Map<Draft, Finding> {
  if (drafts.length === 0) return new Map();
  const text = bench.assemble(registered, registered).text + questionsFor(drafts);
  return bench.project.compile({ [bench.out]: text }, (program) => {
    const ask = asker(program, bench.out);
    return new Map(
      drafts.map((draft, index) => {
        bench.progress(`Proving ${index + 1} of ${drafts.length}: ${draft.generic.name}`);
        return [draft, find((question) => ask(question, index), draft)];
      }),
    );
  });
}
