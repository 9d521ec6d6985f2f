// Rewrites of recursive models: three that come ready, and two of your own.
import type { ConvertibleTo, Deep, Descend, Json, ReplaceIf, Template } from 'metakind';

interface Folder {
  name: string;
  changed: Date;
  children: Folder[];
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

// Each field of a form has a list of complaints.
type Complaints<T> = T extends string | Date ? string[] : Descend<T, Complain>;
interface Complain extends Template<[unknown]> {
  type: Complaints<this[0]>;
}

const source: Folder = { name: 'src', changed: new Date(0), children: [] };
const root: Deep.Readonly<Folder> = { name: 'app', changed: new Date(0), children: [source] };
const sent: Json<Folder> = JSON.parse(JSON.stringify(root));
const draft: Deep.Partial<Folder> = { children: [{ name: 'docs' }] };
const reply: Unwrapped<Reply> = { text: 'Why?', answers: [{ text: 'Because.', answers: [] }] };
const complaints: Complaints<Folder> = { name: ['is taken'], changed: [], children: [] };

console.log(sent.children[0]?.changed.slice(0, 10), draft.children?.[0]?.name);
console.log(reply.answers[0]?.text, complaints.name[0]);

export function misuse(): void {
  // @ts-expect-error 'push' does not exist
  root.children[0]?.children.push(source);
}

// Prints:
// 1970-01-01 docs
// Because. is taken
