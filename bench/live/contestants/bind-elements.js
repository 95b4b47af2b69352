import { ourView } from '../our-view.js';

export const start = (rows) => ourView(rows, (list, row) => list.set(row.id, row));
