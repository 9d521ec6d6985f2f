import { basename } from 'node:path';
import type { Mention, Source } from '../model.js';
import type { Mentioned } from '../read/mentions.js';
import { importLine } from '../read/sources.js';
import { capitalised, claim } from '../text.js';

/** The names under which the output imports its modules. */
export class Imports {
  readonly #names = new Map<Source, string>();
  readonly #obstacles: Map<string, string>;

  constructor({ sources, obstacles }: Mentioned, taken: Set<string>) {
    this.#obstacles = obstacles;
    for (const source of sources)
      this.#names.set(source, source.style === 'global' ? '' : claim(nameFor(source), taken));
  }

  /** How the output writes an export of a module. */
  reference(source: Source, path: string[]): string {
    return [this.#names.get(source), ...path].filter(Boolean).join('.');
  }

  /** The same for a name in a constraint or a default, if any of the modules exports it. */
  find({ place }: Mention): string | undefined {
    const source = [...this.#names.keys()].find(({ exports }) => exports.has(place));
    return source && this.reference(source, source.exports.get(place) ?? []);
  }

  /** Why a name cannot be imported, if it cannot. */
  obstacleTo({ place }: Mention): string | undefined {
    return this.#obstacles.get(place);
  }

  /** The imports that `code` uses. */
  linesFor(code: string): string[] {
    const words = new Set(
      code
        .replaceAll(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"/g, '')
        .match(/(?<![\w$.])[\w$]+(?![\w$]|\??:)/g),
    );
    return [...this.#names]
      .filter(([, name]) => words.has(name))
      .map(([source, name]) => importLine(source, name));
  }
}

function nameFor({ specifier }: Source): string {
  const last = basename(specifier.replace(/(\/index)?\.[cm]?js$/, ''));
  const name = last
    .split(/[^a-z\d]+/i)
    .map(capitalised)
    .join('');
  return /^[A-Z]/.test(name) ? name : `Module${name}`;
}
