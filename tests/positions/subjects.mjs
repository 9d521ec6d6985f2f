// The subjects that rows are tried on. Generic code meets a subject in two ways: as a whole type
// parameter `T extends limit`, and as a `shape` that holds a type parameter `E extends partLimit`.
// Both stand for the same type in the end: the shape, with `part` for `E`.

export const subject = (limit, shape, part, partLimit = 'unknown') => ({
  limit,
  shape,
  part,
  partLimit,
});

export const numbers = subject('unknown', 'E[]', 'number');
export const range = subject('InputRange<number>', 'Set<E>', 'number', 'number');
export const map = subject('Map<string, unknown>', 'Map<string, E>', 'Date');
export const record = subject('{ name: string }', '{ name: string; at: E }', 'Date');
export const union = subject('string | number', "E | 'a'", '1', 'number');
export const condition = subject('boolean', 'E', 'true', 'boolean');
export const list = subject('readonly number[]', '[E, 2]', '1', 'number');
export const lists = subject('readonly (readonly number[])[]', '[[E], [2]]', '1', 'number');
