import { sameItems } from '../../../../src/collections/same-items.js';
import { accessibleName } from '../../../base/accessible-name.js';
import type { ListContext } from '../../list-feature.js';
import type { Place } from '../dragging/outline.js';
import { RowDragging } from '../dragging/row-dragging.js';
import { IndexFocus } from '../focus/index-focus.js';
import type { Cargo } from './cargo.js';

/** Shows the user where dropped items went. A listener may have put them anywhere, so it looks, before and after. */
export class Landing {
  readonly #cargo: Cargo;
  readonly #target: ListContext;
  readonly #gap: Place;
  readonly #label: string;
  readonly #keys: ReadonlySet<unknown>;
  /** Where they would be if all went as the user asked. */
  readonly #start: number;
  readonly #indexesBefore: number[];

  /** Call before the drop. */
  constructor(cargo: Cargo, target: ListContext, gap: Place) {
    this.#cargo = cargo;
    this.#target = target;
    this.#gap = gap;
    this.#label = cargo.label;
    this.#keys = new Set(cargo.items.map((item) => target.repeater.source.keyOf(item, -1)));
    this.#start = cargo.landingIndex(gap);
    this.#indexesBefore = this.#indexes();
  }

  /** Call after the drop. A listener that sets a framework's state has its new items a moment later. */
  show(): void {
    if (this.#showIfLanded()) return;
    const label = this.#label;
    const dragging = this.#target.features.use(RowDragging);
    setTimeout(() => this.#showIfLanded() || dragging.announce('cancelled', `${label} not moved`, label));
  }

  #indexes(): number[] {
    const { source } = this.#target.repeater;
    const indexes = [];
    for (const [index, item] of this.#gap.branch.entries()) {
      if (this.#keys.has(source.keyOf(item, -1))) indexes.push(index);
    }
    return indexes;
  }

  #showIfLanded(): boolean {
    const { features, layout, catchUp } = this.#target;
    const { outline } = features.use(RowDragging);
    catchUp();
    const found = this.#indexes();
    if (found.length === 0 || sameItems(found, this.#indexesBefore)) return false;
    // Equal texts or numbers may have been there already.
    const asked = found.filter((index) => index >= this.#start && index < this.#start + this.#keys.size);
    const indexes = found.length > this.#keys.size && asked.length > 0 ? asked : found;
    const rows = indexes.map((index) => outline.reveal(this.#gap.branch, index));
    void layout().scrollTo(rows.at(-1)!, { align: 'nearest' });
    catchUp();
    features.use(IndexFocus).request(rows[0]);
    catchUp();
    this.#announce(indexes[0] + 1);
    if (this.#cargo.isSelection) this.#select(rows);
    return true;
  }

  #announce(position: number): void {
    const { host, features } = this.#target;
    const dragging = features.use(RowDragging);
    const [label, count] = [this.#label, this.#gap.branch.length];
    if (this.#cargo.origin.host === host) return dragging.announceMove(label, position, count);
    const list = accessibleName(host) ?? '';
    const text = `${label} moved to ${list && `${list}, `}${position} of ${count}`;
    dragging.announce('transferred', text, label, list, position, count);
  }

  /** The selection goes with its rows. */
  #select(rows: readonly number[]): void {
    const { origin } = this.#cargo;
    const { host, features } = this.#target;
    const [left, selection] = [origin.features.named.selection!, features.named.selection];
    const selectable = rows.filter((row) => host.selection && selection?.canSelect(row));
    if (origin.host !== host) left.byUser(() => left.rows.clear());
    if (selectable.every((row) => selection!.rows.hasIndex(row))) return;
    selection!.byUser(() => {
      selection!.rows.clear();
      for (const row of host.selection === 'single' ? selectable.slice(0, 1) : selectable)
        selection!.rows.set(row, true);
    });
  }
}
