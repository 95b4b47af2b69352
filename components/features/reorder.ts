// Gives `<bind-list>` `reorderable`.
import { installFeature } from '../base/features.js';
import { Reorder } from '../list/features/reorder/reorder.js';

installFeature('reorder', Reorder);
