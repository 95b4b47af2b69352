import { adapters } from '../template/adapters.js';
import { registerControlAdapters } from '../template/controls/register.js';
import { itemsAdapter } from './items-adapter.js';

let registered = false;

/** Puts the built-in adapters in the registry, once, before any of the user's. */
export function registerBuiltIns(): void {
  if (registered) return;
  registered = true;
  registerControlAdapters();
  adapters.add(itemsAdapter);
}
