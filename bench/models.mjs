// Inputs for `Replace`: the published models of three AWS clients, and entities in one large cycle.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { peersHome } from '../scripts/install.mjs';
import { times } from './programs.mjs';

export const clients = ['client-ecs', 'client-dynamodb', 'client-s3'];

/** The compiler options under which a model's blobs and streams are the real ones. */
export const withPlatform = { lib: ['ES2022', 'DOM'], types: ['node'] };

/**
 * Every model of a client, as namespace `Model`, and as `Wire` with `Date` changed as text.
 * @param {string} client
 * @returns {{ declarations: string, names: string[] }}
 */
export function awsModels(client) {
  const folder = join(peersHome, 'node_modules/@aws-sdk', client, 'dist-types/models');
  const text = readdirSync(folder)
    .filter((file) => /^models_\d+\.d\.ts$/.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8'))
    .join('\n')
    .replaceAll(/\/\*\*.*?\*\//gs, '');
  const body = text.replaceAll(/^import .*$/gm, '').replaceAll('export declare ', 'export ');
  return {
    declarations: [
      ...importsOf(text, folder),
      `declare namespace Model { ${body} }`,
      `declare namespace Wire { ${body.replaceAll(/(?<=: )Date\b/g, 'string')} }`,
    ].join('\n'),
    names: [...text.matchAll(/^export (?:interface|type) (\w+)/gm)].map(([, name]) => `${name}`),
  };
}

/**
 * The imports of the joined model files, each name once, without those from one another.
 * @param {string} text
 * @param {string} folder
 * @returns {Set<string>}
 */
function importsOf(text, folder) {
  const lines = [...text.matchAll(/^import (?:type )?\{(.*)\} from "(?!\.\/models_)(.*)";$/gm)];
  return new Set(
    lines.flatMap(([, names = '', from = '']) => {
      const module = JSON.stringify(from.startsWith('.') ? join(folder, from) : from);
      return names.split(',').map((name) => `import type { ${name.trim()} } from ${module};`);
    }),
  );
}

/**
 * `Entity0`, `Entity1` and so on, each of which reaches all the others.
 * @param {number} count
 * @param {boolean} dated Whether the last of them holds a `Date`.
 * @returns {string}
 */
export function entities(count, dated) {
  /** @type {(index: number) => string} */
  const entity = (index) => `Entity${index % count}`;
  return times(
    count,
    (i) => `interface ${entity(i)} {
      id: ${i}; field${i}: ${dated && i === count - 1 ? 'Date' : 'number'};
      owner: ${entity(i + 1)} | null; parts: ${entity(i * 7 + 3)}[]; twin?: ${entity(i + count - 1)};
    }`,
  ).join('\n');
}
