export { mount } from '../../../scroll/contestants/tanstack.js';
