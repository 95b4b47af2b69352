// Gives `<bind-list>` `selection="extended"`.
import './selection.js';
import { installFeature } from '../base/features.js';
import { ExtendedSelection } from '../list/features/extended-selection/extended-selection.js';

installFeature('extended-selection', ExtendedSelection);
