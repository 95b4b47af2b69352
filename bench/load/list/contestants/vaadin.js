export { mount } from '../../../scroll/contestants/vaadin.js';
