// The assertions that search one type, against what was planted in it.
import { place, statement } from './differences.mjs';
import { isSame } from './judge.mjs';

export const findLaws = [
  {
    name: 'AssertNoAny and AssertNoError find what is planted, and nothing else',
    about: ['assertions'],
    input: place,
    lines({ at }) {
      const [untyped, failed] = [at('any'), at("M.CompileError<'planted'>")];
      return {
        unchanged: isSame(untyped, at('1')),
        anyMissed: statement(`AssertNoAny<${untyped}>`),
        errorMissed: statement(`AssertNoError<${failed}>`),
        noAny: statement(`AssertNoAny<${failed}>`),
        noError: statement(`AssertNoError<${untyped}>`),
      };
    },
    holds: ({ anyMissed, errorMissed, noAny, noError }) =>
      !anyMissed && !errorMissed && noAny && noError,
    reaches: ({ unchanged }) => !unchanged,
  },
];
