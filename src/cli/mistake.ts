/** Bad input. The command prints its message as one line, with no stack. */
export class Mistake extends TypeError {}

/** A sentence that suggests the nearest of `known`, or nothing if none is near. */
export function suggestion(given: string, known: Iterable<string>): string {
  const [nearest] = [...known]
    .map((name) => ({ name, edits: editsBetween(given.toLowerCase(), name.toLowerCase()) }))
    .filter(({ edits }) => edits <= Math.max(2, given.length / 3))
    .toSorted((a, b) => a.edits - b.edits);
  return nearest ? ` Did you mean ${nearest.name}?` : '';
}

function editsBetween(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 0; row < a.length; row += 1) {
    const current = [row + 1];
    for (let column = 0; column < b.length; column += 1) {
      const swap = Number(above[column]) + Number(a[row] !== b[column]);
      current.push(Math.min(swap, Number(above[column + 1]) + 1, Number(current[column]) + 1));
    }
    above = current;
  }
  return Number(above.at(-1));
}
