import type { Owner } from '../template/owner.js';
import { Watcher } from '../template/watcher.js';
import type { Row } from './row.js';

/** Follows what was read to choose one item's template. It exists before the row does, and outlives a change of template. */
export class TemplateWatcher extends Watcher {
  #row: Row | undefined;

  constructor(owner: Owner, renderer: { schedule(): void }) {
    super(owner, 'itemBinding', () => {
      this.#row?.requestRecheck();
      renderer.schedule();
    });
  }

  follow(row: Row): void {
    this.#row = row;
    row.templateWatcher = this;
  }
}
