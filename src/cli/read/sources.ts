import type ts from 'typescript';
import type { Program } from '../compiler/compiler.js';
import type { Source } from '../model.js';
import { quoted } from '../text.js';
import { everyExport, placeOf, resolved } from './exports.js';
import type { Export } from './exports.js';

export interface OpenSource {
  source: Source;
  found: Export[];
}

const STYLES = ['namespace', 'default', 'require'] as const;

export function importLine({ specifier, style }: Omit<Source, 'exports'>, name: string): string {
  if (style === 'require') return `import type ${name} = require(${quoted(specifier)});`;
  return `import type ${style === 'namespace' ? `* as ${name}` : name} from ${quoted(specifier)};`;
}

/** A file that imports each module in every style, one to a line. */
export function probeFor(specifiers: string[]): string {
  const lines = specifiers.flatMap((specifier, index) =>
    STYLES.map((style) => importLine({ specifier, style }, `${style}${index}`)),
  );
  return [...lines, 'export {};'].join('\n');
}

/** What each module of a probe exports, or why it cannot be imported. */
export function openSources(
  program: Program,
  probe: string,
  specifiers: string[],
): (OpenSource | string)[] {
  const { checker } = program;
  const { statements } = program.file(probe);
  const problems = program.problemsIn(probe);

  return specifiers.map((specifier, index) => {
    const line = index * STYLES.length;
    const problemAt = (offset: number): string | undefined =>
      problems.find((problem) => problem.line === line + offset)?.message;
    const module = checker.getSymbolAtLocation(
      (statements[line] as ts.ImportDeclaration).moduleSpecifier,
    );
    const required = checker.getSymbolAtLocation(
      (statements[line + 2] as ts.ImportEqualsDeclaration).name,
    );
    if (!module || !required) return problemAt(0) ?? 'it has no type declarations.';

    const whole = resolved(program, required);
    const isAssigned = placeOf(program, whole) !== '' && !isModule(program, whole);
    if (!isAssigned) {
      return (
        problemAt(0) ??
        opened(
          program,
          { specifier, style: 'namespace' },
          everyExport(program, checker.getExportsOfModule(module)),
        )
      );
    }
    const members = whole.flags & program.flags.Namespace ? checker.getExportsOfModule(whole) : [];
    const style = problemAt(1) === undefined ? 'default' : 'require';
    return opened(program, { specifier, style }, [
      { path: [], symbol: whole },
      ...everyExport(program, members),
    ]);
  });
}

export function opened(
  program: Program,
  how: Omit<Source, 'exports'>,
  found: Export[],
): OpenSource {
  // Of several paths to one thing, the first is the shortest.
  const paths = found
    .toReversed()
    .map(({ path, symbol }): [string, string[]] => [placeOf(program, symbol), path]);
  return { source: { ...how, exports: new Map(paths) }, found };
}

// A file, or a `declare module 'name'`, as against what `export =` assigns.
function isModule(program: Program, symbol: ts.Symbol): boolean {
  return (symbol.flags & program.flags.Module) !== 0 && symbol.name.startsWith('"');
}
