import { sameItems } from '../../../../src/collections/same-items.js';
import type { Entry } from '../../../../src/selection/choice.js';
import { createElement } from '../../../base/create-element.js';
import { SizeWatch } from '../../../scrolling/viewport/resize.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { Words } from '../words.js';
import { Chip } from './chip.js';
import { cancelLayoutTask, requestLayoutTask, type LayoutTask } from './layout-batch.js';

/** No chip is narrower, so the control's width says how many are worth building. */
const NARROWEST_CHIP = 40;
/** Enough for the default width. */
const INITIAL_CAPACITY = 8;
/** A chip whose text is shortened to fewer ems than this cannot be read. */
const READABLE_EMS = 2.25;
/** Wrapped chips are built this many at a time, so that a huge choice does not stall the page. */
const BATCH = 200;

/** The chips that fit on one line, or that wrap, and the count of the others, which is a button that shows them. */
export class ChipRow {
  readonly #more = createElement('button', {
    class: 'more',
    part: 'more',
    type: 'button',
    tabindex: -1,
  }) as HTMLButtonElement;
  readonly element = createElement('div', { class: 'chips' }, this.#more);
  readonly #chips: Chip[] = [];
  readonly #context: SpinnerContext;
  readonly #words: Words;
  readonly #onRemove: (place: number) => void;
  readonly #redraw: () => void;
  readonly #sizes: SizeWatch;
  /** The number of chips that are worth building, as last measured. */
  #capacity = INITIAL_CAPACITY;
  /** The batches of chips that the user has unfolded. */
  #unfolded = 0;
  /** The number of chosen items. */
  #total = 0;
  /** The texts for which the chips were last folded. */
  #texts: unknown[] = [];
  /** The widths that resulted. */
  #foldedWidths: number[] = [];

  /** `redraw` is called when `show` must be called again. */
  constructor(context: SpinnerContext, words: Words, onRemove: (place: number) => void, redraw: () => void) {
    this.#context = context;
    this.#words = words;
    this.#onRemove = onRemove;
    this.#redraw = redraw;
    this.#more.addEventListener('mousedown', (event) => event.preventDefault());
    this.#more.addEventListener('click', () => {
      if (!context.host.shadowRoot!.activeElement) context.combobox.element!.focus({ preventScroll: true });
      this.toggle();
    });
    this.#sizes = new SizeWatch(() => {
      const hasResized = !sameItems(this.#widths, this.#foldedWidths);
      if (hasResized) this.#requestFold();
      return hasResized;
    });
  }

  /** The buttons of the chips that are seen, and then the count if that is. */
  get buttons(): HTMLButtonElement[] {
    const buttons = this.#chips.filter(({ element }) => !element.hidden).map(({ button }) => button);
    return this.#more.hidden ? buttons : [...buttons, this.#more];
  }

  /** Whether the count has the focus. */
  get isAtCount(): boolean {
    return this.#context.host.shadowRoot!.activeElement === this.#more;
  }

  /** Shows more of the chips, or folds them again if all are shown. */
  toggle(): void {
    this.#unfolded = this.#total > this.#wrapLimit ? this.#unfolded + 1 : 0;
    this.#redraw();
  }

  /** Folds what the user has unfolded. Returns whether there was any. */
  collapse(): boolean {
    if (this.#unfolded === 0) return false;
    this.#unfolded = 0;
    this.#redraw();
    return true;
  }

  /** Reads no layout. If a text has changed, the chips are folded before the next paint. */
  show(chosen: readonly Entry[], changed: boolean): void {
    const { label, part, isDisabled } = this.#context;
    const chips = this.#chips;
    if (chosen.length === 0) this.#unfolded = 0;
    const wrapLimit = this.#wrapLimit;
    const built = chosen.slice(0, wrapLimit || this.#capacity);
    const labels = built.map(({ item, index }) => label(item, index));
    for (let place = chips.length; place < built.length; place++) {
      chips.push(new Chip(this.#context, place, () => this.#onRemove(place)));
      this.#more.before(chips[place].element);
    }
    chips.forEach(({ face, button }, place) => {
      face.show(built[place], changed);
      button.disabled = isDisabled();
      if (built[place]) button.ariaLabel = this.#words.get('remove', labels[place]);
    });
    const total = (this.#total = chosen.length);
    this.#more.disabled = isDisabled();
    const texts = [total, wrapLimit, total && this.#words.get('more', total), ...labels];
    if (sameItems(texts, this.#texts)) return;
    this.#texts = texts;
    this.element.hidden = total === 0;
    this.#showFirst(built.length);
    part('.control').classList.toggle('wraps', total > 0 && wrapLimit > 0);
    const folds = total > 0 && wrapLimit === 0;
    this.#sizes.set(folds ? this.#boxes : []);
    if (folds) this.#requestFold();
    else cancelLayoutTask(this);
  }

  stop(forGood: boolean): void {
    this.#sizes.set([]);
    this.#texts = [];
    cancelLayoutTask(this);
    for (const { face } of this.#chips) face.stop(forGood);
  }

  /** The most chips that are shown on several lines. 0 while they fold to fit one. */
  get #wrapLimit(): number {
    return BATCH * (this.#unfolded + (this.#context.host.wrapChips ? 1 : 0));
  }

  /** The elements whose widths decide how many chips fit. */
  get #boxes(): HTMLElement[] {
    const { part } = this.#context;
    return [part('.control'), part('.field'), this.element, ...this.#chips.map(({ element }) => element)];
  }

  get #widths(): number[] {
    return this.#boxes.map(({ offsetWidth }) => offsetWidth);
  }

  #requestFold(): void {
    requestLayoutTask(this, () => this.#fold());
  }

  /** Hides chips from the end until the rest fit. The first is shortened if need be, for as long as it can be read. */
  *#fold(): LayoutTask {
    const { host, part, combobox } = this.#context;
    const { element } = this;
    const oldCount = Math.min(this.#total, this.#capacity);
    this.#capacity = Math.floor(part('.control').offsetWidth / NARROWEST_CHIP) + 1;
    let seen = Math.min(this.#total, this.#capacity);
    if (seen !== oldCount) return this.#redraw();
    const focused = this.#chips.findIndex(({ button }) => button === host.shadowRoot!.activeElement);
    yield;
    for (; ; seen--) {
      // A button that is hidden would take the focus out of the element.
      if (seen === focused) combobox.element!.focus({ preventScroll: true });
      this.#showFirst(seen);
      yield;
      if (seen === 0 || element.scrollWidth <= element.clientWidth) break;
      yield;
      if (seen > 1) continue;
      element.classList.add('lone');
      yield;
      const { content } = this.#chips[0];
      if (content.offsetWidth >= READABLE_EMS * parseFloat(getComputedStyle(content).fontSize)) break;
      yield;
    }
    this.#foldedWidths = this.#widths;
  }

  /** Shows this many chips at their full width, and counts the others. */
  #showFirst(seen: number): void {
    const folded = this.#total - seen;
    this.#chips.forEach(({ element }, place) => (element.hidden = place >= seen));
    this.#showCount(folded);
    this.element.classList.remove('lone');
    this.element.classList.toggle('all-folded', seen === 0);
  }

  #showCount(folded: number): void {
    const more = this.#more;
    const collapses = folded === 0 && this.#unfolded > 0;
    const isHidden = folded === 0 && !collapses;
    // A button that is hidden would take the focus out of the element.
    if (isHidden && this.isAtCount) this.#context.combobox.element!.focus({ preventScroll: true });
    more.hidden = isHidden;
    more.textContent = collapses ? this.#words.get('collapse') : isHidden ? '' : this.#words.get('more', folded);
    more.ariaLabel = folded > 0 ? this.#words.get('expand', folded) : null;
    more.ariaExpanded = String(collapses);
  }
}
