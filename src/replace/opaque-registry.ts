/**
 * The list of types that are left whole. `Replace`, `Lambda` and the `Deep` types do not look
 * inside a type in this list, or inside its subtypes.
 *
 * To add a type of your own, use `declare module 'metakind'`. Start the key with the name of your
 * package, so that it cannot clash.
 *
 * @example
 * interface Money { currency: string; quotedAt: Date }
 * declare module 'metakind' {
 *   interface OpaqueRegistry { 'my-app/Money': Money }
 * }
 * type Stored = Replace<{ price: Money; at: Date }, Date, string>;
 * //=> { price: Money; at: string }
 */
export interface OpaqueRegistry {
  Date: Date;
  RegExp: RegExp;
  ArrayBuffer: ArrayBufferLike;
  ArrayBufferView: ArrayBufferView;
  /** The global object holds every class there is. */
  globalThis: { globalThis: unknown; Infinity: number };
}
