import './define.js';

export * from '../template-api.js';
export type { PageChangeEvent } from './events.js';
export type { PagerStrings } from './pager-controls.js';
export { BindPager } from './pager.js';
