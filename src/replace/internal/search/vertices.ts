/**
 * The constraint for one vertex or a union of them. Reading `next` of a union reads it of each
 * member, so one instantiation moves a whole frontier on.
 *
 * Every interface is assignable to this without a look at its members. That matters: to compare a
 * vertex with `BaseVertex`, the compiler would work out all of them, and so search the whole graph.
 */
export interface Vertices {
  [member: string]: any;
}

/**
 * Stands for a hit, in the place of a vertex. It is `any` for two reasons. A union that holds `any`
 * is `any`, even if another member waits for a type parameter. And each member of `any` is `any`, so
 * a hit stays one however far the search goes on. Test for it with `'hit' extends …['kind']`.
 */
export type Hit = any;

/** A member of vertices that the compiler does not know to be `Vertices`. This costs a little more. */
export type Read<Each, Key> = Each[Key & keyof Each];

/**
 * `Each[Key]`, read from one vertex at a time. In generic code, `Each[Key]` would wait as a whole if
 * one member of `Each` waited for a type parameter. Here a hit behind another member still counts.
 */
export type ReadEach<Each extends Vertices, Key extends string> =
  Each extends unknown ? Each[Key] : never;
