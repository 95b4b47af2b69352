import { focusedElement } from '../../../../src/items/placement.js';
import { createElement } from '../../../base/create-element.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { SizeWatch } from '../../../scrolling/viewport/resize.js';
import type { PagerContext } from '../../pager-feature.js';
import { ButtonRow, createButton } from './button-row.js';

const MAX_DOTS = 9;
/** The part of a dot that may be lost when the browser rounds the widths. */
const ROUNDING = 0.02;

/** The two arrows, and between them a dot for each stop. The bar is hidden while there is nowhere to go. */
export class ControlBar {
  readonly #context: PagerContext;
  readonly #previous = this.#createArrow('previous', -1);
  readonly #next = this.#createArrow('next', 1);
  readonly #bar = createElement('div', { class: 'controls', part: 'controls', hidden: '' });
  readonly #dots: ButtonRow;
  readonly #sizes = new SizeWatch(() => {
    const hasResized = this.#hasResized;
    if (hasResized) this.#context.repeater.schedule();
    return hasResized;
  });
  /** How many dots fit, and what that was measured for. */
  #fitted = { limit: MAX_DOTS, dotCount: 0, room: '' };

  constructor(context: PagerContext) {
    this.#context = context;
    const choose = (dot: number): void =>
      context.go(context.track().geometry.entryOf(dot) ?? context.current(), 'user');
    this.#dots = new ButtonRow({ name: 'dot', parent: this.#bar, before: this.#next, choose });
  }

  /** `count` is 0 for no bar. */
  update(count: number): void {
    const { host, part, track } = this.#context;
    const { geometry } = track();
    const [bar, current, strings] = [this.#bar, this.#context.current(), this.#context.strings()];
    if (!bar.parentNode) part('.pager').append(bar);
    const dotCount = count && geometry.stopCount;
    const isUseless = dotCount <= 1;
    if (isUseless && bar.contains(focusedElement(bar))) host.focus();
    if (bar.hasChildNodes() !== count > 0) bar.replaceChildren(...(count > 0 ? [this.#previous, this.#next] : []));
    bar.hidden = isUseless;
    const describeArrow = (arrow: HTMLElement, label: string, direction: number): void => {
      setAttribute(arrow, 'aria-label', label);
      // Not `disabled`, which would drop the focus on reaching the last page.
      setAttribute(arrow, 'aria-disabled', geometry.after(current, direction) === undefined);
    };
    describeArrow(this.#previous, strings.previous, -1);
    describeArrow(this.#next, strings.next, 1);

    this.#sizes.set(isUseless ? [] : [bar]);
    if (dotCount !== this.#fitted.dotCount || this.#hasResized) this.#fit(dotCount);
    this.#showDots(dotCount, this.#fitted.limit);
  }

  stop(): void {
    this.#sizes.set([]);
  }

  /** The autoplay button takes its room as padding. */
  get #room(): string {
    const { width, padding } = getComputedStyle(this.#bar);
    return `${width} ${padding}`;
  }

  get #hasResized(): boolean {
    return !this.#bar.hidden && this.#room !== this.#fitted.room;
  }

  /**
   * Finds how many dots fit at their full size, which the page's CSS may have changed. It tries them all, since a pager
   * that is as wide as its content makes room for as many as there are.
   */
  #fit(dotCount: number): void {
    const bar = this.#bar;
    let limit = MAX_DOTS;
    this.#showDots(dotCount, limit);
    const dot = this.#dots.buttons.get(this.#dots.range[0]);
    if (dot) {
      bar.classList.add('measuring');
      const { width, flexBasis } = getComputedStyle(dot);
      const share = parseFloat(width) / parseFloat(flexBasis);
      bar.classList.remove('measuring');
      if (share < 1) limit = Math.max(1, Math.floor(share * Math.min(dotCount, MAX_DOTS) + ROUNDING));
    }
    this.#fitted = { dotCount, limit, room: this.#room };
  }

  #showDots(dotCount: number, limit: number): void {
    const { geometry } = this.#context.track();
    const [current, strings] = [geometry.stopOf(this.#context.current()), this.#context.strings()];
    this.#dots.show({ count: dotCount, current, limit }, (button, dot) => {
      const hasMoreBeyond = this.#dots.range.includes(dot) && dot > 0 && dot < dotCount - 1;
      setAttribute(button, 'aria-label', strings.page(geometry.slotOfStop(dot) + 1, geometry.count));
      setAttribute(button, 'aria-current', dot === current || null);
      button.disabled = dot !== current && geometry.entryOf(dot) === undefined;
      button.classList.toggle('edge', hasMoreBeyond && dot !== current);
    });
  }

  #createArrow(name: string, direction: number): HTMLElement {
    return createButton({ class: `arrow ${name}`, part: `arrow ${name}` }, () => {
      const { track, current, go } = this.#context;
      const target = track().geometry.after(current(), direction);
      if (target !== undefined) go(target, 'user');
    });
  }
}
