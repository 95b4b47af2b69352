/** What `:disabled` says of a form control. */
export function isDisabled(control: Element): boolean {
  for (let each = control.parentElement; each; each = each.parentElement) {
    if (each.matches('fieldset[disabled]') && !each.querySelector(':scope > legend')?.contains(control)) return true;
  }
  return control.hasAttribute('disabled');
}

/** The `ElementInternals` of a control in a DOM without form association. It knows its form, which does not know it. */
export class UnpostedInternals {
  validity: Partial<ValidityState> = { valid: true };
  validationMessage = '';
  readonly #host: HTMLElement;

  constructor(host: HTMLElement) {
    this.#host = host;
  }

  get form(): HTMLFormElement | null {
    const id = this.#host.getAttribute('form');
    return id === null ? this.#host.closest('form') : (this.#all('form').find((form) => form.id === id) ?? null);
  }

  get labels(): HTMLLabelElement[] {
    const host = this.#host;
    return this.#all('label').filter((label) => (label.htmlFor ? label.htmlFor === host.id : label.contains(host)));
  }

  get willValidate(): boolean {
    return !isDisabled(this.#host);
  }

  setFormValue(): void {}

  setValidity(flags: ValidityStateFlags, message: string): void {
    this.validity = { ...flags, valid: !Object.values(flags).includes(true) };
    this.validationMessage = message;
  }

  checkValidity(): boolean {
    if (this.validity.valid || !this.willValidate) return true;
    this.#host.dispatchEvent(new Event('invalid', { cancelable: true }));
    return false;
  }

  reportValidity(): boolean {
    return this.checkValidity();
  }

  #all<Tag extends 'form' | 'label'>(tag: Tag): HTMLElementTagNameMap[Tag][] {
    return [...(this.#host.getRootNode() as ParentNode).querySelectorAll(tag)];
  }
}
