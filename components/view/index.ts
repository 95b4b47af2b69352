import './define.js';

export * from '../template-api.js';
export { BindView } from './view.js';
