// Gives `<bind-spinner>` its `multiple`.
import { installFeature } from '../base/features.js';
import { Multiple } from '../spinner/features/multiple/multiple.js';

installFeature('spinner-multiple', Multiple);
