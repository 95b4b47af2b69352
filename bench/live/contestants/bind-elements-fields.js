import { observable } from 'bind-elements';
import { ourView } from '../our-view.js';

export const start = (rows) => ourView(rows.map(observable), (list, { id, price }) => (list.at(id).price = price));
