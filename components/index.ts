export * from '../src/core.js';

export { registerImport } from '../src/expression/imports.js';
export { registerInverse } from '../src/expression/inverses.js';

export {
  registerAdapter,
  registerInverseAdapter,
  type Adapter,
  type InverseAdapter,
} from '../src/template/adapters.js';
export { registerConversion, type Conversion } from '../src/template/conversions.js';
export { inflate } from '../src/template/inflate.js';
export { layout } from '../src/template/layout-tag.js';
export type { Binding } from '../src/template/view.js';

export type { ItemSelector, Layout, OnItemBind, RowVariables } from '../src/items/item-binding.js';
export type { Items } from '../src/items/item-source.js';
export type { RowAdapter } from '../src/items/row-factory.js';
export { OnItemBindClass, OnItemBindModel, type ItemBindingModel } from '../src/items/selectors.js';

export type { LayoutManager } from './controllers/layout/layout-managers.js';
export type { ScrollToIndexOptions } from './controllers/layout/row-layout.js';
export * from './list/index.js';
export * from './pager/index.js';
export * from './spinner/index.js';
export * from './view/index.js';
