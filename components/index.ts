export * from '../src/core.js';
export * from './list/index.js';
export * from './pager/index.js';
export * from './spinner/index.js';
export * from './view/index.js';
