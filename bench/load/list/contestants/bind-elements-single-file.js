import '../../single-file.js';

export { mount } from '../../../scroll/bind-list.js';
