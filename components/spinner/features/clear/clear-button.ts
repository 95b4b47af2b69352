import { css } from '@lit/reactive-element';
import type { SpinnerContext } from '../../spinner-context.js';
import type { SpinnerFeature } from '../../spinner-feature.js';
import { createCrossButton, crossButtonStyles } from '../cross-button.js';
import { Words } from '../words.js';

/** Lets the user go back to no choice, by a button or a key. */
export class ClearButton implements SpinnerFeature {
  static readonly order = 60;
  static readonly styles = css`
    ${crossButtonStyles}
    .clear {
      margin-block: -1em;
      margin-inline: 0.25em -0.5em;
    }
  `;

  readonly #context: SpinnerContext;
  readonly #words: Words;
  readonly #button = createCrossButton('clear', () => {
    this.#context.combobox.element!.focus();
    this.#clear();
  });

  constructor(context: SpinnerContext) {
    this.#context = context;
    this.#words = context.features.use(Words);
  }

  updateControl(): void {
    if (!this.#button.parentNode) this.#context.part('.arrow').before(this.#button);
    this.#button.ariaLabel = this.#words.get('clear');
  }

  showChoice(): void {
    this.#button.hidden = !this.#canClear;
  }

  onKey({ key, target }: KeyboardEvent): boolean {
    const { host, combobox } = this.#context;
    // In a multiple choice, Backspace takes one chip at a time.
    const clears = key === 'Delete' || (key === 'Backspace' && !host.multiple);
    if (!clears || !this.#canClear || target !== combobox.element || (target as HTMLInputElement).value) return false;
    this.#clear();
    return true;
  }

  /** The user is closing the popup in another way than by Escape. Deleting the text of a single choice clears it. */
  onLeave(): void {
    const { host, search } = this.#context;
    if (this.#canClear && !host.multiple && search?.isEmptied) this.#clear();
  }

  get #canClear(): boolean {
    const { host, chosen, isDisabled } = this.#context;
    return host.clearable && chosen.length > 0 && !isDisabled();
  }

  #clear(): void {
    const { choice, chosen, setOpen, commit } = this.#context;
    const removed = this.#words.list(chosen);
    choice.replace([]);
    setOpen(false);
    this.#words.announce(this.#words.get('removed', removed));
    commit();
  }
}
