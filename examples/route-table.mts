// A typed route table: the paths, and the arguments of each, are worked out from one list.
import type { List, Members, Op, Pipe, Template } from 'metakind';

const routes = [
  { path: ['users'], handle: (_db: string[], limit?: number) => `${limit ?? 10} users` },
  { path: ['users', 'name'], handle: (db: string[], id: number) => db[id] ?? 'nobody' },
] as const;

interface Route {
  path: readonly string[];
  handle(...args: never): unknown;
}

// A caller passes what the handler takes, without the database.
interface ToEntry extends Template<[Route]> {
  type: [
    List.Join<this[0]['path'], '/'>,
    Pipe<this[0]['handle'], [Op.Parameters, Op.List.Drop<1>]>,
  ];
}
type Table = Members.FromEntries<List.Transform<typeof routes, ToEntry>>;
export type Paths = Pipe<Table, [Op.KeyOf, Op.Union.ToList]>; //=> ['users', 'users/name']

const database = ['Ada', 'Grace'];

function request<Path extends keyof Table>(path: Path, ...args: Table[Path]): string {
  const route = routes.find((each) => each.path.join('/') === path);
  if (!route) throw new TypeError(`no route ${path}`);
  return Reflect.apply(route.handle, undefined, [database, ...args]);
}

console.log(request('users'), request('users/name', 1));

export function misuse(): string {
  // @ts-expect-error Expected 2 arguments
  return request('users/name');
}

// Prints:
// 10 users Grace
