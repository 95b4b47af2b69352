import { createElement } from '../../../base/create-element.js';
import { SizeWatch } from '../../../scrolling/resize.js';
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
  readonly #sizes: SizeWatch;
  /** The widths for which the chips were last folded. */
  #foldedFor = '';

  /** `onResize` is called when the chips must be shown anew. */
  constructor(context: SpinnerContext, words: Words, onRemove: (place: number) => void, onResize: () => void) {
    this.#context = context;
    this.#words = words;
    this.#onRemove = onRemove;
    this.#sizes = new SizeWatch(() => {
      const hasResized = this.#widths !== this.#foldedFor;
      if (hasResized) onResize();
      return hasResized;
    });
  }

  /** The buttons of the chips that are seen. */
  get buttons(): HTMLButtonElement[] {
    return this.#chips.filter(({ element }) => !element.hidden).map(({ button }) => button);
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
    this.#foldedFor = this.#widths;
    this.#sizes.set([part('.control'), this.element]);
  }

  stop(forGood: boolean): void {
    this.#sizes.set([]);
    for (const { face } of this.#chips) face.stop(forGood);
  }

  get #widths(): string {
    return `${this.#context.part('.control').offsetWidth} ${this.element.offsetWidth}`;
  }

  /** Hides chips from the end until the rest fit. The first always stays, and is shortened if need be. */
  #fold(count: number, total: number): void {
    const { element } = this;
    element.hidden = total === 0;
    for (let seen = count; ; seen--) {
      this.#more.hidden = seen === total;
      this.#more.textContent = seen < total ? this.#words.get('more', total - seen) : '';
      element.classList.toggle('lone', seen === 1);
      if (seen <= 1 || element.scrollWidth <= element.clientWidth) return;
      this.#chips[seen - 1].element.hidden = true;
    }
  }
}
