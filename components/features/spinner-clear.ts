// Gives `<bind-spinner>` its `clearable`.
import { installFeature } from '../base/features.js';
import { ClearButton } from '../spinner/features/clear/clear-button.js';

installFeature('spinner-clear', ClearButton);
