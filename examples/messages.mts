// A payload chosen by a tag, and a projection of one member. C++: a traits table, invoke_result_t.
import type { ConvertibleTo, InvokeResult, List, MemberType, Template } from 'metakind';

enum Tag {
  Ping,
  Move,
  Say,
}

const decoders = {
  [Tag.Move]: (text: string) => ({ steps: Number(text) }),
  [Tag.Say]: (text: string) => ({ words: text.split(' ') }),
};

// A tag without a decoder carries nothing.
type Payload<T extends Tag> = InvokeResult<
  MemberType<typeof decoders, T, (text: string) => null>,
  [string]
>;

interface PayloadTemplate extends Template<[Tag]> {
  type: Payload<this[0]>;
}

type Payloads = List.Transform<[Tag.Ping, Tag.Move, Tag.Say], PayloadTemplate>;
export type WithData = List.Filter<Payloads, ConvertibleTo<object>>; //=> [{ steps: number }, { words: string[] }]

function send<T extends Tag>(tag: T, payload: Payload<T>): string {
  return `${Tag[tag]} ${JSON.stringify(payload)}`;
}

type Field<T extends Tag, Key extends string> = MemberType<Payload<T>, Key>;

const stepsOf = (move: Payload<Tag.Move>): Field<Tag.Move, 'steps'> => move.steps;

const steps = ['2', '3'].map(decoders[Tag.Move]).map(stepsOf); //=> number[]
console.log(send(Tag.Ping, null), send(Tag.Say, { words: ['hi'] }), steps.join());

export function misuse(speed: Field<Tag.Move, 'speed'>): void {
  // @ts-expect-error 'words' does not exist in type '{ steps: number; }'
  send(Tag.Move, { words: [] });
  // @ts-expect-error the type has no member 'speed'
  speed.toFixed();
}

// Prints:
// Ping null Say {"words":["hi"]} 2,3
