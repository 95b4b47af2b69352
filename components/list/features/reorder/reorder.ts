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
    if (!host.reorderable || host.itemChildren) return undefined;
    return new LiftedRow(this.#context, row, down, (to) => {
      if (this.#move(row, to) >= 0) void layout().scrollTo(to, { align: 'nearest' });
    });
  }

  /** Alt with a key that would move the focus moves the item, in a tree among its siblings. */
  onRowKey(row: Row, { key, altKey }: KeyboardEvent): boolean {
    const { host, features } = this.#context;
    if (!altKey || !host.reorderable) return false;
    const { branch, index } = this.#dragging.outline.placeOf(row.index);
    const siblings = { ...navigableFrom(row, this.#context), count: branch.length, isEnabled: () => true };
    const to = navigate(siblings, key, index);
    if (to === undefined) return false;
    const landed = row.template.enabled ? this.#move(row, to) : -1;
    if (landed >= 0) features.use(RowFocus).moveTo(landed);
    return true;
  }

  /** Asks the page, moves the item to an index among its siblings and says so. Returns its new row, or -1. */
  #move({ item, index: row }: Row, to: number): number {
    const { host, repeater } = this.#context;
    const { outline } = this.#dragging;
    const place = outline.placeOf(row);
    const { branch, index: from } = place;
    if (from === to) return -1;
    const name = this.#dragging.nameOf(item, row);
    const request = { items: [item], source: host, item: undefined, index: to, parent: branch.parent };
    if (host.canDrop && !repeater.owner.guard('canDrop', () => host.canDrop!(request))) return -1;
    const past = Number(to > from);
    moveWithin(this.#context, outline, [place], { branch, index: to + past, row: row + past });
    if (!Object.is(branch.at(to), item)) return -1;
    this.#dragging.announceMove(name, to + 1, branch.length);
    return outline.reveal(branch, to);
  }
}
