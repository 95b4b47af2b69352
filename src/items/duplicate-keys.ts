import { loadStatus } from '../collections/protocol.js';
import { describe } from '../observable/errors.js';
import type { Owner } from '../template/owner.js';
import type { ItemSource } from './item-source.js';
import type { Row } from './row.js';

/** Warns when two rows have one key: once for a key, and for one key at a time, since a wrong path repeats them all. */
export class DuplicateKeys {
  readonly #warned = new Set<string>();

  check(rows: readonly Row[], owner: Owner, { list }: ItemSource): void {
    // While a refresh is half done, an item may be on an old page and a new one.
    if (list && loadStatus(list)?.state === 'loading') return;
    const seen = new Map<unknown, number>();
    for (const { key, index, item } of rows) {
      if (item === undefined) continue;
      const first = seen.get(key);
      if (first === undefined) {
        seen.set(key, index);
        continue;
      }
      const name = describe(key);
      if (this.#warned.has(name)) continue;
      this.#warned.add(name);
      const tag = owner.element?.localName ?? 'template';
      return console.warn(`The items at ${first} and ${index} share the key ${name} (<${tag}>). Make itemKey unique.`);
    }
  }
}
