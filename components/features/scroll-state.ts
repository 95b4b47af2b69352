// Gives `<bind-list>` its `scrollState`, and its place back after a reload or Back.
import { watchHistory } from '../list/features/scroll-state/history-entry.js';
import { installFeature } from '../base/features.js';
import { ScrollMemory } from '../list/features/scroll-state/scroll-memory.js';

installFeature('scroll-state', ScrollMemory);
// A server has no history.
if (globalThis.history) watchHistory(window);
