/**
 * Which templates to give up so that no two of the rest fit one type. `fits` gives, for a template,
 * the others that fit its instances. The result names a rival for each that goes.
 */
export function settleRivalries(fits: Map<number, number[]>, names: string[]): Map<number, number> {
  let pairs = [...fits].flatMap(([own, others]) => others.map((other) => [own, other]));
  // Of two with as many rivals, the one with the plainer name is the one that people use.
  const obscurity = (index: number): number =>
    `${names[index]}`.replaceAll(/[_$.]/g, '-'.repeat(20)).length;
  const givenUp = new Map<number, number>();
  while (pairs.length > 0) {
    const involved = pairs.flat();
    const rivalsOf = (index: number): number => involved.filter((each) => each === index).length;
    const [worst = 0] = [...new Set(involved)].toSorted(
      (a, b) => rivalsOf(b) - rivalsOf(a) || obscurity(b) - obscurity(a) || b - a,
    );
    givenUp.set(
      worst,
      Number(pairs.find((pair) => pair.includes(worst))?.find((index) => index !== worst)),
    );
    pairs = pairs.filter((pair) => !pair.includes(worst));
  }
  return givenUp;
}
