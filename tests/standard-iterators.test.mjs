// These types differ between versions of the `lib`, so no type test can hold them for all compilers.
import { expect, test } from 'vitest';
import { checkSource } from '../scripts/scratch.mjs';

const sinceVersion56 = [
  'Iterable<§, void, undefined>',
  'IterableIterator<§, 1, 2>',
  'IteratorObject<§, 1, 2>',
  'IteratorObject<§, undefined, unknown>',
  'ArrayIterator<§>',
  'AsyncIterable<§, void, undefined>',
  'AsyncIterableIterator<§, 1, 2>',
  'AsyncIteratorObject<§, 1, 2>',
];
const always = ['AsyncIterator<§, 1, 2>', 'AsyncIterableIterator<§>'];

test.each([
  ['7.1', [...always, ...sinceVersion56]],
  ['5.4', always],
])(
  'RebindValue keeps the other arguments of an iterator, on TypeScript %s',
  async (version, forms) => {
    const lines = forms.map(
      (form, index) =>
        `type Test${index} = AssertSame<RebindValue<${form.replace('§', 'number')}, Date>, ${form.replace('§', 'Date')}>;`,
    );
    const source = `import type { AssertSame, RebindValue } from 'metakind';\n${lines.join('\n')}`;
    const { output } = await checkSource(source, version, { options: { lib: ['ESNext'] } });
    expect(output).toBe('');
  },
);
