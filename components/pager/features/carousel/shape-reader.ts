import { sameItems } from '../../../../src/collections/same-items.js';
import { describe } from '../../../../src/observable/errors.js';
import { createElement } from '../../../base/create-element.js';
import { SizeWatch } from '../../../scrolling/viewport/resize.js';
import type { Shape } from '../../page-geometry.js';
import type { PagerContext } from '../../pager-feature.js';

/** The track has room for a view and a move of this many pages. */
const MAX_PAGES = 50;

/**
 * Reads the pager's shape from its properties and its CSS. No event tells of a change to a style, so the styles that
 * matter give an invisible probe its size, and that is watched.
 */
export class ShapeReader {
  readonly #context: PagerContext;
  readonly #probe = createElement('div', { class: 'probe' });
  readonly #sizes = new SizeWatch(() => {
    const changed = !sameItems(Object.values(this.read()), Object.values(this.#context.track().geometry.shape));
    if (changed) this.#context.repeater.schedule();
    return changed;
  });

  constructor(context: PagerContext) {
    this.#context = context;
  }

  read(): Shape {
    const { host, track } = this.#context;
    if (!this.#probe.parentNode) host.renderRoot.append(this.#probe);
    this.#sizes.set([this.#probe]);
    // As values of real properties the numbers come computed, so they may be written with calc().
    const { flexGrow, flexShrink, rowGap, columnGap } = getComputedStyle(this.#probe);
    const { vertical, element, axis } = track();
    const gap = vertical ? rowGap : columnGap;
    return {
      perView: this.#count('pages-per-view', Number(flexGrow) || host.pagesPerView),
      step: Math.floor(this.#count('pages-per-move', Number(flexShrink) || host.pagesPerMove)),
      gap: (parseFloat(gap) || 0) * (gap.endsWith('%') ? element[axis.clientSize] / 100 : 1),
      loop: !!host.loop,
    };
  }

  stop(): void {
    this.#sizes.set([]);
  }

  #count(name: string, value: number | null | undefined): number {
    const count = Number(value ?? 1);
    if (count >= 1 && count <= MAX_PAGES) return count;
    const error = new RangeError(`Expected a number from 1 to ${MAX_PAGES}, but got ${describe(value)}`);
    this.#context.repeater.owner.report(error, name);
    return count > MAX_PAGES ? MAX_PAGES : 1;
  }
}
