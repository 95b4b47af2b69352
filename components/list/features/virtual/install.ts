// All of `features/virtual` but printing, which no first render needs.
import '../../../features/scroll-state.js';
import { installFeature } from '../../../base/features.js';
import { VirtualFeature } from './virtual-feature.js';

installFeature('virtual', VirtualFeature);
