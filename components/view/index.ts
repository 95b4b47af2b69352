import './define.js';

export { BindView } from './view.js';
