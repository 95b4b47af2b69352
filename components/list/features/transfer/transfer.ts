import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import type { Row } from '../../../../src/items/row.js';
import { isShortcut } from '../../../interaction/shortcut.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import type { Carrier } from '../dragging/drag.js';
import { RowDragging } from '../dragging/row-dragging.js';
import { Cargo } from './cargo.js';
import { DropTarget, dropTargets, type Spot } from './drop-target.js';
import { PointerTransfer } from './pointer-transfer.js';
import { transferStyles } from './transfer.styles.js';

/** `drag-group` and `drop-on`: rows go from list to list, with a pointer or by cutting and pasting. */
export class Transfer implements ListFeature {
  static readonly order = 78;
  static readonly styles = transferStyles;

  readonly #context: ListContext;
  readonly #dragging: RowDragging;
  readonly #target: DropTarget;

  constructor(context: ListContext) {
    this.#context = context;
    this.#dragging = context.features.use(RowDragging);
    this.#target = new DropTarget(context);
  }

  /** Whether rows are taken from this list as cargo. A list that is only `reorderable` lifts the row itself. */
  get #gives(): boolean {
    const { dragGroup, reorderable, selection, itemChildren, canDrop } = this.#context.host;
    return !!(dragGroup || (reorderable && (selection === 'extended' || itemChildren || canDrop)));
  }

  /** What has been taken from this list. */
  get #cargo(): Cargo | undefined {
    return Cargo.current?.origin.host === this.#context.host ? Cargo.current : undefined;
  }

  update(): void {
    const { host } = this.#context;
    if (host.isConnected && (this.#gives || host.dropOn)) dropTargets.add(this.#target);
    else dropTargets.delete(this.#target);
    if (!this.#gives) this.#cargo?.release();
  }

  stop(): void {
    dropTargets.delete(this.#target);
    this.#cargo?.release();
  }

  beforeRows(update: ItemsUpdate): void {
    this.#cargo?.follow(update);
  }

  decorate(row: Row): void {
    if (this.#cargo) this.#cargo.mark(row);
    // A recycled row may have been marked when it last had an item.
    else if (row.box.getAttribute('data-dragging')) row.box.removeAttribute('data-dragging');
  }

  afterRows(): void {
    const { host, repeater } = this.#context;
    host.toggleAttribute('data-vacant', !!host.dragGroup && repeater.source.length === 0);
  }

  lift(row: Row, down: PointerEvent): Carrier | undefined {
    return this.#gives ? new PointerTransfer(this.#context, row, down) : undefined;
  }

  /** An empty list has no row to take a key. */
  onKey(event: KeyboardEvent): boolean {
    const isEmpty = this.#context.repeater.source.length === 0;
    const isTyping = (event.composedPath()[0] as Element).matches(':read-write');
    return isEmpty && !isTyping && this.#answerKey(undefined, event);
  }

  onRowKey(row: Row, event: KeyboardEvent): boolean {
    if (!isShortcut(event, 'x')) return this.#answerKey(row, event);
    if (!this.#gives || !row.template.enabled) return false;
    const { label } = new Cargo(this.#context, row, 'cut');
    this.#dragging.announce('cut', `${label} cut. Go to the new place and paste, or press Escape.`, label);
    return true;
  }

  /** What a paste at a row may mean, the likeliest first. */
  #sidesFor(row: Row | undefined, { shiftKey }: KeyboardEvent): Spot['side'][] {
    if (shiftKey || !row) return ['after'];
    const { outline } = this.#dragging;
    const isFolder = outline.isClosed?.(row.index) || outline.gapAt(row.index, 'into');
    return ['on', isFolder ? 'into' : 'before'];
  }

  #answerKey(row: Row | undefined, event: KeyboardEvent): boolean {
    const cargo = Cargo.current;
    const isPaste = isShortcut(event, 'v');
    if (cargo?.kind !== 'cut' || !dropTargets.has(this.#target) || !(isPaste || event.key === 'Escape')) return false;
    cargo.refresh();
    if (cargo.isEmpty) return false;
    const { label } = cargo;
    const target = this.#target;
    const spots = isPaste ? this.#sidesFor(row, event).map((side): Spot => ({ row, side })) : [];
    const spot = spots.find((each) => target.allows(cargo, each));
    if (spot) {
      target.take(cargo, spot);
    } else if (isPaste && !spots.some((each) => target.holds(cargo, each))) {
      this.#dragging.announce('refused', `${label} cannot go here`, label);
    } else {
      cargo.release();
      this.#dragging.announce('cancelled', `${label} not moved`, label);
    }
    return true;
  }
}
