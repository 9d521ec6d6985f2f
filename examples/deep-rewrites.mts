// Four rewrites of recursive models, each in a few lines.
import type { AddReadonly, ConvertibleTo, Descend, ReplaceIf, Template } from 'metakind';

interface Folder {
  name: string;
  changed: Date;
  children: Folder[];
}

// What `JSON.stringify` writes: whatever has `toJSON` becomes its result.
type Json<T> = T extends { toJSON(): infer Form } ? Form : Descend<T, ToJson>;
interface ToJson extends Template<[unknown]> {
  type: Json<this[0]>;
}

// A deep `Readonly`.
type Frozen<T> = T extends Date ? T : Descend<AddReadonly<T>, Freeze>;
interface Freeze extends Template<[unknown]> {
  type: Frozen<this[0]>;
}

// A deep `Partial`.
type Draft<T> = Descend<T extends Date | Iterable<unknown> ? T : Partial<T>, Loosen>;
interface Loosen extends Template<[unknown]> {
  type: Draft<this[0]>;
}

// Each ref becomes its value, and parts without refs keep their names.
interface Ref<T> {
  readonly isRef: true;
  value: T;
}
type Unwrapped<T> = ReplaceIf<T, ConvertibleTo<Ref<unknown>>, Unwrap>;
interface Unwrap extends Template<[Ref<unknown>]> {
  type: Unwrapped<this[0]['value']>;
}
interface Reply {
  text: Ref<string>;
  answers: Ref<Reply[]>;
}

const source: Folder = { name: 'src', changed: new Date(0), children: [] };
const root: Frozen<Folder> = { name: 'app', changed: new Date(0), children: [source] };
const sent: Json<Folder> = JSON.parse(JSON.stringify(root));
const draft: Draft<Folder> = { children: [{ name: 'docs' }] };
const reply: Unwrapped<Reply> = { text: 'Why?', answers: [{ text: 'Because.', answers: [] }] };

console.log(sent.children[0]?.changed.slice(0, 10), draft.children?.[0]?.name);
console.log(reply.answers[0]?.text);

export function misuse(): void {
  // @ts-expect-error 'push' does not exist
  root.children[0]?.children.push(source);
}

// Prints:
// 1970-01-01 docs
// Because.
