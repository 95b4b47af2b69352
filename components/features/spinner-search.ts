// Gives `<bind-spinner>` its `searchable`.
import { installFeature } from '../base/features.js';
import { Search } from '../spinner/features/search/search.js';

installFeature('spinner-search', Search);
