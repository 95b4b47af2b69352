import './define.js';

export { ItemBinding } from '../../src/items/item-binding.js';
export type { PageChangeEvent } from './events.js';
export type { PagerStrings } from './pager-controls.js';
export { BindPager } from './pager.js';
