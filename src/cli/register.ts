import type { Request } from './arguments.js';
import { absolute } from './files.js';
import { Mistake } from './mistake.js';
import type { Generic } from './model.js';
import { openProject } from './project.js';
import { errorsIn, prove } from './prove/prove.js';
import type { Bench, Finding } from './prove/prove.js';
import { readModule } from './read/module.js';
import { capitalised, claim, listed } from './text.js';
import { Imports } from './write/imports.js';
import { meanTheSame } from './write/meaning.js';
import { assemble } from './write/output.js';
import { draftTemplate } from './write/template.js';
import type { Draft } from './write/template.js';

export interface Registration {
  text: string;
  /** What was left out or changed, and why, a line for each. */
  remarks: string[];
  summary: string;
  /** Whether another text means the same as `text`, however it is formatted. */
  matches(other: string): boolean;
}

const MOST_PARAMETERS = 8;

/** Reads a module, writes its templates, and proves which of them can be registered. */
export async function register(
  request: Request,
  progress: (text: string) => void,
): Promise<Registration> {
  const out = absolute(request.out ?? 'metakind-templates.ts');
  progress(`Reading ${request.module}`);
  const project = await openProject(request.project, request.module, out);
  const module = readModule(project, request.module, request.names, out);

  const taken = new Set([
    'Default',
    'Template',
    'M',
    'Mark',
    'Same',
    'Fits',
    'LookAlikes',
    ...module.globalNames,
  ]);
  const imports = new Imports(module, taken);
  const bench: Bench = {
    project,
    out,
    progress,
    // An earlier output may still be in the project. With the same keys it would hide these templates.
    assemble: (drafts, registered) =>
      assemble({ ...module, prefix: '~proof' }, imports, drafts, registered),
  };

  const leftOut = new Map<Generic, string>();
  const attempts = module.generics.flatMap((generic) => {
    if (generic.parameters.length > MOST_PARAMETERS)
      leftOut.set(generic, `a template takes at most ${MOST_PARAMETERS} type parameters`);
    if (leftOut.has(generic)) return [];
    const name = claim(generic.name.split('.').map(capitalised).join(''), taken, 'Template');
    const setting = {
      imports,
      taken,
      name,
      reference: imports.reference(module.sources[0], generic.path),
    };
    return [
      {
        exact: draftTemplate(generic, setting),
        plain: { ...draftTemplate(withoutDetails(generic), setting), generic },
      },
    ];
  });

  progress('Compiling the templates');
  const drafts = compiling(attempts, bench, leftOut);
  if (drafts.length === 0) {
    const [[generic, reason] = []] = leftOut;
    throw new Mistake(`no template can be written for ${generic?.name}: ${reason}.`);
  }

  const findings = prove(
    drafts.filter(({ generic }) => !generic.unrecognisable),
    bench,
  );
  for (const draft of drafts) {
    const objection = draft.generic.unrecognisable;
    if (objection !== undefined) findings.set(draft, { objection });
  }
  const registered = drafts.filter((draft) => !findings.get(draft)?.objection);
  const { text } = assemble(module, imports, drafts, registered);
  return {
    text,
    matches: (other) => meanTheSame(project.compiler, text, other),
    remarks: [
      ...[...leftOut].map(([{ name }, reason]) => `${name} is left out: ${reason}.`),
      ...drafts.flatMap((draft) => remarksOn(draft, findings.get(draft) ?? {}, drafts)),
    ],
    summary: `${drafts.length} ${drafts.length === 1 ? 'template' : 'templates'}, ${registered.length} registered`,
  };
}

function remarksOn({ generic, name, notes }: Draft, finding: Finding, drafts: Draft[]): string[] {
  const { objection, lookAlikes = [] } = finding;
  // A look-alike that another file registers is known only by the name of its template.
  const others = lookAlikes.map(
    (each) => drafts.find((draft) => draft.name === each)?.generic.name ?? each,
  );
  return [
    objection && `${generic.name} has a template, but is not registered: ${objection}.`,
    others.length > 0 &&
      `${generic.name} can look the same as ${listed(others.toSorted(), 'or')}. Where it does, Rebind needs ${name} as its last argument.`,
    ...notes.map((note) => `${generic.name}: ${note}.`),
  ].filter((remark) => typeof remark === 'string');
}

function withoutDetails(generic: Generic): Generic {
  const parameters = generic.parameters.map(({ name }) => ({
    name,
    constraint: undefined,
    fallback: undefined,
  }));
  return { ...generic, parameters };
}

/** For each generic, the first of its two drafts that compiles. */
function compiling(
  attempts: { exact: Draft; plain: Draft }[],
  bench: Bench,
  leftOut: Map<Generic, string>,
): Draft[] {
  if (attempts.length === 0) return [];
  const first = errorsIn(
    attempts.map(({ exact }) => exact),
    bench,
  );
  const drafts = attempts.map(({ exact, plain }) => {
    const note = `its constraints and defaults are dropped, because a template with them does not compile (${first.get(exact)})`;
    return first.has(exact) ? { ...plain, notes: [note] } : exact;
  });
  const second = first.size === 0 ? first : errorsIn(drafts, bench);
  for (const [{ generic }, message] of second)
    leftOut.set(generic, `its template does not compile (${message})`);
  return drafts.filter((draft) => !second.has(draft));
}
