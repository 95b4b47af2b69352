import type { Row } from '../../../../src/items/row.js';
import { flush } from '../../../../src/template/scheduler.js';
import { windowOf } from '../../../base/window-of.js';
import { claimPress, type Press } from '../../../interaction/press.js';
import type { ListContext } from '../../list-feature.js';

/** After a longer frame, the view scrolls as if it had been this long. */
const MAX_FRAME_MS = 50;

/** Shows what is being dragged and where it would land, and makes the drop. */
export interface Carrier {
  /** Called in each frame, and once more at the release. Returns false if there is nothing left to carry. */
  follow(pointer: PointerEvent, elapsed: number): boolean;
  end(isDropped: boolean): void;
}

/** One press on a row, which may become a drag. No list changes before the drop. */
export class Drag {
  readonly #context: ListContext;
  readonly #row: Row;
  readonly #key: unknown;
  readonly #down: PointerEvent;
  /** Undefined once the drag has ended, or if another feature has the press. */
  #press: Press | undefined;
  #carrier: Carrier | undefined;

  /** A finger lifts a row at once `byHandle`. Elsewhere it must rest first, since a finger that moves is scrolling. */
  constructor(context: ListContext, row: Row, down: PointerEvent, byHandle: boolean) {
    this.#context = context;
    this.#row = row;
    this.#key = row.key;
    this.#down = down;
    const isTouch = down.pointerType === 'touch';
    const press = (this.#press = claimPress(down, {
      moved: () => (isTouch && !byHandle && !this.isLifted ? this.end() : this.#lift()),
      held: () => {
        if (!this.isLifted && this.index >= 0) for (const feature of context.features.all) feature.onLongPress?.(row);
        this.#lift();
      },
      ended: (isReleased) => this.end(isReleased && this.#follow(0)),
    }));
    if (!press) return;
    if (isTouch && byHandle) setTimeout(() => this.#lift());
    press.on('keydown', (event) => {
      if (event.key !== 'Escape') return;
      event.preventDefault();
      this.end();
    });
    for (const type of ['selectstart', 'contextmenu'] as const) press.on(type, (event) => event.preventDefault());
  }

  get isActive(): boolean {
    return !!this.#press;
  }

  get isLifted(): boolean {
    return !!this.#carrier;
  }

  /** Where the pressed item is, or -1 if its row is gone. */
  get index(): number {
    const row = this.#row;
    return this.isActive && row.active && Object.is(row.key, this.#key) ? row.nextIndex : -1;
  }

  end(isDropped = false): void {
    const carrier = this.#carrier;
    this.#press?.cancel();
    this.#press = this.#carrier = undefined;
    carrier?.end(isDropped);
  }

  #lift(): void {
    if (this.isLifted || !this.isActive) return;
    const { host, features, catchUp } = this.#context;
    catchUp();
    if (this.index >= 0) this.#carrier = features.first((feature) => feature.lift?.(this.#row, this.#down));
    if (!this.isLifted) return this.end();
    this.#press!.isDrag = true;
    let last = performance.now();
    const frame = (): void => {
      const now = performance.now();
      if (this.#follow(Math.min(now - last, MAX_FRAME_MS))) windowOf(host).requestAnimationFrame(frame);
      else this.end();
      last = now;
    };
    frame();
  }

  #follow(elapsed: number): boolean {
    flush();
    return !!this.#carrier?.follow(this.#press!.pointer, elapsed);
  }
}
