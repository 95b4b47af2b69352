// Gives `<bind-list>` the layouts `grid` and `staggered`.
import './virtual.js';
import { installFeature } from '../base/features.js';
import { GridFeature } from '../list/features/grid/grid-feature.js';

installFeature('grid', GridFeature);
