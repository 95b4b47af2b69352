import { arrayView } from '../array-view.js';

export const start = (rows) => arrayView(rows, (row, price) => ({ ...row, price }));
