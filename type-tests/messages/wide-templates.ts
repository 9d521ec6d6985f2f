// A registered template that fits many types changes every lookup, so these have a program to themselves.
import type * as M from 'metakind';

type OneOrMany<T> = T | T[];
interface OneOrManyTemplate extends M.Template<[unknown]> {
  type: OneOrMany<this[0]>;
}
type Reply<T> = T extends void ? never : Full<T>;
interface Full<T> {
  status: number;
  body: T;
}
interface ReplyTemplate extends M.Template<[unknown]> {
  type: Reply<this[0]>;
}
declare module 'metakind' {
  interface TemplateRegistry {
    'tests/OneOrMany': OneOrManyTemplate;
    'tests/Reply': ReplyTemplate;
    'tests/Record': M.RecordTemplate;
  }
}

type Nested = Date | Nested[];

export type Tests = [
  M.AssertSame<M.ArgsOf<OneOrMany<Date>>, [Date]>,
  M.AssertSame<M.Rebind<OneOrMany<Date>, [1]>, 1 | 1[]>,
  // It would be its own argument, which leads nowhere. So it goes member by member.
  M.AssertSame<Exclude<M.ArgsOf<Nested>, M.CompileError>, [Nested]>,
  M.AssertSame<M.IsCompileError<M.ArgsOf<Nested>>, true>,
  M.AssertSame<M.ArgsOf<Reply<Date>>, [Date]>,
  M.AssertSame<M.ArgsOf<Record<string, Date>>, [string, Date]>,
  M.AssertError<M.ArgsOf<{ id: Date }>, 'unknown template'>,
];
