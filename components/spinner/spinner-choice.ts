import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { ItemSource } from '../../src/items/item-source.js';
import { mapPlace, mapThrough } from '../../src/geometry/map-index.js';
import { Selection } from '../../src/selection/selection.js';
import { SingleChoice } from '../../src/selection/single-choice.js';

/** Attributes and forms know only text, so `'2'` finds the item whose key is `2`. */
function asText(key: unknown): unknown {
  return Object(key) === key ? key : String(key);
}

/** The spinner's chosen item, and the option that is highlighted while it is open. */
export class SpinnerChoice extends SingleChoice {
  /** -1 for none. */
  active = -1;

  constructor(source: ItemSource) {
    super(new Selection(source, asText));
  }

  follow(update: ItemsUpdate): void {
    const { changes } = update;
    const { selection } = this;
    const { length } = selection.source;
    const before = this.matched;
    // An emptied list is mostly one that is being loaded again, so the key waits for its item to come back.
    if (!this.sync(update) && before && length === 0) selection.want(before.key);
    if (this.active < 0) return;
    const moved = mapThrough(this.active, changes);
    this.active = Math.min(moved < 0 ? mapPlace(this.active, changes) : moved, length - 1);
  }
}
