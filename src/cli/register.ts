import type { Request } from './arguments.js';
import { absolute } from './files.js';
import { Mistake } from './mistake.js';
import type { Generic } from './model.js';
import { openProject } from './project.js';
import { errorsIn, objectionsTo } from './prove/prove.js';
import type { Bench } from './prove/prove.js';
import { readModule } from './read/module.js';
import { capitalised, claim } from './text.js';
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
    'Rivals',
    'All',
    ...module.globalNames,
  ]);
  const imports = new Imports(module, taken);
  const bench: Bench = {
    project,
    out,
    progress,
    assemble: (drafts, registered) => assemble(module, imports, drafts, registered),
  };

  const leftOut = new Map<Generic, string>();
  const attempts = module.generics.flatMap((generic) => {
    if (generic.parameters.length > MOST_PARAMETERS)
      leftOut.set(generic, `it has more than ${MOST_PARAMETERS} parameters`);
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
        plain: withoutDetails(generic, (bare) => draftTemplate(bare, setting)),
      },
    ];
  });

  progress('Compiling the templates');
  const drafts = compiling(attempts, bench, leftOut);
  if (drafts.length === 0) {
    const [[generic, reason] = []] = leftOut;
    throw new Mistake(`no template can be written for ${generic?.name}: ${reason}.`);
  }

  const objections = objectionsTo(
    drafts.filter(({ generic }) => !generic.unrecognisable),
    bench,
  );
  const whyNot = (draft: Draft): string | undefined =>
    draft.generic.unrecognisable ?? objections.get(draft);
  const registered = drafts.filter((draft) => !whyNot(draft));
  const { text } = bench.assemble(drafts, registered);
  return {
    text,
    matches: (other) => meanTheSame(project.compiler, text, other),
    remarks: [
      ...[...leftOut].map(([{ name }, reason]) => `${name} is left out: ${reason}.`),
      ...drafts.flatMap((draft) => [
        ...(whyNot(draft) ?
          [`${draft.generic.name} has a template, but is not registered: ${whyNot(draft)}.`]
        : []),
        ...draft.notes.map((note) => `${draft.generic.name}: ${note}.`),
      ]),
    ],
    summary: `${drafts.length} ${drafts.length === 1 ? 'template' : 'templates'}, ${registered.length} registered`,
  };
}

function withoutDetails(generic: Generic, draft: (bare: Generic) => Draft): Draft {
  const parameters = generic.parameters.map(({ name }) => ({
    name,
    constraint: undefined,
    fallback: undefined,
  }));
  const notes = [
    'its constraints and defaults are dropped, because they do not compile in a template',
  ];
  return { ...draft({ ...generic, parameters }), generic, notes };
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
  const drafts = attempts.map(({ exact, plain }) => (first.has(exact) ? plain : exact));
  const second = first.size === 0 ? first : errorsIn(drafts, bench);
  for (const [{ generic }, message] of second)
    leftOut.set(generic, `its template does not compile (${message})`);
  return drafts.filter((draft) => !second.has(draft));
}
