import 'bind-elements/lean/list';
import 'bind-elements/features/virtual';

export { mount } from '../../../scroll/bind-list.js';
