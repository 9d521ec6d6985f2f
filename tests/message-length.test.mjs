// An editor shows the start of an error, and a reader gives up on a long one.
import { expect, test } from 'vitest';
import { oldestAndNewest } from '../scripts/compilers.mjs';
import { checkSource } from '../scripts/scratch.mjs';

const library = `import type * as M from 'metakind';
type Entity = M.Concept<'Entity', {
  'an id': M.ConvertibleTo<{ id: string }>;
  'a version': M.ConvertibleTo<{ version: number }>;
  'an owner': M.Concept<'Owned', { 'an owner': M.ConvertibleTo<{ owner?: { name: string; mail: string } }> }>;
}>;
declare function save<T>(row: M.Requires<T, Entity>): void;
declare function store<T extends M.Models<T, Entity>>(row: T): void;
declare function mean<R>(samples: M.Requires<R, M.RangeOf<number, 'forward'>>): void;
declare class Table<T extends M.Models<T, Entity>> {}
interface Row { id: string; owner: { name: string; mail: string } }
declare const row: Row;
`;

const mistakes = [
  ["save({ id: 'a' });", 'it needs a version'],
  ["store({ id: 'a' });", 'it needs a version'],
  ["store({ id: 'a', version: 'one' });", 'it needs a version'],
  ['save(row);', 'it needs a version'],
  ['store(row);', 'it needs a version'],
  ['type Rows = Table<Row>;', 'it needs a version'],
  ["mean(['a']);", 'it needs elements of the required type'],
];

test.each(oldestAndNewest)(
  'under Requires and Models the cause comes within 200 characters, in an error of at most 500, on TypeScript %s',
  async (version) => {
    const { output } = await checkSource(
      library + mistakes.map(([line]) => line).join('\n'),
      version,
    );
    const errors = output
      .trim()
      .split(/^\S.*?: error TS\d+: /m)
      .slice(1);
    expect(errors).toHaveLength(mistakes.length);
    errors.forEach((error, index) => {
      expect(error.slice(0, 200)).toContain(mistakes[index][1]);
      expect(error.length, error).toBeLessThanOrEqual(500);
      expect(error).not.toContain('does not exist in type');
    });
  },
);
