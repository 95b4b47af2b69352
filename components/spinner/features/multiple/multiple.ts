import type { Entry } from '../../../../src/selection/choice.js';
import { createElement } from '../../../base/create-element.js';
import { arrowKeys } from '../../../interaction/navigation.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { SpinnerFeature } from '../../spinner-feature.js';
import { Words } from '../words.js';
import { ChipRow } from './chip-row.js';
import { multipleStyles } from './multiple.styles.js';

/** Shows a multiple choice as chips, and lets the user remove them. */
export class Multiple implements SpinnerFeature {
  static readonly order = 50;
  static readonly styles = multipleStyles;

  readonly #context: SpinnerContext;
  readonly #words: Words;
  readonly #row: ChipRow;
  /** In the face, so it is the value of a combobox that is not a text field. */
  readonly #summary = createElement('span', { class: 'spoken' });
  /** The choice that the chips show. Undefined when they must be drawn again. */
  #drawn: readonly Entry[] | undefined;

  constructor(context: SpinnerContext) {
    this.#context = context;
    this.#words = context.features.use(Words);
    const redraw = (): void => {
      this.#drawn = undefined;
      context.repeater.schedule();
    };
    this.#row = new ChipRow(context, this.#words, (place) => this.#remove(place), redraw);
  }

  get summary(): HTMLElement | undefined {
    const { multiple, searchable } = this.#context.host;
    return multiple && searchable ? this.#summary : undefined;
  }

  updateControl(): void {
    const { part } = this.#context;
    this.#drawn = undefined;
    if (this.#summary.parentNode) return;
    part('.face').append(this.#summary);
    // After the combobox, so that it is the one to take the element's focus. CSS draws the chips first.
    part('.field').after(this.#row.element);
  }

  showChoice(changed: boolean): void {
    const { host, part, query } = this.#context;
    part('.field').style.setProperty('--_typed', `${query.length}ch`);
    if (!changed && this.#drawn === this.#context.chosen) return;
    this.#drawn = this.#context.chosen;
    const chosen = host.multiple ? this.#drawn : [];
    this.#summary.textContent = this.#words.list(chosen);
    part('.placeholder').hidden = chosen.length > 0;
    const focused = this.#row.isAtCount ? -1 : this.#focusedPlace;
    this.#row.show(chosen, changed);
    if (focused >= 0) this.#focusChip(focused);
  }

  onPick(index: number): void {
    const { host, choice, label } = this.#context;
    const name = label(choice.selection.source.at(index), index);
    if (host.multiple) this.#words.announce(this.#words.get(choice.has(index) ? 'added' : 'removed', name));
  }

  onKey(event: KeyboardEvent): boolean {
    const { host, chosen, combobox } = this.#context;
    const { key } = event;
    if (!host.multiple || chosen.length === 0) return false;
    if (key === 'Escape' && !host.open && this.#row.collapse()) return true;
    const [back, forth] = arrowKeys(host, true);
    const place = this.#focusedPlace;
    if (place < 0) {
      const { value, selectionEnd } = combobox.element as HTMLInputElement;
      if (key === back && !selectionEnd) this.#focusChip(this.#row.buttons.length - 1);
      else if (key !== 'Backspace' || value) return false;
      // A key that is held down to empty the text must not go on to the chips.
      else if (!event.repeat) this.#remove(chosen.length - 1);
    } else if (key === back || key === forth) {
      this.#focusChip(Math.max(0, place + (key === back ? -1 : 1)));
    } else if (/^(?:Backspace|Delete|Enter| )$/.test(key)) {
      if (!this.#row.isAtCount) this.#remove(place);
      else if (key === 'Enter' || key === ' ') this.#row.toggle();
    } else {
      // Any other key is meant for the combobox.
      if (!/^(?:Tab|Shift|Control|Alt|Meta)$/.test(key)) this.#focusCombobox();
      return false;
    }
    return true;
  }

  stop(): void {
    this.#row.stop(false);
  }

  dispose(): void {
    this.#row.stop(true);
  }

  /** The place of the chip whose button has the focus, or -1. The count comes after the last chip. */
  get #focusedPlace(): number {
    return this.#row.buttons.indexOf(this.#context.host.shadowRoot!.activeElement as HTMLButtonElement);
  }

  /** Past the last chip is the combobox. */
  #focusChip(place: number): void {
    if (place in this.#row.buttons) this.#row.buttons[place].focus({ preventScroll: true });
    else this.#focusCombobox();
  }

  #focusCombobox(): void {
    this.#context.combobox.element!.focus({ preventScroll: true });
  }

  #remove(place: number): void {
    const { choice, chosen, label, commit } = this.#context;
    const entry = chosen[place];
    const hadFocus = this.#focusedPlace >= 0;
    // The button may be hidden in a moment, which would take the focus out of the element.
    this.#focusCombobox();
    choice.replace(choice.entries.filter((each) => each !== entry));
    this.#words.announce(this.#words.get('removed', label(entry.item, entry.index)));
    commit();
    if (hadFocus && this.#context.host.shadowRoot!.activeElement) this.#focusChip(place);
  }
}
