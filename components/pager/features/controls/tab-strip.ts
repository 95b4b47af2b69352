import { createElement } from '../../../base/create-element.js';
import { prefersReducedMotion } from '../../../base/reduced-motion.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { setSize } from '../../../patterns/list-pattern.js';
import { SizeWatch } from '../../../scrolling/viewport/resize.js';
import type { PagerContext } from '../../pager-feature.js';
import { ButtonRow, createButton } from './button-row.js';

const MAX_TABS = 15;
/** The part of the strip that a click on one of its arrows scrolls by. */
const SCROLL_STEP = 0.6;
const ENDS = [
  { name: 'previous', direction: -1 },
  { name: 'next', direction: 1 },
];

/** The tabs, and an arrow at each end that has more of them beyond it. */
export class TabStrip {
  readonly #context: PagerContext;
  readonly #strip = createElement('div', { class: 'tabs', part: 'tabs', role: 'tablist', hidden: '' });
  /** They are for the pointer alone. The arrow keys reach every tab. */
  readonly #arrows = ENDS.map(({ direction }) =>
    createButton({ class: 'more', part: 'more-tabs', tabindex: -1, 'aria-hidden': 'true', hidden: '' }, () =>
      this.#showMore(direction),
    ),
  );
  readonly #tabs: ButtonRow;
  readonly #sizes = new SizeWatch(() => {
    this.#layOut();
    return false;
  });
  /** What the strip was last scrolled for. The user may have scrolled it since. */
  #centred = '';

  constructor(context: PagerContext) {
    this.#context = context;
    const choose = (index: number): void => context.go(index, 'user');
    this.#tabs = new ButtonRow({ name: 'tab', parent: this.#strip, choose });
    this.#strip.addEventListener('scroll', () => this.#markEnds());
    for (const arrow of this.#arrows) arrow.addEventListener('mousedown', (event) => event.preventDefault());
    new MutationObserver(() => this.#name()).observe(context.host, {
      attributeFilter: ['aria-label', 'aria-labelledby'],
    });
  }

  /** `count` is 0 for no tabs. */
  update(count: number): void {
    const { repeater, part, title, isEnabled, pages } = this.#context;
    const [strip, current] = [this.#strip, this.#context.current()];
    if (!strip.parentNode) part('.track').before(strip, ...this.#arrows);
    const page = pages().find(({ slot }) => slot === current)?.row.box;
    strip.hidden = count === 0;
    this.#name();
    this.#tabs.show({ count, current, limit: MAX_TABS }, (tab, index) => {
      const text = title(index);
      if (tab.textContent !== text) tab.textContent = text;
      setAttribute(tab, 'role', 'tab');
      setAttribute(tab, 'aria-selected', index === current);
      setAttribute(tab, 'aria-posinset', index + 1);
      setAttribute(tab, 'aria-setsize', setSize(repeater.source));
      tab.ariaControlsElements = index === current && page ? [page] : null;
      tab.disabled = index !== current && !isEnabled(index);
    });
    this.#sizes.set(count > 0 ? [strip] : []);
    if (count > 0) this.#layOut();
    else for (const arrow of this.#arrows) arrow.hidden = true;
  }

  stop(): void {
    this.#sizes.set([]);
    this.#centred = '';
  }

  #name(): void {
    const { host, strings } = this.#context;
    this.#strip.ariaLabelledByElements = host.ariaLabelledByElements;
    setAttribute(this.#strip, 'aria-label', host.ariaLabel || strings().tabs);
  }

  #layOut(): void {
    const strip = this.#strip;
    const current = this.#context.current();
    const tab = this.#tabs.buttons.get(current);
    const centred = `${current} ${strip.clientWidth}`;
    if (tab && centred !== this.#centred) strip.scrollLeft = tab.offsetLeft + (tab.offsetWidth - strip.clientWidth) / 2;
    this.#centred = centred;
    this.#markEnds();
  }

  /** The pixels of the strip that are out of view in a direction. */
  #overflow(direction: number): number {
    const { scrollLeft, scrollWidth, clientWidth } = this.#strip;
    return direction < 0 ? Math.abs(scrollLeft) : scrollWidth - clientWidth - Math.abs(scrollLeft);
  }

  /** The nearest enabled page in a direction that has no tab at present. */
  #beyond(direction: number): number | undefined {
    const { geometry } = this.#context.track();
    const index = geometry.findEnabled(this.#tabs.range[direction < 0 ? 0 : 1] + direction, direction);
    // The strip does not come round, even in a loop.
    return index !== undefined && index === geometry.indexAt(index) ? index : undefined;
  }

  #markEnds(): void {
    const strip = this.#strip;
    ENDS.forEach(({ name, direction }, i) => {
      const hasMore = strip.clientWidth > 0 && (this.#overflow(direction) > 1 || this.#beyond(direction) !== undefined);
      const arrow = this.#arrows[i];
      strip.classList.toggle(`has-${name}`, hasMore);
      arrow.hidden = !hasMore;
      arrow.dataset.end = name;
      // The strip fades out under the arrows, so they cannot be inside it.
      Object.assign(arrow.style, { top: `${strip.offsetTop}px`, height: `${strip.offsetHeight}px` });
    });
  }

  #showMore(direction: number): void {
    const strip = this.#strip;
    const sign = getComputedStyle(strip).direction === 'rtl' ? -direction : direction;
    const beyond = this.#beyond(direction);
    const behavior = prefersReducedMotion() ? 'instant' : 'smooth';
    if (this.#overflow(direction) > 1) strip.scrollBy({ left: sign * SCROLL_STEP * strip.clientWidth, behavior });
    else if (beyond !== undefined) this.#context.go(beyond, 'user');
  }
}
