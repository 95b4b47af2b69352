import type { Row } from '../../../../src/items/row.js';
import { ownTags } from '../../../../src/template/brand.js';
import type { ListContext } from '../../list-feature.js';
import { markShrinking } from './shrinking.js';

const TIMING = { duration: 220, easing: 'ease-out', id: 'bind-list' };
/** Rows this far out of view may slide into it. */
const MARGIN = 20;

/** The latest animation of each row's element, and the key of the item that it was for. */
const latest = new WeakMap<Element, { key: unknown; animation: Animation }>();

/** A row that is recycled while it slides or fades would otherwise go on doing so with its next item. */
export function stopIfRecycled({ box, key }: Row): void {
  const played = latest.get(box);
  if (played && !Object.is(played.key, key)) played.animation.cancel();
}

/** Animates one update of the list: notes where the rows near the view are before it, and plays them from there. */
export class Animator {
  readonly #context: ListContext;
  readonly #before = new Map<Row, { key: unknown; rect: DOMRect }>();
  readonly #leaving: [HTMLElement, DOMRect][] = [];
  readonly #heightBefore: number;

  /** `rows` are the ones on the page, the removed among them. */
  constructor(context: ListContext, rows: readonly Row[]) {
    this.#context = context;
    this.#heightBefore = context.host.offsetHeight;
    for (const row of this.#near(rows)) this.#before.set(row, { key: row.key, rect: row.box.getBoundingClientRect() });
  }

  /** Returns whether the row will fade out, and is removed afterwards. */
  exit(row: Row): boolean {
    const rect = this.#before.get(row)?.rect;
    if (!rect) return false;
    const { box } = row;
    box.inert = true;
    box.setAttribute('aria-hidden', 'true');
    // No form has this id, so the controls are no longer submitted or validated.
    for (const control of box.querySelectorAll(`button, input, select, textarea, ${ownTags('spinner')}`)) {
      // A radio would otherwise join the group of its name outside the form.
      control.removeAttribute('name');
      control.setAttribute('form', '');
    }
    // Out of the flow at once, so that the other rows can take its place.
    const { width, height } = getComputedStyle(box);
    Object.assign(box.style, { position: 'absolute', top: 0, width, height });
    this.#leaving.push([box, rect]);
    return true;
  }

  play(): void {
    const rows = this.#near(this.#context.repeater.rows);
    for (const { box } of rows) latest.get(box)?.animation.cancel();
    const { host, layout } = this.#context;
    if (host.offsetHeight < this.#heightBefore) markShrinking(layout().viewport, TIMING);
    // Everything is measured before anything starts, which would cost a layout for each row.
    const moves = rows.map((row) => {
      const before = this.#before.get(row);
      return before && Object.is(before.key, row.key) ? shift(row.box, before.rect) : undefined;
    });
    const places = this.#leaving.map(([box, rect]) => shift(box, rect));
    rows.forEach(({ box, key }, i) => {
      if (moves[i] === '0px 0px') return;
      const keyframes = moves[i] ? { translate: [moves[i], '0 0'] } : { opacity: [0, 1] };
      latest.set(box, { key, animation: box.animate(keyframes, TIMING) });
    });
    this.#leaving.forEach(([box], i) => {
      const animation = box.animate(
        { opacity: [1, 0], translate: [places[i], places[i]] },
        { ...TIMING, fill: 'both' },
      );
      animation.onfinish = animation.oncancel = (): void => box.remove();
    });
  }

  #near(rows: readonly Row[]): Row[] {
    const { first, last } = this.#context.visible();
    return rows.filter(({ index }) => index >= first - MARGIN && index <= last + MARGIN);
  }
}

/** The translation that puts an element back where it was. */
function shift(box: Element, was: DOMRect): string {
  const { x, y } = box.getBoundingClientRect();
  return `${Math.round(was.x - x)}px ${Math.round(was.y - y)}px`;
}
