// Gives `<bind-list>` its `selection`.
import { inspectors } from '../../src/template/inspectors.js';
import { installFeature } from '../base/features.js';
import { prepareAllCheckboxes } from '../list/features/selection/all-checkbox.js';
import { ListSelection } from '../list/features/selection/list-selection.js';
import { prepareCheckboxes } from '../list/features/selection/row-checkbox.js';

inspectors.plan.push(prepareCheckboxes, prepareAllCheckboxes);
installFeature('selection', ListSelection);
