// Gives `<bind-list>` `item-children`.
import './focus-index.js';
import { installFeature } from '../base/features.js';
import { Tree } from '../list/features/tree/tree.js';

installFeature('tree', Tree);
