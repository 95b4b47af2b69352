// What the entry of every tag exports, so that using one tag never means importing the others.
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

export {
  ItemBinding,
  type ItemSelector,
  type Layout,
  type OnItemBind,
  type RowVariables,
} from '../src/items/item-binding.js';
export type { Items } from '../src/items/item-source.js';
export type { RowAdapter } from '../src/items/row-factory.js';
export { OnItemBindClass, OnItemBindModel, type ItemBindingModel } from '../src/items/selectors.js';
