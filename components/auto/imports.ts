// All that is fetched on demand. A bundler makes a chunk of each, and scripts/auto/ a file for dist/auto.js.

/** Each gives the function that defines its tag. */
export const TAGS = {
  'bind-list': async () => (await import('../list/define.js')).defineList,
  'bind-pager': async () => (await import('../pager/define.js')).definePager,
  'bind-spinner': async () => (await import('../spinner/define.js')).defineSpinner,
  'bind-view': async () => (await import('../view/define.js')).defineView,
};

/** The entries of features/, and the two parts of other entries that no first render needs. */
export const FEATURES = {
  animation: () => import('../features/animation.js'),
  carousel: () => import('../features/carousel.js'),
  'cell-navigation': () => import('../features/cell-navigation.js'),
  columns: () => import('../features/columns.js'),
  drag: () => import('../features/drag.js'),
  'extended-selection': () => import('../features/extended-selection.js'),
  'focus-index': () => import('../features/focus-index.js'),
  forms: () => import('../features/forms.js'),
  grid: () => import('../features/grid.js'),
  lit: () => import('../features/lit.js'),
  'pager-children': () => import('../features/pager-children.js'),
  'pager-controls': () => import('../features/pager-controls.js'),
  printing: () => import('../list/features/printing/install.js'),
  reorder: () => import('../features/reorder.js'),
  'scroll-state': () => import('../features/scroll-state.js'),
  selection: () => import('../features/selection.js'),
  'spinner-clear': () => import('../features/spinner-clear.js'),
  'spinner-create': () => import('../features/spinner-create.js'),
  'spinner-multiple': () => import('../features/spinner-multiple.js'),
  'spinner-popup': () => import('../spinner/features/popup/install.js'),
  'spinner-search': () => import('../features/spinner-search.js'),
  'spinner-select': () => import('../features/spinner-select.js'),
  src: () => import('../features/src.js'),
  sticky: () => import('../features/sticky.js'),
  table: () => import('../features/table.js'),
  tree: () => import('../features/tree.js'),
  virtual: () => import('../list/features/virtual/install.js'),
  warnings: () => import('./late-warnings.js'),
};

export type Tag = keyof typeof TAGS;
export type Need = Tag | keyof typeof FEATURES;

export function isTag(name: string): name is Tag {
  return Object.hasOwn(TAGS, name);
}
