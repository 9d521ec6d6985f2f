import type ts from 'typescript';
import type { Program } from '../compiler/compiler.js';
import { byText, isIdentifier } from '../text.js';

export interface Export {
  path: string[];
  symbol: ts.Symbol;
}

const DEEPEST_NAMESPACE = 4;

export function resolved({ checker, flags }: Program, symbol: ts.Symbol): ts.Symbol {
  return symbol.flags & flags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** Where a symbol is declared. An unresolved one has no place. */
export function placeOf(program: Program, symbol: ts.Symbol): string {
  const [first] = program.declarationsOf(symbol);
  return first ? `${first.getSourceFile().fileName}:${first.pos}:${first.end}` : '';
}

/** The symbols and all that their namespaces hold, the shortest paths first, in a stable order. */
export function everyExport(program: Program, top: readonly ts.Symbol[]): Export[] {
  const below = (parent: string[], symbols: readonly ts.Symbol[]): Export[] =>
    symbols
      .filter(({ name }) => isIdentifier(name) && name !== 'prototype')
      .toSorted((a, b) => byText(a.name, b.name))
      .map((symbol) => ({ path: [...parent, symbol.name], symbol: resolved(program, symbol) }));

  const found = below([], top);
  const entered = new Set<string>();
  for (const { path, symbol } of found) {
    if (!(symbol.flags & program.flags.Namespace) || path.length === DEEPEST_NAMESPACE) continue;
    const place = placeOf(program, symbol);
    if (place === '' || entered.has(place)) continue;
    entered.add(place);
    found.push(...below(path, program.checker.getExportsOfModule(symbol)));
  }
  return found;
}
