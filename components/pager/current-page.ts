import type { ItemsUpdate } from '../../src/collections/items-update.js';
import { mapPlace } from '../../src/geometry/map-index.js';
import type { ItemSource } from '../../src/items/item-source.js';
import { Choice } from '../../src/selection/choice.js';

/** Which page is shown. While there are pages one of them is, and it stays with its item. */
export class CurrentPage {
  /** 0 while there are no pages. */
  index = 0;
  readonly choice: Choice;

  constructor(readonly source: ItemSource) {
    this.choice = new Choice(source, () => ({ limit: 1, absence: 'dropped' }));
  }

  go(index: number): void {
    this.index = index;
    this.choice.choose(index);
  }

  /** Follows the list and what the program has set. If the current item is removed, the next one takes its place. */
  sync(update: ItemsUpdate, hadPages: boolean): void {
    const { choice, source } = this;
    choice.follow(update);
    if (update.restarted && source.length > 0) choice.choose(0);
    // An index that is still asked for here belongs to a page that has not loaded.
    const asked = choice.get('index') as number;
    const index = asked >= 0 ? asked : hadPages ? mapPlace(this.index, update.changes) : 0;
    this.index = Math.max(0, Math.min(index, source.length - 1));
    // An item that is waited for stays the choice, while some other page is shown.
    if (asked < 0 && choice.selection.size === 0 && source.length > 0) choice.choose(this.index);
  }
}
