// Gives `<bind-list>` its `selection`.
import { installFeature } from '../base/features.js';
import { ListSelection } from '../list/features/selection/list-selection.js';

installFeature('selection', ListSelection);
