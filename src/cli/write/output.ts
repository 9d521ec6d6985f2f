import type { Module } from '../read/module.js';
import { oneLine, quoted } from '../text.js';
import type { Imports } from './imports.js';
import type { Draft } from './template.js';

/** The first line of every output. A file without it is never overwritten. */
export const MARK = '// Written by `metakind register`';

export interface Output {
  text: string;
  /** The template that a line of the text belongs to, counted from 0. */
  draftAt(line: number): Draft | undefined;
}

export function assemble(
  module: Module,
  imports: Imports,
  drafts: Draft[],
  registered: Draft[],
): Output {
  const code = drafts.map((draft) => draft.code).join('\n\n');
  const head = [
    `${MARK} from ${oneLine(module.prefix)}. Run it again to update this file.`,
    `import type { ${/\bDefault<this/.test(code) ? 'Default, ' : ''}Template } from 'metakind';`,
    ...imports.linesFor(code),
    '',
  ];
  const entries = registered.map(
    ({ generic, name }) => `    ${quoted(`${module.prefix}/${generic.name}`)}: ${name};`,
  );
  const registry = [
    '',
    "declare module 'metakind' {",
    '  interface TemplateRegistry {',
    ...entries,
    '  }',
    '}',
  ];

  const owners = [
    ...head.map(() => undefined),
    ...drafts.flatMap((draft) => `${draft.code}\n`.split('\n').map(() => draft)),
  ];
  return {
    text: [...head, code, ...(entries.length > 0 ? registry : []), ''].join('\n'),
    draftAt: (line) => owners[line],
  };
}
