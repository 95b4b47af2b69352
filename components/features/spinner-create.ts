// Gives `<bind-spinner>` its `creatable`.
import { installFeature } from '../base/features.js';
import { Create } from '../spinner/features/create/create.js';

installFeature('spinner-create', Create);
