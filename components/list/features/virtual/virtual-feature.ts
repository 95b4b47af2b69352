import type { LayoutManager } from '../../../scrolling/layout-managers.js';
import { layoutStyles } from '../../../scrolling/layout.styles.js';
import type { LayoutHost, RowLayout } from '../../../scrolling/row-layout.js';
import { VirtualLayout } from '../../../scrolling/virtual-layout.js';
import type { ListContext, ListFeature } from '../../list-feature.js';

/** Gives the list a layout that keeps only the rows near the view, and helps the keyboard to reach the others. */
export class VirtualFeature implements ListFeature {
  static readonly styles = layoutStyles;

  readonly #context: ListContext;

  constructor(context: ListContext) {
    this.#context = context;
  }

  createLayout(manager: LayoutManager, layoutHost: LayoutHost): RowLayout {
    const { host, repeater, part } = this.#context;
    return new VirtualLayout(repeater, layoutHost, host, part('.rows'), manager);
  }

  /** The browser would aim Home and End at the ends as they are estimated now. */
  onKey({ target, key }: KeyboardEvent): boolean {
    const { host, repeater, layout } = this.#context;
    if (target !== host || !layout().virtual || (key !== 'Home' && key !== 'End')) return false;
    void layout().scrollTo(key === 'End' ? repeater.source.length : 0, { align: key === 'End' ? 'end' : 'start' });
    return true;
  }

  /** Tab may reach a row that is kept out of view, where only an estimate says how far away it is. */
  onFocus({ target, relatedTarget }: FocusEvent): void {
    const { repeater, layout, visible } = this.#context;
    const row = repeater.rowOf(target);
    const from = repeater.rowOf(relatedTarget);
    if (!row || !from || from === row || !layout().virtual) return;
    const { first, last } = visible();
    if (row.index < first - 1 || row.index > last + 1) void layout().scrollTo(row.index, { align: 'nearest' });
  }
}
