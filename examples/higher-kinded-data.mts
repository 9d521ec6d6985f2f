// One record, declared once, as a form, as its errors and as promises.
import type { _1, Constant, Lambda, Members, PromiseTemplate } from 'metakind';

interface Signup {
  name: string;
  age: number;
}

type Form<T extends object> = Members.Transform<
  T,
  Lambda<{ text: string; parse(text: string): _1 }>
>;
type Errors<T extends object> = Partial<Members.Transform<T, Constant<string>>>;

const form: Form<Signup> = {
  name: { text: 'Ada', parse: (text) => text.trim() },
  age: { text: '-36', parse: Number },
};

function check({ name, age }: Signup): Errors<Signup> {
  return { ...(name === '' && { name: 'is empty' }), ...(age < 0 && { age: 'is negative' }) };
}

async function settle<T extends object>(fields: Members.Transform<T, PromiseTemplate>): Promise<T> {
  const result = {} as T;
  for (const key in fields) result[key] = await fields[key];
  return result;
}

const signup = await settle({
  name: Promise.resolve(form.name.parse(form.name.text)),
  age: Promise.resolve(form.age.parse(form.age.text)),
});
console.log(signup.name, check(signup));

export function misuse(): Form<Signup>['age'] {
  // @ts-expect-error 'string' is not assignable
  return { text: '', parse: (text) => text };
}

// Prints:
// Ada { age: 'is negative' }
