// What is read from a module, as plain data, so that it outlives the program that it came from.

/** A generic class, interface or alias. */
export interface Generic {
  /** The names that lead to it from its module, such as `['Seq', 'Indexed']`. */
  path: string[];
  /** The path as a user writes it. A default export goes by its own name. */
  name: string;
  parameters: Parameter[];
  /** Why the registry cannot recognise it, if its declaration shows that. */
  unrecognisable: string | undefined;
}

export interface Parameter {
  name: string;
  constraint: Expression | undefined;
  fallback: Expression | undefined;
}

/** A type as it is written, with its names apart, since they must be written anew elsewhere. */
export interface Expression {
  pieces: (string | { parameter: number } | Mention)[];
  /** Whether `this[0]` cannot stand for a parameter in it, or would mean something else. */
  needsAlias: boolean;
}

/** A name that is neither global nor a parameter. */
export interface Mention {
  /** Where it is declared, which is the same in every program. */
  place: string;
  file: string;
  name: string;
  /** If the compiler cannot find the name, `place` and `file` say where it is used instead. */
  isResolved: boolean;
  /** The name of the `declare module` block that declares it, if one does. */
  ambientModule?: string | undefined;
}

/** A module, and how to import it. A `'default'` and a `'require'` are for `export =`. */
export interface Source {
  specifier: string;
  style: 'namespace' | 'default' | 'require' | 'global';
  /** The path of each export, by its place. */
  exports: Map<string, string[]>;
}
