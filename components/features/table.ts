// Gives `<bind-list>` the layout `table`.
import './virtual.js';
import { installFeature } from '../base/features.js';
import { TableFeature } from '../list/features/table/table-feature.js';

installFeature('table', TableFeature);
