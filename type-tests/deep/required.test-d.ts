import type { Deep } from 'metakind';
import { test } from 'vitest';
import { holds } from './models.js';
import type * as M from './models.js';
import type { Same } from './models.js';

test('no property or tuple element is optional, and a declared undefined stays', () => {
  holds<
    Same<Deep.Required<{ readonly a?: { b?: 1 | null }[] }>, { readonly a: { b: 1 | null }[] }>
  >();
  holds<Same<Deep.Required<{ a: 1 | undefined }>, { a: 1 | undefined }>>();
  holds<Same<Deep.Required<(1 | undefined)[]>, (1 | undefined)[]>>();
  holds<Same<Deep.Required<readonly [1, { b?: 2 }?]>, readonly [1, { b: 2 }]>>();
  holds<Same<Deep.Required<[1?, ...(2 | undefined)[]]>, [1, ...(2 | undefined)[]]>>();
  holds<Same<Deep.Required<Map<{ a?: 1 }, { a?: 1 }>>, Map<{ a?: 1 }, { a: 1 }>>>();
  holds<Same<Deep.Required<M.Folder>['parent']['parent']['parent']['parent']['name'], string>>();
  holds<Same<Deep.Required<[any, unknown, never]>, [any, unknown, never]>>();
});

test('what is no data stays whole', () => {
  holds<Same<Deep.Required<Partial<M.Whole>>, M.Whole>>();
  holds<Same<Deep.Required<M.Account>, M.Account>>();
});

test('generic code reads what the constraint promises', () => {
  return <Options extends { server?: { port?: number } }>(
    options: Deep.Required<Options>,
  ): number => options.server.port;
});
