import type { Program } from '../compiler/compiler.js';
import { Mistake, suggestion } from '../mistake.js';
import { placeOf } from './exports.js';
import type { Export } from './exports.js';
import { genericDeclarations, nameOf } from './generic.js';

/** The exports that were asked for, or else every generic one, each under its shortest paths. */
export function chosen(
  program: Program,
  found: Export[],
  module: string,
  names: string[],
): Export[] {
  const generic = found.filter(({ symbol }) => genericDeclarations(program, symbol).length > 0);
  if (names.length > 0)
    return [...new Set(names)].map((name) => pick(program, name, module, generic, found));
  if (generic.length === 0) throw new Mistake(`${module} exports no generic type.`);

  const depths = new Map<string, number>();
  const taken = new Set<string>();
  return generic.filter((each) => {
    const [place, name] = [placeOf(program, each.symbol), nameOf(program, each)];
    if (!depths.has(place)) depths.set(place, each.path.length);
    return (
      depths.get(place) === each.path.length && !taken.has(place + name) && taken.add(place + name)
    );
  });
}

function pick(
  program: Program,
  name: string,
  module: string,
  generic: Export[],
  all: Export[],
): Export {
  const isNamed = (each: Export): boolean =>
    [nameOf(program, each), each.path.join('.')].includes(name);
  const found = generic.find(isNamed);
  if (found) return found;
  if (all.some(isNamed))
    throw new Mistake(`${name} is not a generic type, so it needs no template.`);
  const known = generic.map((each) => nameOf(program, each));
  const inANamespace = known.find((each) => each.endsWith(`.${name}`));
  throw new Mistake(
    `${module} does not export ${name}.${inANamespace ? ` Did you mean ${inANamespace}?` : suggestion(name, known)}`,
  );
}
