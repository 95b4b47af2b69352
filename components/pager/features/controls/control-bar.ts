import { createElement } from '../../../base/create-element.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { PagerContext } from '../../pager-feature.js';
import { ButtonRow, createButton } from './button-row.js';

const MAX_DOTS = 9;

/** The two arrows, and between them a dot for each move that the pager can make from its start. */
export class ControlBar {
  readonly #context: PagerContext;
  readonly #previous = this.#createArrow('previous', -1);
  readonly #next = this.#createArrow('next', 1);
  readonly #bar = createElement('div', { class: 'controls', part: 'controls', hidden: '' });
  readonly #dots: ButtonRow;

  constructor(context: PagerContext) {
    this.#context = context;
    const choose = (dot: number): void => context.go(this.#indexOf(dot), 'user');
    this.#dots = new ButtonRow({ name: 'dot', limit: MAX_DOTS, parent: this.#bar, before: this.#next, choose });
  }

  /** `count` is 0 for no bar. */
  update(count: number): void {
    const { part, track, isEnabled } = this.#context;
    const [bar, current, strings] = [this.#bar, this.#context.current(), this.#context.strings()];
    if (!bar.parentNode) part('.pager').append(bar);
    if (bar.hidden !== (count === 0)) bar.replaceChildren(...(count > 0 ? [this.#previous, this.#next] : []));
    bar.hidden = count === 0;
    const describeArrow = (arrow: HTMLElement, label: string, direction: number): void => {
      setAttribute(arrow, 'aria-label', label);
      // Not `disabled`, which would drop the focus on reaching the last page.
      setAttribute(arrow, 'aria-disabled', track().course.after(current, direction) === undefined);
    };
    describeArrow(this.#previous, strings.previous, -1);
    describeArrow(this.#next, strings.next, 1);

    const [dotCount, currentDot] = [count && this.#dotOf(count - 1) + 1, this.#dotOf(current)];
    this.#dots.show(dotCount, currentDot, (button, dot) => {
      const index = this.#indexOf(dot);
      setAttribute(button, 'aria-label', strings.page(index + 1, count));
      setAttribute(button, 'aria-current', dot === currentDot || null);
      button.disabled = dot !== currentDot && !isEnabled(index);
      button.classList.toggle('edge', this.#dots.range.includes(dot) && dot > 0 && dot < dotCount - 1);
    });
  }

  #createArrow(name: string, direction: number): HTMLElement {
    return createButton({ class: `arrow ${name}`, part: `arrow ${name}` }, () => {
      const { track, current, go } = this.#context;
      const target = track().course.after(current(), direction);
      if (target !== undefined) go(target, 'user');
    });
  }

  #indexOf(dot: number): number {
    const { course } = this.#context.track();
    return course.stopOf(dot * course.shape.step);
  }

  /** Rounded up where the track has ends, so that the first and the last dot mean exactly those. */
  #dotOf(index: number): number {
    const { course } = this.#context.track();
    return (course.loops ? Math.floor : Math.ceil)(course.stopOf(index) / course.shape.step);
  }
}
