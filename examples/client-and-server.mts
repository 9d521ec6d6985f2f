// A typed client and server. The client's result is `Json` of what the handler returns.
/// <reference types="node" />
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import type { AssertNoError, Deep, Json } from 'metakind';

// What both ends share.

type Handlers = Record<string, (input: never) => unknown>;

type Results<Api extends Handlers> = {
  [Name in keyof Api]: Json<Awaited<ReturnType<Api[Name]>>>;
};

// The server.

interface Profile {
  name: string;
  home: { city: string; country: string };
}

class User {
  #password = 'secret';
  joined = new Date(0);
  profile: Profile = { name: 'Ada', home: { city: 'London', country: 'UK' } };
  hasPassword(guess: string): boolean {
    return guess === this.#password;
  }
}

const user = new User();

const handlers = {
  read: (_input: null) => user,
  async update({ name, home }: Deep.Partial<Profile>) {
    const { profile } = user;
    user.profile = { name: name ?? profile.name, home: { ...profile.home, ...home } };
    return { saved: new Date(86_400_000), profile: user.profile };
  },
};

export type EveryResultCanBeSent = AssertNoError<Results<typeof handlers>>;

// Types check no request. A server for strangers must validate its input.
function serve(api: Handlers): Server {
  return createServer(async (request, response) => {
    const handler = new Map(Object.entries(api)).get(request.url?.slice(1) ?? '');
    if (!handler) return response.writeHead(404).end();
    try {
      const result: unknown = await Reflect.apply(handler, api, [await json(request)]);
      return response.end(JSON.stringify(result));
    } catch {
      return response.writeHead(500).end();
    }
  }).listen(0, '127.0.0.1');
}

// The client. It needs only the type of the handlers.

function clientOf<Api extends Handlers>(origin: string) {
  return async <Name extends keyof Api & string>(
    name: Name,
    input: Parameters<Api[Name]>[0],
  ): Promise<Results<Api>[Name]> => {
    const body = JSON.stringify(input);
    const response = await fetch(`${origin}/${name}`, { method: 'POST', body });
    if (!response.ok) throw new Error(`${name} failed with status ${response.status}`);
    return response.json();
  };
}

const server = serve(handlers);
await once(server, 'listening');
const { port } = server.address() as AddressInfo;
const call = clientOf<typeof handlers>(`http://127.0.0.1:${port}`);

const before = await call('read', null);
//=> { joined: string; profile: { name: string; home: { city: string; country: string } } }
console.log(Object.keys(before).join(), before.joined.slice(0, 10));

const { saved, profile } = await call('update', { home: { city: 'Bath' } });
console.log(saved.slice(0, 10), profile.name, profile.home.city, profile.home.country);

server.close();
server.closeAllConnections();

export async function misuse(): Promise<void> {
  // @ts-expect-error 'getFullYear' does not exist
  before.joined.getFullYear();
  // @ts-expect-error 'town' does not exist
  await call('update', { home: { town: 'Bath' } });
}

const billing = { invoice: () => ({ lines: [{ cents: 250n }] }) };
// @ts-expect-error invoice.lines[number].cents
export type Unsendable = AssertNoError<Results<typeof billing>>;

// Prints:
// joined,profile 1970-01-01
// 1970-01-02 Ada Bath UK
