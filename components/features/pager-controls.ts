// Gives `<bind-pager>` its tabs, arrows and dots.
import { installFeature } from '../base/features.js';
import { PagerControls } from '../pager/features/controls/pager-controls.js';

installFeature('pager-controls', PagerControls);
