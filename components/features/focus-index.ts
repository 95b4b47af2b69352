// Gives `<bind-list>` `focusIndex`.
import { installFeature } from '../base/features.js';
import { IndexFocus } from '../list/features/focus/index-focus.js';

installFeature('focus-index', IndexFocus);
