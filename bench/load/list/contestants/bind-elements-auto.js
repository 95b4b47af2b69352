export { mount } from '../../../scroll/bind-list.js';
