// A bundler keeps this module, and with it the features, only if the component is used.
import '../../spinner/index.js';
import type { Description } from '../description.js';
import { SPINNER } from '../spinner.js';

export const FULL_SPINNER: Description = SPINNER;
