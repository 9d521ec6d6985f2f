#!/usr/bin/env node
import { readFileSync } from 'node:fs';
import { help, parseRequest } from './arguments.js';
import type { Request } from './arguments.js';
import { Mistake } from './mistake.js';
import { register } from './register.js';
import { oneLine } from './text.js';
import { checkWritable, preambleOf, readOwn, writeWhole } from './write/file.js';

const [OUT_OF_DATE, BAD_INPUT] = [1, 2];

function progress(text: string): void {
  const { isTTY, columns } = process.stderr;
  if (isTTY) process.stderr.write(`\r\u001B[K${oneLine(text).slice(0, (columns || 80) - 1)}`);
}

function say(line: string): void {
  progress('');
  console.error(oneLine(line));
}

async function run(request: Request): Promise<void> {
  const { out, check } = request;
  const before = out === undefined ? undefined : readOwn(out);
  if (out !== undefined && !check) checkWritable(out);

  const { text, remarks, summary, matches } = await register(request, progress);
  const isUpToDate = before !== undefined && matches(before);
  if (check) {
    const fault = before === undefined ? 'does not exist' : 'is out of date';
    say(`${out} ${isUpToDate ? 'is up to date' : `${fault}: run the command without --check`}.`);
    if (!isUpToDate) process.exitCode = OUT_OF_DATE;
    return;
  }
  if (out !== undefined && !isUpToDate) writeWhole(out, preambleOf(before ?? '') + text);
  for (const remark of remarks) say(remark);
  say(out === undefined ? `${summary}.` : `${out}: ${summary}.`);
  if (out === undefined) process.stdout.write(text);
}

try {
  const request = parseRequest(process.argv.slice(2));
  if (request === 'help') console.log(help);
  else if (request === 'version') {
    console.log(
      JSON.parse(readFileSync(new URL('../../package.json', import.meta.url), 'utf8')).version,
    );
  } else await run(request);
} catch (error) {
  const isFileError = error instanceof Error && 'syscall' in error;
  if (!(error instanceof Mistake) && !isFileError) throw error;
  say(`metakind: ${error.message}`);
  process.exitCode = BAD_INPUT;
}
