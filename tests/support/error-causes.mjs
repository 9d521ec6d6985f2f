import { readFileSync } from 'node:fs';
import { sourcesIn } from '../../scripts/type-test-tools.mjs';

/** The first half of each message in the source, with … for a part that varies. */
export function causesOfErrors() {
  // The command prints its messages whole, in its user's terminal.
  const code = sourcesIn('src')
    .filter((path) => !/src.cli/.test(path))
    .map((path) => readFileSync(path, 'utf8'))
    .join()
    .replaceAll(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
  // A message is a literal of the form "what went wrong: what to do".
  return [...code.matchAll(/'([^'\n]*)'|`([^`\n]*)`|"[^"\n]*"/g)]
    .map(([, plain, template]) => /^(.+?): \w+ /.exec(plain ?? template ?? '')?.[1])
    .filter((cause) => cause?.includes(' ') && !cause.startsWith('a range'))
    .map((cause) => cause.replaceAll(/\$\{.*?\}/g, '…'));
}
