import type { Owner } from '../template/owner.js';
import { Watcher } from '../template/watcher.js';
import type { Row } from './row.js';

/** Follows what the choice of one item's layout read. It exists before the row does, and outlives a change of layout. */
export class ChoiceWatcher extends Watcher {
  #row: Row | undefined;

  constructor(owner: Owner, renderer: { schedule(): void }) {
    super(owner, 'itemBinding', () => {
      this.#row?.requestRecheck();
      renderer.schedule();
    });
  }

  follow(row: Row): void {
    this.#row = row;
    row.choiceWatcher = this;
  }
}
