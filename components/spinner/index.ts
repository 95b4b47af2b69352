import './define.js';

export { ItemBinding } from '../../src/items/item-binding.js';
export { BindSpinner } from './spinner.js';
