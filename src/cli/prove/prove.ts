import { Mistake } from '../mistake.js';
import type { Project } from '../project.js';
import type { Output } from '../write/output.js';
import type { Draft } from '../write/template.js';
import { asker, questionsFor } from './questions.js';
import type { Question } from './questions.js';
import { settleRivalries } from './rivalry.js';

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

/** Why each of the candidates that cannot be registered cannot. The others are proven together. */
export function objectionsTo(candidates: Draft[], bench: Bench): Map<Draft, string> {
  const objections = asking(candidates, [], bench, (ask) =>
    eachOf(candidates, bench, 'Trying', (index) => {
      if (ask('alone', index) !== 'true')
        return 'its arguments cannot be read back from an instance';
      return ask('standard', index) === 'false' ? undefined : (
          'it cannot be told apart from a standard type'
        );
    }),
  );
  // Giving a template up cannot harm another, so only those that failed are tried again.
  const proven = new Set<Draft>();
  for (;;) {
    const left = candidates.filter((draft) => !objections.has(draft));
    if (left.every((draft) => proven.has(draft))) return objections;
    const more = asking(left, left, bench, (ask) => objectionsTogether(left, proven, bench, ask));
    for (const [draft, reason] of more) objections.set(draft, reason);
  }
}

type Ask = (question: Question, index: number) => string;

function asking(
  drafts: Draft[],
  registered: Draft[],
  bench: Bench,
  work: (ask: Ask) => Map<Draft, string>,
): Map<Draft, string> {
  if (drafts.length === 0) return new Map();
  const text = bench.assemble(drafts, registered).text + questionsFor(drafts);
  return bench.project.compile({ [bench.out]: text }, (program) => work(asker(program, bench.out)));
}

function eachOf<Finding>(
  drafts: Draft[],
  bench: Bench,
  verb: string,
  find: (index: number) => Finding | undefined,
): Map<Draft, Finding> {
  return new Map(
    drafts.flatMap((draft, index) => {
      bench.progress(`${verb} ${index + 1} of ${drafts.length}: ${draft.generic.name}`);
      const finding = find(index);
      return finding === undefined ? [] : [[draft, finding] as const];
    }),
  );
}

function objectionsTogether(
  drafts: Draft[],
  proven: Set<Draft>,
  bench: Bench,
  ask: Ask,
): Map<Draft, string> {
  const failed = eachOf(drafts, bench, 'Proving', (index) => {
    const draft = drafts[index] as Draft;
    if (proven.has(draft) || ask('roundTrip', index) === 'true') {
      proven.add(draft);
      return undefined;
    }
    return (ask('rivals', index).match(/\d+/g) ?? [])
      .map(Number)
      .filter((other) => other !== index);
  });
  const fits = new Map([...failed].map(([draft, rivals]) => [drafts.indexOf(draft), rivals]));
  const givenUp = settleRivalries(
    fits,
    drafts.map(({ generic }) => generic.name),
  );
  return new Map(
    drafts.flatMap((draft, index) => {
      const rival = drafts[givenUp.get(index) ?? -1];
      if (rival) return [[draft, `it cannot be told apart from ${rival.generic.name}`]];
      return fits.get(index)?.length === 0 ?
          [[draft, 'an instance does not come back from Rebind and Replace']]
        : [];
    }),
  );
}
