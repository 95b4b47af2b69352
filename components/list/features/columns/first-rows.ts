import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import type { Position } from '../../../scrolling/row-layout.js';
import type { ListContext } from '../../list-feature.js';

/**
 * Shows the first rows of a sort that the user chose. A list follows the row in view to its new place, and the sorted
 * items may come at any time and in several steps. So this holds the view at the start until someone scrolls away.
 */
export class FirstRows {
  readonly #context: ListContext;
  #request: { hasArrived: boolean } | undefined;
  /** Where the view was before the update that is under way. */
  #position: Position | undefined;

  constructor(context: ListContext) {
    this.#context = context;
  }

  show(): void {
    const request = { hasArrived: false };
    this.#request = request;
    void this.#context.host.scrollToIndex(0, { align: 'nearest' }).then(() => (request.hasArrived = true));
  }

  release(): void {
    this.#request = undefined;
  }

  beforeRows(): void {
    const { visible, layout } = this.#context;
    if (this.#request?.hasArrived && visible().first > 0) this.release();
    this.#position = this.#request && layout().position();
  }

  afterRows({ changes }: ItemsUpdate): void {
    const { visible, layout } = this.#context;
    if (!this.#request || changes.length === 0 || visible().first <= 0) return;
    const position = this.#position;
    // A table that scrolls with the page may start anywhere in the view, and stays there.
    const wasAtStart = position?.index === 0;
    void layout().scrollTo(0, wasAtStart ? { exact: true, offset: position.offset } : { align: 'nearest' });
  }
}
