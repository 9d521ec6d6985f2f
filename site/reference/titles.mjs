/** The title of each page, in the order of the sidebar. A topic page has the same file name. */
export const titles = {
  deep: 'Json and Deep',
  replace: 'Replace',
  rebind: 'Explode and rebind',
  templates: 'Templates',
  op: 'Op',
  constraints: 'Constraints',
  iterators: 'Ranges',
  list: 'List',
  members: 'Members',
  union: 'Union',
  core: 'Logic and detection',
  defaults: 'Defaults',
  assertions: 'Assertions',
  runtime: 'Run-time functions',
};
