import type { ReactiveElement } from '@lit/reactive-element';
import { createSlots } from './create-element.js';

/** The children with `slot="fallback"`, which a server printed. They stand in for all that an element shows, once. */
export class Fallback {
  readonly #host: ReactiveElement;
  /** While it is in the shadow root, `hostStyles` hides everything after it. */
  #slot: HTMLElement | undefined;
  #ended = false;

  constructor(host: ReactiveElement) {
    this.#host = host;
  }

  get shown(): boolean {
    return !!this.#slot?.parentNode;
  }

  /** Shows the children, if there are any and their time is not over. */
  update(): void {
    if (this.#children().length === 0) this.#slot?.remove();
    else if (!this.shown) this.#host.renderRoot.prepend((this.#slot ??= createSlots('fallback')[0]));
  }

  /** Takes the children away for good. */
  remove(): void {
    const children = this.#children();
    this.hide();
    for (const child of children) child.remove();
  }

  /** Hides the children for good, and leaves their removal to the framework that made them. */
  hide(): void {
    if (this.#children().length > 0) holdPlace(this.#host);
    this.#ended = true;
    this.#slot?.remove();
  }

  #children(): Element[] {
    return this.#ended ? [] : [...this.#host.children].filter(({ slot }) => slot === 'fallback');
  }
}

/** Until the rows are there, the element keeps its height, lest the page scroll back. Then it is scrolled as it was. */
function holdPlace(host: ReactiveElement): void {
  const { scrollLeft, scrollTop } = host;
  // Unlike a style, an animation leaves no trace in the attribute that a framework owns.
  const hold = host.animate({ minHeight: getComputedStyle(host).height }, { fill: 'forwards' });
  void host.updateComplete.then(() => {
    hold.cancel();
    if (scrollLeft || scrollTop) host.scrollTo(scrollLeft, scrollTop);
  });
}
