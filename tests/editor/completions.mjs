// What an editor offers to the caller of a signature that is built on the library. `‸` is the caret.
import { beforeAll, expect, test } from 'vitest';
import { askAtCarets } from './language-service.mjs';

const library = `import type * as M from 'metakind';
interface Params { key: PropertyKey; order: 'up' | 'down' }
declare function configure<Given extends M.NamedArgs<Given, Params>>(given: Given): Given;
declare class Index<Given extends M.NamedArgs<Given, Params>> { given: Given }

type Parcel = M.Concept<'Parcel', {
  'an address': M.ConvertibleTo<{ to: { city: string; zip: string } }>;
  'a speed': M.ConvertibleTo<{ speed: 'fast' | 'slow' }>;
  'a track method': M.Op.HasMethod<'track'>;
}>;
declare function send<T>(parcel: M.Requires<T, Parcel>): void;
declare function store<T extends M.Models<T, Parcel>>(parcel: T): void;
declare function pay<T>(by: M.Requires<T, M.ConvertibleTo<{ card: string } | { iban: string }>>): void;
declare class Depot<T extends M.Models<T, Parcel>> { parcel: T }

declare const row: { id: number; name: string; at: Date };
declare function wire<T>(row: T, sent: M.Replace<T, Date, string>): void;
declare function load<T extends object>(row: T, parts: M.Members.Transform<T, M.PromiseTemplate>): void;
declare function texts<T extends object>(row: T, parts: M.Members.Filter<T, M.ConvertibleTo<string>>): void;
declare function sortBy<T extends object>(row: T, key: M.Members.Keys<T, M.ConvertibleTo<number | Date>>): void;
declare function append<R>(range: R, value: M.ValueType<R>): void;
declare function freeze<T>(row: T, copy: M.AddReadonly<T>): void;
declare function patch<T>(row: T, change: M.Deep.Partial<T>): void;
declare function reply<T>(row: T, sent: M.Json<T>): void;
`;

const cases = [
  ['configure({ ‸ });', 'key order'],
  ["configure({ key: 'a', ‸ });", 'order'],
  ["configure({ order: '‸' });", 'down up'],
  ['type Sorted = Index<{ ‸ }>;', 'key order'],
  ['send({ ‸ });', 'speed to track'],
  ["send({ speed: 'fast', ‸ });", 'to track'],
  ["send({ speed: '‸' });", 'fast slow'],
  ['send({ to: { ‸ } });', 'city zip'],
  ['store({ ‸ });', 'speed to track'],
  ['store({ to: { ‸ } });', 'city zip'],
  ['pay({ ‸ });', 'card iban'],
  ['type Full = Depot<{ ‸ }>;', 'speed to track'],
  ['wire(row, { ‸ });', 'at id name'],
  ['load(row, { ‸ });', 'at id name'],
  ['texts(row, { ‸ });', 'name'],
  ["sortBy(row, '‸');", 'at id'],
  ['append([row], { ‸ });', 'at id name'],
  ['freeze(row, { ‸ });', 'at id name'],
  ['patch({ row }, { row: { ‸ } });', 'at id name'],
  ['reply(row, { ‸ });', 'at id name'],
  ['<T extends typeof row>(view: M.Deep.Readonly<T>) => view.‸;', 'at id name'],
  ['<T,>(parcel: M.Requires<T, Parcel>) => parcel.‸;', 'speed to track'],
  ['<T extends M.Models<T, Parcel>>(parcel: T) => parcel.‸;', 'speed to track'],
];

/** Declares the tests for one compiler. */
export function testCompletions(version) {
  let offers;
  beforeAll(async () => {
    offers = await askAtCarets(
      version,
      library + cases.map(([line]) => line).join('\n'),
      'offersAt',
    );
  });

  test.each(cases.map((each, index) => [...each, index]))('%s offers %s', (_, names, index) => {
    // The key of an error is offered too, after the others.
    const wanted = offers[index].filter((name) => !name.includes('~metakind/error'));
    expect(wanted.toSorted().join(' ')).toBe(names);
  });
}
