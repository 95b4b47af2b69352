// Importing this puts the adapters that every entry has in the registry.
import { adapters } from '../template/adapters.js';
import { markupAdapter } from '../template/markup-adapter.js';
import { itemsAdapter } from './items-adapter.js';

adapters.addBuiltIn(markupAdapter);
adapters.addBuiltIn(itemsAdapter);
