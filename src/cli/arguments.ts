import { parseArgs } from 'node:util';
import { Mistake, suggestion } from './mistake.js';

export const help = `Usage: metakind register MODULE [NAME…] [--out FILE] [--check] [--project TSCONFIG]

Writes a template for each generic type of MODULE, and registers those that
Rebind, Replace and Lambda can recognise.

  MODULE              a package, an alias, the path of a file or a folder, or globalThis
  NAME                a generic that it exports, such as Seq.Indexed; by default all of them
  --out FILE          write the output there; by default it is printed
  --check             write nothing, and exit with 1 if FILE is out of date
  --project TSCONFIG  read MODULE with this config; by default the nearest tsconfig.json,
                      or the project it refers to that includes MODULE or FILE
  --help, --version

Example: npx metakind register rxjs --out src/rxjs-templates.ts`;

export interface Request {
  module: string;
  names: string[];
  out: string | undefined;
  check: boolean;
  project: string | undefined;
}

const options = {
  out: { type: 'string' },
  project: { type: 'string' },
  check: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export function parseRequest(args: string[]): Request | 'help' | 'version' {
  rejectBadFlags(args);
  const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
  if (values.version) return 'version';
  if (values.help || args.length === 0) return 'help';

  const [command, module, ...names] = positionals;
  if (command === undefined) throw new Mistake('name a command: metakind register MODULE.');
  if (command !== 'register') {
    throw new Mistake(`there is no command ${command}.${suggestion(command, ['register'])}`);
  }
  if (!module) throw new Mistake('name a module, as in: metakind register rxjs.');
  if (values.check && !values.out)
    throw new Mistake('--check needs the file to check: add --out FILE.');
  return { module, names, out: values.out, check: values.check ?? false, project: values.project };
}

// Node's own messages run over several lines, and suggest nothing.
function rejectBadFlags(args: string[]): void {
  for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    if (!Object.hasOwn(options, token.name)) {
      const known = Object.keys(options).map((name) => `--${name}`);
      throw new Mistake(`there is no flag ${token.rawName}.${suggestion(token.rawName, known)}`);
    }
    const takesAFile = options[token.name as keyof typeof options].type === 'string';
    if (takesAFile && (!token.value || (!token.inlineValue && token.value.startsWith('-')))) {
      throw new Mistake(`${token.rawName} needs a file name after it.`);
    }
    if (!takesAFile && token.value !== undefined)
      throw new Mistake(`${token.rawName} takes no value.`);
  }
}
