// A bundler keeps this module, and with it the features, only if the component is used.
import '../../pager/index.js';
import type { Description } from '../description.js';
import { PAGER } from '../pager.js';

export const FULL_PAGER: Description = PAGER;
