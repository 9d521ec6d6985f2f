import type { Expression, Generic, Parameter } from '../model.js';
import { capitalised, claim } from '../text.js';
import type { Imports } from './imports.js';

/** The source text of one template. */
export interface Draft {
  generic: Generic;
  name: string;
  code: string;
  /** For each parameter, the constraint that the template kept. */
  constraints: (string | undefined)[];
  /** What it could not carry over. */
  notes: string[];
}

export interface Setting {
  imports: Imports;
  /** How the generic is written in the output. */
  reference: string;
  name: string;
  taken: Set<string>;
}

const WIDTH = 100;

export function draftTemplate(generic: Generic, setting: Setting): Draft {
  const { parameters } = generic;
  const notes: string[] = [];
  const helpers: string[] = [];
  const constraints = parameters.map((parameter) =>
    constraintOf(parameter, setting.imports, notes),
  );

  // A default that cannot be written makes its parameter, and those before it, required.
  const required =
    parameters.findLastIndex(({ fallback }) => !fallback || obstacleIn(fallback, setting.imports)) +
    1;
  for (const { name, fallback } of parameters.slice(0, required)) {
    if (fallback)
      notes.push(
        `the default of ${name} is dropped, because ${obstacleIn(fallback, setting.imports) ?? 'that of a later parameter is'}`,
      );
  }

  const slots: string[] = [];
  for (const [index, { fallback }] of parameters.entries()) {
    const written =
      fallback && index >= required ?
        defaultOf(generic, index, slots, setting, helpers)
      : undefined;
    slots.push(written === undefined ? `this[${index}]` : `Default<this[${index}], ${written}>`);
  }

  const params = parameters.map(
    ({ name }, index) =>
      `${name}${index < required ? '' : '?'}: ${constraints[index] ?? 'unknown'}`,
  );
  const code = [
    ...helpers,
    `${fitted(`export interface ${setting.name} extends Template<[`, params, ']> {', '')}\n${fitted(`  type: ${setting.reference}<`, slots, '>;', '  ')}\n}`,
  ].join('\n\n');
  return { generic, name: setting.name, code, constraints, notes };
}

/** On one line if they fit, and else one to a line. */
function fitted(before: string, items: string[], after: string, indent: string): string {
  const line = before + items.join(', ') + after;
  if (line.length <= WIDTH) return line;
  return `${before}\n${items.map((item) => `${indent}  ${item}`).join(',\n')}\n${indent}${after}`;
}

function parametersIn({ pieces }: Expression): number[] {
  return pieces.flatMap((piece) =>
    typeof piece === 'object' && 'parameter' in piece ? [piece.parameter] : [],
  );
}

/** Why the output cannot import one of the names in an expression, if it cannot. */
function obstacleIn({ pieces }: Expression, imports: Imports): string | undefined {
  return pieces
    .map((piece) =>
      typeof piece === 'object' && 'place' in piece ? imports.obstacleTo(piece) : undefined,
    )
    .find(Boolean);
}

function write({ pieces }: Expression, imports: Imports, parameters: string[]): string {
  const text = pieces.map((piece) => {
    if (typeof piece === 'string') return piece;
    return 'parameter' in piece ? parameters[piece.parameter] : imports.find(piece);
  });
  return tidied(text.join(''));
}

// Comments go, and so does a line break where punctuation says that none is needed.
function tidied(type: string): string {
  return type
    .replaceAll(
      /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`)|\/\/.*|\/\*[^]*?\*\//g,
      '$1',
    )
    .replaceAll(/(?<=[([<])\s*\n\s*|\s*\n\s*(?=[)\]>])/g, '')
    .replaceAll(/(?<=[;,{|&?:])\s*\n\s*|\s*\n\s*(?=[}|&?:])/g, ' ')
    .replaceAll('; }', ' }')
    .replace(/^[|&] /, '');
}

function constraintOf(
  { name, constraint }: Parameter,
  imports: Imports,
  notes: string[],
): string | undefined {
  if (!constraint) return undefined;
  const obstacle = obstacleIn(constraint, imports);
  if (obstacle === undefined && parametersIn(constraint).length === 0) {
    const written = write(constraint, imports, []);
    return ['any', 'unknown'].includes(written) ? undefined : written;
  }
  const isKey = constraint.pieces.length === 2 && constraint.pieces[0] === 'keyof ';
  const why = obstacle ?? 'it uses a type parameter, and the constraint of a template cannot';
  notes.push(
    `the constraint of ${name} is widened to ${isKey ? 'PropertyKey' : 'unknown'}, because ${why}`,
  );
  return isKey ? 'PropertyKey' : undefined;
}

function defaultOf(
  generic: Generic,
  index: number,
  slots: string[],
  setting: Setting,
  helpers: string[],
): string {
  const { parameters } = generic;
  const { name, fallback } = parameters[index] as Parameter & { fallback: Expression };
  const used = new Set(parametersIn(fallback));
  if (!fallback.needsAlias || used.size === 0) return write(fallback, setting.imports, slots);

  // The helper's own parameters keep their constraints, which may bring in further ones.
  const constraintAt = (at: number): Expression | undefined => {
    const constraint = parameters[at]?.constraint;
    const isUsable =
      constraint &&
      !obstacleIn(constraint, setting.imports) &&
      parametersIn(constraint).every((other) => other < index);
    return isUsable ? constraint : undefined;
  };
  for (const at of used)
    for (const other of parametersIn(constraintAt(at) ?? { pieces: [], needsAlias: false }))
      used.add(other);

  const names = parameters.map((parameter) => parameter.name);
  const order = [...used].toSorted((a, b) => a - b);
  const declared = order.map((at) => {
    const constraint = constraintAt(at);
    return `${names[at]}${constraint ? ` extends ${write(constraint, setting.imports, names)}` : ''}`;
  });
  const helper = claim(
    setting.name.replace(/Template$/, '') + capitalised(name),
    setting.taken,
    'Default',
  );
  helpers.push(
    `type ${helper}<${declared.join(', ')}> = ${write(fallback, setting.imports, names)};`,
  );
  return `${helper}<${order.map((at) => slots[at]).join(', ')}>`;
}
