import { record } from '../subjects.mjs';

export default [
  [
    'Diff<T, { name: string; at: number }>',
    record,
    "{ path: 'at'; kind: 'type'; actual: Date; expected: number }",
  ],
];
