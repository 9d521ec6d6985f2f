import type { HasSeveralMembers } from './union.js';

/** Whether one of `Keys` belongs to an index signature. */
export type HasIndexKey<Keys extends PropertyKey> = {} extends Record<Keys, 0> ? true : false;

/** The keys that `T` declares one by one. `keyof` loses them in an index signature's. */
export type NamedKeys<T> = keyof T &
  keyof { [Key in keyof T as {} extends Record<Key, 0> ? never : Key]: 0 };

/** The members of `T` whose keys are not among `Keys`. Unlike `Omit`, it sees each named key. */
export type Without<T, Keys> = { [Key in keyof T as Key extends Keys ? never : Key]: T[Key] };

/** Whether a copy of the public members of `T` would be no `T`. `never` fits with no comparison. */
export type HasPrivateMembers<T> = { [Key in keyof T]: never } extends T ? false : true;

/** Whether `Key` names exactly one member. */
export type IsOneKey<Key> =
  [Key] extends [never] ? false
  : [Key] extends [PropertyKey] ?
    HasSeveralMembers<Key> extends true ? false
    : { [Name in Key]?: 0 } extends { [Name in Key]: 0 | undefined } ? false
    : true
  : false;

/** The name of the member at `Key`. `1`, `'1'` and an enum member with that value have one name. */
export type Spelling<Key> = Key extends string | number ? `${Key}` : Key;

/** One key for the keys of one member. A mapped type drops a member that was given several. */
export type OneKeyFor<Keys> = HasSeveralMembers<Keys> extends true ? Spelling<Keys> : Keys;
