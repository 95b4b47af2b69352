// Gives the table layout of `<bind-list>` `cell-navigation`.
import './table.js';
import { installFeature } from '../base/features.js';
import { CellNavigation } from '../list/features/cells/cell-navigation.js';

installFeature('cell-navigation', CellNavigation);
