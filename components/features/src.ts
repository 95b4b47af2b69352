// Fetches an element's items from its `src`.
import { installFeature } from '../base/features.js';
import { SrcFeature } from '../base/src-feature.js';

installFeature('src', SrcFeature);
