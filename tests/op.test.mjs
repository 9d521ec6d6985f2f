// Every type with one subject has a form in `Op`, and the two agree.
import { expect, test } from 'vitest';
import { publicExports } from '../scripts/public-api.mjs';
import { wrongCases } from './support/list-cases.mjs';

const exported = publicExports().filter(({ entry }) => entry === 'metakind');
const names = new Set(exported.map(({ name }) => name));

// Interfaces are templates or shapes already. These aliases are constraints, assertions or ways to apply.
const noSubject =
  /^(Assert\w+|StaticAssert|Diff|Apply|CanApply|Args|Pipe|Satisfies|Requires|Models|EnableIf|DisableIf|NamedArgs|OutputRange|Category|\w+Range|Insertable|Json(Value|Properties|Member|Element)|Deep\.(\w+Object|Recursive))$/;
const operations = exported.filter(
  ({ name, signatures }) =>
    !name.startsWith('Op.') && signatures[0].startsWith('type ') && !noSubject.test(name),
);

const text = 'M.ConvertibleTo<string>';
// The first pattern that fits a name gives its arguments.
const samples = [
  [/^(Not|And|Or)$/, (name) => [name === 'Not' ? 'true' : '[true, false]']],
  [/^If$/, () => ['true', '1', '2']],
  [/^ReadonlyIf$/, () => ['true', '1[]']],
  [/^(HasMember|HasMethod|MemberType)$/, () => ['1[]', "'push'"]],
  [/^(IsInvocable|InvokeResult|IsConstructible|ConstructResult)$/, () => ['DateConstructor', '[]']],
  [/^(IsSame|IsEquivalent|IsConvertible|Default|RebindValue)$/, () => ['1[]', 'number[]']],
  [/^WithDefaults$/, () => ['[1]', '[0, 2]']],
  [/^Explain$/, () => ['1', `M.Concept<'Text', { text: ${text} }>`]],
  [/^HasCategory$/, () => ['Set<1>', "'forward'"]],
  [
    /^(ArgAt|List\.(At|Take|Drop|Slice|RemoveAt|Contains|IndexOf|Repeat))$/,
    () => ['[3, 2, 1]', '1'],
  ],
  [/^(RebindAt|(Deep\.)?Replace|List\.(SetAt|InsertAt))$/, () => ['[3, 2, 1]', '1', '0']],
  [/^(Rebind|List\.(Zip|Difference|Intersection))$/, () => ['[3, 2]', '[2, 1]']],
  [/^(IsSpecializationOf|Descend)$/, () => ['Set<1>', 'M.SetTemplate']],
  [/^ReplaceIf$/, () => ["['a', 1]", text, 'M.SetTemplate']],
  [/^Match$/, () => ['1[]', '[M.Case<M._1[], M._1>]']],
  [/^List\.Iota$/, () => ['3']],
  [/^List\.Join$/, () => ['[1, 2]', "'-'"]],
  [/^List\.Sort$/, () => ['[2, 1]', 'M.Less']],
  [/^List\.Fold$/, () => ['[2, 1]', '0', 'M.MapTemplate']],
  [/^List\.ZipWith$/, () => ['[1]', '[2]', 'M.MapTemplate']],
  [/^List\.FlatMap$/, () => ['[[1], [2]]', 'M.Identity']],
  [/^List\.\w+By$/, () => ['[2, 1, 2]', 'M.Identity']],
  [
    /^(List\.(Size|First|Last|Reverse|Flatten|Unique|Concat|Product)|Members\.FromEntries)$/,
    () => ['[[1, 2], [3, 4]]'],
  ],
  [/^List\./, () => ["['a', 1, 'b']", text]],
  [/^Members\.Rename$/, () => ['{ a: 1 }', 'M.Op.Uppercase']],
  [/^Members\./, () => ["{ a: 'x'; b: 1 }", text]],
  [/^Union\.(Size|To\w+)$/, () => ["'a' | 1"]],
  [/^Union\./, () => ["'a' | 1", text]],
  [/./, () => ['Map<1, Set<2>>']],
];

test('each has a form in Op', () => {
  expect(operations.length).toBeGreaterThan(80);
  expect(operations.map(({ name }) => `Op.${name}`).filter((name) => !names.has(name))).toEqual([]);
});

test.each(['5.4', '7.1'])('each agrees with its form on TypeScript %s', async (version) => {
  const cases = operations.flatMap(({ name }) => {
    const [subject, ...rest] = samples.find(([pattern]) => pattern.test(name))[1](name);
    const direct = `M.${name}<${[subject, ...rest].join(', ')}>`;
    const waiting = `M.Op.${name}${rest.length > 0 ? `<${rest.join(', ')}>` : ''}`;
    return [
      [`M.Apply<${waiting}, [${subject}]>`, direct],
      [`M.IsCompileError<${direct}>`, false],
    ];
  });
  expect(await wrongCases([], cases, version)).toEqual([]);
});
