// A query that keeps its class, and an allocator that follows its element. C++: allocator::rebind.
import type { Apply, ArgAt, Explode, Rebind, Template } from 'metakind';

// No value can be returned as `Rebind<Q, …>` while `Q` is generic, so the base takes a template.
abstract class Query<Row, Self extends Template<[unknown]>> {
  constructor(readonly rows: Row[]) {}

  protected abstract withRows<Other>(rows: Other[]): Apply<Self, [Other]>;

  select<Other>(project: (row: Row) => Other): Apply<Self, [Other]> {
    return this.withRows(this.rows.map(project));
  }
}

class PagedQuery<Row> extends Query<Row, PagedTemplate> {
  protected withRows<Other>(rows: Other[]): PagedQuery<Other> {
    return new PagedQuery(rows);
  }

  page(size: number): Row[] {
    return this.rows.slice(0, size);
  }
}

class Pool<T> {
  readonly free: T[] = [];
}

// The caller names an allocator of elements; the chain needs one of links.
class Chain<T, Allocator = Pool<T>> {
  constructor(readonly links: Rebind<Allocator, [{ value: T }]>) {}
}

interface PagedTemplate extends Template<[unknown]> {
  type: PagedQuery<this[0]>;
}

interface PoolTemplate extends Template<[unknown]> {
  type: Pool<this[0]>;
}

declare module 'metakind' {
  interface TemplateRegistry {
    'examples/PagedQuery': PagedTemplate;
    'examples/Pool': PoolTemplate;
  }
}

const users = new PagedQuery([{ name: 'Ada' }, { name: 'Alan' }]);
const names = users.select((user) => user.name); //=> PagedQuery<string>
export type Parts = Explode<typeof names>; //=> { template: PagedTemplate; args: [string] }
export type User = ArgAt<typeof users, 0>; //=> { name: string }

const links = new Chain<number>(new Pool()).links; //=> Pool<{ value: number }>
links.free.push({ value: 7 });
console.log(names.page(1).join(), links.free.length);

export function misuse(): unknown {
  // @ts-expect-error unknown template: add it to TemplateRegistry
  return new Chain<number, Date>(new Date());
}

// Prints:
// Ada 1
