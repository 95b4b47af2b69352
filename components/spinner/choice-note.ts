import { setAttribute } from '../base/set-attribute.js';
import { restoreChoice } from './form-value.js';
import type { SpinnerContext } from './spinner-context.js';

export const NOTED_CHOICE = 'data-bind-choice';

/**
 * Keeps what the user chose from the items in an attribute, for the copy of the page that htmx or Turbo shows on Back.
 * It has the same state that the browser would keep in its history.
 */
export class ChoiceNote {
  readonly #context: SpinnerContext;
  #state: string | null = null;
  #isKept = false;

  constructor(context: SpinnerContext) {
    this.#context = context;
  }

  /** Call when the user chooses. Until then the other attributes, or a script, say what is chosen. */
  begin(): void {
    this.#isKept = true;
  }

  end(): void {
    this.#isKept = false;
    this.write(null);
  }

  write(state: string | null): void {
    this.#state = this.#isKept ? state : null;
    setAttribute(this.#context.host, NOTED_CHOICE, this.#state);
  }

  /** Call when the attribute changes. Only a new element takes it up, and whatever a script sets then comes after it. */
  read(state: string | null): void {
    const { host, repeater } = this.#context;
    if (state === this.#state) return;
    if (host.hasUpdated || state === null) return this.write(this.#state);
    this.begin();
    repeater.owner.guard(`the ${NOTED_CHOICE} attribute`, () => restoreChoice(this.#context, state));
  }
}
