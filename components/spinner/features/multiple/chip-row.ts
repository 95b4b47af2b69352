import { createElement } from '../../../base/create-element.js';
import type { Entry } from '../../spinner-choice.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { Words } from '../words.js';
import { Chip } from './chip.js';

/** No chip is narrower, so the control's width says how many are worth building. */
const NARROWEST_CHIP = 40;

/** The chips that fit on one line, and the count of the others. */
export class ChipRow {
  readonly #more = createElement('span', { class: 'more', part: 'more' });
  readonly element = createElement('div', { class: 'chips' }, this.#more);
  readonly #chips: Chip[] = [];
  readonly #context: SpinnerContext;
  readonly #words: Words;
  readonly #onRemove: (place: number) => void;
  #sizes: ResizeObserver | undefined;

  constructor(context: SpinnerContext, words: Words, onRemove: (place: number) => void) {
    this.#context = context;
    this.#words = words;
    this.#onRemove = onRemove;
  }

  /** The buttons of the chips that are seen. */
  get buttons(): HTMLButtonElement[] {
    return this.#chips.filter(({ element }) => !element.hidden).map(({ button }) => button);
  }

  /** `onResize` is called when the chips may have to be folded anew. */
  watch(onResize: () => void): void {
    if (this.#sizes) return;
    const { host, part } = this.#context;
    const view = host.ownerDocument.defaultView!;
    // In the next frame, since folding resizes what is observed.
    this.#sizes = new view.ResizeObserver(() => view.requestAnimationFrame(onResize));
    for (const each of [part('.control'), this.element]) this.#sizes.observe(each);
  }

  show(chosen: readonly Entry[], changed: boolean): void {
    const { part, label, isDisabled } = this.#context;
    const chips = this.#chips;
    const count = Math.min(chosen.length, Math.floor(part('.control').offsetWidth / NARROWEST_CHIP) + 1);
    for (let place = chips.length; place < count; place++) {
      chips.push(new Chip(this.#context, place, () => this.#onRemove(place)));
      this.#more.before(chips[place].element);
    }
    chips.forEach((chip, place) => {
      const entry = place < count ? chosen[place] : undefined;
      chip.show(entry, changed);
      chip.button.disabled = isDisabled();
      if (entry) chip.button.ariaLabel = this.#words.get('remove', label(entry.item, entry.index));
    });
    this.#fold(count, chosen.length);
  }

  stop(forGood: boolean): void {
    this.#sizes?.disconnect();
    this.#sizes = undefined;
    for (const { face } of this.#chips) face.stop(forGood);
  }

  /** Hides chips from the end until the rest fit. The first always stays, and is shortened if need be. */
  #fold(count: number, total: number): void {
    const { element } = this;
    element.hidden = total === 0;
    for (let seen = count; ; this.#chips[--seen].element.hidden = true) {
      this.#more.hidden = seen === total;
      this.#more.textContent = seen < total ? this.#words.get('more', total - seen) : '';
      element.classList.toggle('lone', seen === 1);
      if (seen <= 1 || element.scrollWidth <= element.clientWidth) return;
    }
  }
}
