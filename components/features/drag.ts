// Gives `<bind-list>` `drag-group` and `drop-on`, and lets a `reorderable` one move several rows at once.
import './focus-index.js';
import { installFeature } from '../base/features.js';
import { Transfer } from '../list/features/transfer/transfer.js';

installFeature('drag', Transfer);
