import { css } from '@lit/reactive-element';
import type { Row } from '../../../../src/items/row.js';
import { navigate } from '../../../interaction/navigation.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import type { Carrier } from '../dragging/drag.js';
import { moveWithin } from '../dragging/move-within.js';
import { RowDragging } from '../dragging/row-dragging.js';
import { navigableFrom } from '../focus/navigable.js';
import { RowFocus } from '../focus/row-focus.js';
import { LiftedRow } from './lifted-row.js';

/** `reorderable`: the user moves one item within its list, with a pointer or with Alt and the keys. */
export class Reorder implements ListFeature {
  static readonly order = 80;
  static readonly styles = css`
    ::slotted([data-dragging='']) {
      position: relative;
      z-index: 2;
      opacity: 0.9;
      background: Canvas;
      box-shadow: 0 4px 16px #0005;
      cursor: grabbing;
      transition: none !important;
    }
  `;

  readonly #context: ListContext;
  readonly #dragging: RowDragging;

  constructor(context: ListContext) {
    this.#context = context;
    this.#dragging = context.features.use(RowDragging);
  }

  lift(row: Row, down: PointerEvent): Carrier | undefined {
    const { host, layout } = this.#context;
    if (!host.reorderable) return undefined;
    return new LiftedRow(this.#context, row, down, (to) => {
      if (this.#move(row.index, to)) void layout().scrollTo(to, { align: 'nearest' });
    });
  }

  /** Alt with a key that would move the focus moves the item. */
  onRowKey(row: Row, { key, altKey }: KeyboardEvent): boolean {
    const { host, features } = this.#context;
    if (!altKey || !host.reorderable) return false;
    const target = navigate({ ...navigableFrom(row, this.#context), isEnabled: () => true }, key, row.index);
    if (target === undefined) return false;
    if (row.template.enabled && this.#move(row.index, target)) features.use(RowFocus).moveTo(target);
    return true;
  }

  /** Asks the page, moves the item and says so. Returns whether the item is at `to` afterwards. */
  #move(from: number, to: number): boolean {
    if (from === to) return false;
    const { repeater, label } = this.#context;
    const { source } = repeater;
    const { outline } = this.#dragging;
    const [item, name] = [source.at(from), label(from)];
    moveWithin(this.#context, outline, [outline.placeOf(from)], outline.gapAt(to, to > from ? 'after' : 'before'));
    const isMoved = Object.is(source.at(to), item);
    if (isMoved) this.#dragging.announceMove(name, to + 1, source.length);
    return isMoved;
  }
}
