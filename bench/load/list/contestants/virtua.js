export { mount } from '../../../scroll/contestants/virtua.js';
