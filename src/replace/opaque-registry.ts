/**
 * The types that `Replace` and `Lambda` do not enter, with their subtypes. Augment it with your
 * own.
 *
 * @example
 * interface Money { currency: string; quotedAt: Date }
 * declare module 'metakind' {
 *   interface OpaqueRegistry { 'my-app/Money': Money }
 * }
 * type Sent = Replace<{ price: Money; at: Date }, Date, string>; //=> { price: Money; at: string }
 */
export interface OpaqueRegistry {
  Date: Date;
  RegExp: RegExp;
  ArrayBuffer: ArrayBufferLike;
  ArrayBufferView: ArrayBufferView;
  /** The global object holds every class there is. */
  globalThis: { globalThis: unknown; Infinity: number };
}
