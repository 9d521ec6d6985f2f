/**
 * One vertex of the graph, or a union of them. Reading a member of the union takes a whole step for
 * one instantiation. Anything fits this constraint unseen, which matters: to compare vertices, the
 * compiler would work out all their members.
 */
export interface Vertices {
  [member: string]: any;
}

/**
 * Stands for a hit among vertices. `any` swallows the rest of a union, even a member that waits for a
 * type parameter, and each of its own members is `any` again.
 */
export type Hit = any;

/** A member of vertices that are not known to fit the constraint. `keyof` makes it slower. */
export type Read<Each, Key> = Each[Key & keyof Each];

/** `Each[Key]`, vertex by vertex: a hit then counts beside one that waits for a type parameter. */
export type ReadEach<Each extends Vertices, Key extends string> =
  Each extends unknown ? Each[Key] : never;
