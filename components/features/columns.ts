// Gives a table's header `data-sort` and `data-resizable`.
import './table.js';
import { installFeature } from '../base/features.js';
import { Columns } from '../list/features/columns/columns.js';

installFeature('columns', Columns);
