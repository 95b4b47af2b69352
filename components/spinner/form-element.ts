import type { PropertyDeclarations } from '@lit/reactive-element';
import { CollectionElement } from '../base/collection-element.js';

/** What a control gives its form. */
export interface FormValue {
  /** One entry is posted for each. */
  readonly texts: readonly string[];
  /** What the browser gives back when the user returns to the page. */
  readonly state: string | null;
  /** Whether it falls short of `required`. */
  readonly isMissing: boolean;
  /** A child that is the form's control in the element's place. It is posted and validated, and the element is not. */
  readonly select?: HTMLSelectElement;
}

/** The members that a form, and a script that validates one, expect of a control. */
export abstract class FormElement<T> extends CollectionElement<T> {
  static formAssociated = true;

  static override properties: PropertyDeclarations = {
    name: { noAccessor: true },
    required: { type: Boolean, reflect: true, noAccessor: true },
    disabled: { type: Boolean, reflect: true, noAccessor: true },
  };

  // A server has no ElementInternals, and never renders.
  readonly #internals = this.attachInternals?.();
  #value: FormValue = { texts: [], state: '[]', isMissing: true };
  #customError = '';
  #inputError = '';

  /** The name under which the value is submitted. */
  get name(): string {
    return this.getAttribute('name') ?? '';
  }

  set name(name: string | null | undefined) {
    if (name == null) this.removeAttribute('name');
    else if (name !== this.getAttribute('name')) this.setAttribute('name', name);
  }

  /** Whether the form needs a choice. */
  get required(): boolean {
    return this.hasAttribute('required');
  }

  set required(required: boolean) {
    // The base class gives every boolean its default, which must not cost an element that is upgraded its attribute.
    if (#internals in this) this.toggleAttribute('required', !!required);
  }

  /** A disabled control cannot be used, and is not submitted. */
  get disabled(): boolean {
    return this.hasAttribute('disabled');
  }

  set disabled(disabled: boolean) {
    if (#internals in this) this.toggleAttribute('disabled', !!disabled);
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
    return this.#updatedControl().validity;
  }

  /** As on `<select>`. */
  get validationMessage(): string {
    return this.#updatedControl().validationMessage;
  }

  /** As on `<select>`. */
  get willValidate(): boolean {
    return this.#updatedControl().willValidate;
  }

  /** As on `<select>`. */
  checkValidity(): boolean {
    return this.#updatedControl().checkValidity();
  }

  /** As on `<select>`. */
  reportValidity(): boolean {
    return this.#updatedControl().reportValidity();
  }

  /** As on `<select>`. */
  setCustomValidity(message: string): void {
    const { select } = this.#value;
    if (select) select.setCustomValidity(message);
    else this.#customError = message;
    this.setFormValue();
  }

  /** Says why text that the user has entered is not part of the value. Empty if there is none. @internal */
  setInputError(message: string): void {
    if (message === this.#inputError) return;
    this.#inputError = message;
    this.setFormValue();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (!/^(?:name|required|disabled)$/.test(name)) return super.attributeChangedCallback(name, old, value);
    this.setFormValue();
    // A value that is set while an update is due reaches the form only with that update. So the update is asked for
    // later, and a script that sets both `required` and `value` can read the form at once.
    queueMicrotask(() => this.requestUpdate(name, name === 'name' ? (old ?? '') : old !== null));
  }

  /** @internal */
  formDisabledCallback(): void {
    queueMicrotask(() => this.requestUpdate());
  }

  /** Tells assistive technology, and returns the element at which the browser shows the message. @internal */
  protected abstract showValidity(invalid: boolean): HTMLElement | undefined;

  /** Without an argument, gives the last value again. @internal */
  protected setFormValue(value = this.#value): void {
    const { texts, state, isMissing, select } = (this.#value = value);
    const valueMissing = this.required && isMissing;
    const message = this.#customError || this.#inputError || (valueMissing ? missingMessage() : '');
    this.#internals?.setFormValue(texts.length > 1 ? entriesOf(this.name, texts) : (texts[0] ?? null), state);
    this.#internals?.setValidity(
      { valueMissing, badInput: !!this.#inputError, customError: !!this.#customError },
      message,
      this.showValidity(!!(message || select?.validationMessage)),
    );
  }

  /** Applies any properties that were just set, so that the validity is current. */
  #updatedControl(): ElementInternals | HTMLSelectElement {
    this.updateNow();
    // Text that was refused is the element's own fault, also over a select.
    return (!this.#inputError && this.#value.select) || this.#internals;
  }
}

function entriesOf(name: string, texts: readonly string[]): FormData {
  const data = new FormData();
  if (name) for (const text of texts) data.append(name, text);
  return data;
}

/** The browser's own words, which are in the user's language. */
function missingMessage(): string {
  return Object.assign(document.createElement('select'), { required: true }).validationMessage;
}
