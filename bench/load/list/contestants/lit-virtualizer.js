export { mount } from '../../../scroll/contestants/lit-virtualizer.js';
