// A bundler keeps this module, and with it the features, only if the component is used.
import '../../list/index.js';
import type { Description } from '../description.js';
import { LIST } from '../list.js';

export const FULL_LIST: Description = LIST;
