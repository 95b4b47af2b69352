// Gives `<bind-list>` the layout `linear`.
import './scroll-state.js';
import { installFeature } from '../base/features.js';
import { VirtualFeature } from '../list/features/virtual/virtual-feature.js';

installFeature('virtual', VirtualFeature);
