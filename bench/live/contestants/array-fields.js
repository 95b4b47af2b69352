import { observable } from 'bind-elements/core';
import { arrayView } from '../array-view.js';

export const start = (rows) => arrayView(rows.map(observable), (row, price) => Object.assign(row, { price }));
