import type { PropertyDeclarations } from '@lit/reactive-element';
import { CollectionElement } from '../base/collection-element.js';

/** The members that a form, and a script that validates one, expect of a control. */
export abstract class FormElement<T> extends CollectionElement<T> {
  static formAssociated = true;

  static override properties: PropertyDeclarations = {
    name: { noAccessor: true },
    required: { type: Boolean, reflect: true },
    disabled: { type: Boolean, reflect: true },
  };

  /** Whether the form needs a choice. */
  declare required: boolean;
  /** A disabled control cannot be used, and is not submitted. */
  declare disabled: boolean;

  // A server has no ElementInternals, and never renders.
  readonly #internals = this.attachInternals?.();
  #value: string | null = null;
  #customError = '';

  /** The name under which the value is submitted. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    if (name == null) this.removeAttribute('name');
    else if (name !== this.getAttribute('name')) this.setAttribute('name', name);
  }

  /** The form that the control belongs to. */
  get form(): HTMLFormElement | null {
    return this.#internals.form;
  }

  /** The control's `<label>` elements. */
  get labels(): NodeList {
    return this.#internals.labels;
  }

  /** As on `<select>`. */
  get validity(): ValidityState {
    return this.#current().validity;
  }

  /** As on `<select>`. */
  get validationMessage(): string {
    return this.#current().validationMessage;
  }

  /** As on `<select>`. */
  get willValidate(): boolean {
    return this.#current().willValidate;
  }

  /** As on `<select>`. */
  checkValidity(): boolean {
    return this.#current().checkValidity();
  }

  /** As on `<select>`. */
  reportValidity(): boolean {
    return this.#current().reportValidity();
  }

  /** As on `<select>`. */
  setCustomValidity(message: string): void {
    this.#customError = message;
    this.setFormValue(this.#value);
  }

  /** @internal */
  formDisabledCallback(): void {
    // It may be called while `disabled` is being reflected, when a request for an update would be lost.
    queueMicrotask(() => this.requestUpdate());
  }

  /** Null submits nothing. @internal */
  protected setFormValue(value: string | null): void {
    const internals = this.#internals;
    const valueMissing = !!this.required && !value;
    const anchor = this.renderRoot?.querySelector<HTMLElement>('[role=combobox]') ?? undefined;
    internals.setFormValue((this.#value = value));
    internals.setValidity(
      { valueMissing, customError: !!this.#customError },
      this.#customError || (valueMissing ? missingMessage() : ''),
      anchor,
    );
  }

  /** Validity as of the properties that were just set. */
  #current(): ElementInternals {
    this.updateNow();
    return this.#internals;
  }
}

/** The browser's own words, which are in the user's language. */
function missingMessage(): string {
  return Object.assign(document.createElement('select'), { required: true }).validationMessage;
}
