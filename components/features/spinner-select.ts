// Lets `<bind-spinner>` take its items from a `<select>` or from `<option>` children.
import './sticky.js';
import { installFeature } from '../base/features.js';
import { SelectFeature } from '../spinner/features/select/select-feature.js';

installFeature('spinner-select', SelectFeature);
