// Every entry with a spinner imports this, except `auto`, which fetches it when the page is idle.
import { installFeature } from '../../../base/features.js';
import { PopupFeature } from './popup-feature.js';

installFeature('spinner-popup', PopupFeature);
