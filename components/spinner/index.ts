import './define.js';

export * from '../template-api.js';
export { BindSpinner } from './spinner.js';
