import { ObservableList } from 'bind-elements';

export { mount } from '../bind-list.js';

export const prepare = (items) => new ObservableList(items);
