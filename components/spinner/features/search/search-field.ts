import { createElement } from '../../../base/create-element.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { SpinnerContext } from '../../spinner-context.js';

/** The text field. It holds the chosen item's label until the user types, and from then on the query. */
export class SearchField {
  readonly input = createElement('input', {
    part: 'input',
    autocomplete: 'off',
    autocapitalize: 'off',
    autocorrect: 'off',
    spellcheck: 'false',
  }) as HTMLInputElement;
  readonly #context: SpinnerContext;
  /** Whether the user has typed since the popup last closed, if only to empty the field. */
  #edited = false;

  constructor(context: SpinnerContext, onType: (text: string) => void) {
    const { input } = this;
    this.#context = context;
    input.addEventListener('input', (event) => {
      // The element's own `input` event means that the choice changed.
      event.stopPropagation();
      this.#edited = true;
      onType(input.value);
    });
    // The page sees no text field as the target, so its shortcuts would take the letters.
    input.addEventListener('keydown', (event) => {
      if (/^[^ ]$/u.test(event.key) && !event.ctrlKey && !event.metaKey && !event.altKey) event.stopPropagation();
    });
    input.addEventListener('focus', () => this.#selectLabel());
    input.addEventListener('mousedown', (event) => {
      // The click that opens keeps the label selected, so that typing replaces it.
      if (!context.host.open) event.preventDefault();
    });
    input.addEventListener('click', () => {
      if (!context.host.open) this.#selectLabel();
    });
  }

  get hasFocus(): boolean {
    return this.#context.host.shadowRoot!.activeElement === this.input;
  }

  get isEmptied(): boolean {
    return this.#edited && !this.input.value.trim();
  }

  updateControl(): void {
    const { host, part, isDisabled } = this.#context;
    const { input } = this;
    if (!input.parentNode) {
      part('.face').before(input);
      part('.control').addEventListener('mousedown', (event) => {
        // A press beside the field must not end the search.
        if (host.searchable && event.target !== input) event.preventDefault();
      });
    }
    if (host.searchable) input.hidden = false;
    input.disabled = isDisabled();
    setAttribute(input, 'aria-autocomplete', 'list');
    setAttribute(input, 'placeholder', host.placeholder);
  }

  endEditing(): void {
    this.#edited = false;
  }

  show(): void {
    const { host, label } = this.#context;
    const { input } = this;
    // It is hidden only now, after the new combobox has taken the focus from it.
    input.hidden = !host.searchable;
    const chosen = host.multiple ? undefined : this.#context.chosen[0];
    const text = this.#isQuery ? (host.query ?? '') : chosen ? label(chosen.item, chosen.index) : '';
    input.classList.toggle('query', this.#isQuery && (!!text || !!chosen));
    input.classList.toggle('label', !this.#isQuery && !!text);
    // Writing would end an IME's composition.
    if (input.value === text) return;
    input.value = text;
    this.#selectLabel();
  }

  /** Selects the text, so that typing replaces it. */
  select(): void {
    if (this.hasFocus) this.input.setSelectionRange(0, this.input.value.length, 'backward');
  }

  get #isQuery(): boolean {
    return this.#edited || !!this.#context.host.query;
  }

  #selectLabel(): void {
    if (!this.#isQuery) this.select();
  }
}
