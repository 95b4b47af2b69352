import { focusedElement } from '../../../../src/items/placement.js';
import { createElement } from '../../../base/create-element.js';
import type { SpinnerContext } from '../../spinner-context.js';

/** The slot of the popup's rows. They leave the default one to the page's children, which so need no attribute. */
export const ROW_SLOT = 'option';

/**
 * Keeps the select from the eye, the Tab key and assistive technology, by the shadow root's styles alone. The focus that
 * is meant for it goes to the combobox, except while the browser shows why it is invalid: that message ends with the focus.
 */
export class HiddenSelect {
  readonly #context: SpinnerContext;
  readonly #box = createElement('div', { class: 'native' }, createElement('slot'));

  constructor(context: SpinnerContext) {
    this.#context = context;
  }

  updateControl(select: HTMLSelectElement | undefined): void {
    const { part } = this.#context;
    part('.control').classList.toggle('disabled', !!select?.matches(':disabled'));
    if (this.#box.parentNode) return;
    part('.window > slot').setAttribute('name', ROW_SLOT);
    // The popup's anchor needs its parent to come straight after the control.
    part('.popup-parent').after(this.#box);
  }

  /** Takes charge of a select until `signal` is aborted. */
  hide(select: HTMLSelectElement, signal: AbortSignal): void {
    const { host } = this.#context;
    // A label that is clicked clicks its control, even one that cannot take the focus.
    select.addEventListener('click', () => this.#focusCombobox(), { signal });
    select.addEventListener('invalid', () => this.#allowReport(select), { signal });
    select.addEventListener('keydown', (event) => this.#passKeyOn(event), { signal });
    select.addEventListener('blur', () => this.#endReport(select), { signal });

    // Scripts that validate a form focus its first faulty control, and no event tells of a call that fails.
    select.focus = (options?: FocusOptions): void => {
      if (select.parentNode === host) this.#focusCombobox(options);
      else HTMLElement.prototype.focus.call(select, options);
    };
    signal.addEventListener('abort', () => {
      Reflect.deleteProperty(select, 'focus');
      this.#box.classList.remove('reporting');
    });

    const focused = focusedElement(select);
    const awaitsAutofocus = select.autofocus && focused === select.ownerDocument.body;
    // The combobox is there once the present update has ended.
    if (focused === select || awaitsAutofocus) queueMicrotask(() => this.#focusCombobox());
  }

  #focusCombobox(options?: FocusOptions): void {
    this.#context.combobox.element?.focus(options);
  }

  /** The browser focuses the first invalid control in the same task, if it is going to. */
  #allowReport(select: HTMLSelectElement): void {
    this.#box.classList.add('reporting');
    this.#context.combobox.setInvalid(true);
    // WebKit decides whether the select can take the focus by the layout as it is.
    select.getBoundingClientRect();
    setTimeout(() => this.#endReport(select));
  }

  #endReport(select: HTMLSelectElement): void {
    if (focusedElement(select) !== select) this.#box.classList.remove('reporting');
  }

  /** What the browser does for the key, such as typing it or moving on, then starts from the combobox too. */
  #passKeyOn(event: KeyboardEvent): void {
    const combobox = this.#context.combobox.element!;
    const { key, code, altKey, ctrlKey, metaKey, shiftKey } = event;
    combobox.focus();
    const pressed: KeyboardEventInit = { key, code, altKey, ctrlKey, metaKey, shiftKey };
    const copy = new KeyboardEvent('keydown', { ...pressed, bubbles: true, cancelable: true });
    if (combobox.dispatchEvent(copy)) return;
    event.preventDefault();
    event.stopPropagation();
  }
}
