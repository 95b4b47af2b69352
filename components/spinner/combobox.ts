import { accessibleName, namingElements } from '../base/accessible-name.js';
import { setAttribute } from '../base/set-attribute.js';
import type { SpinnerContext } from './spinner-context.js';

/** The attributes of the host that mean something to assistive technology only on the combobox. */
const FORWARDED = 'aria-label aria-labelledby aria-describedby aria-description aria-errormessage aria-invalid title';

/** The element that has the focus and the role `combobox`, and all that assistive technology is told about it. */
export class Combobox {
  /** The control itself, unless that holds a text field or buttons, which may not be inside a combobox. */
  element: HTMLElement | undefined;
  readonly #context: SpinnerContext;
  readonly #observer: MutationObserver;
  #invalid = false;

  constructor(context: SpinnerContext) {
    const { host } = (this.#context = context);
    this.#observer = new MutationObserver((records) => {
      const isOwnRow = ({ target, type }: MutationRecord): boolean =>
        target === host ? type === 'childList' : host.contains(target);
      if (!records.every(isOwnRow)) this.describe();
    });
  }

  update(): void {
    const { host, search, children, part, isDisabled } = this.#context;
    const old = this.element;
    const element = search?.input ?? part(host.multiple || host.clearable ? '.face' : '.control');
    const hadFocus = !!old && host.shadowRoot!.activeElement === old;
    const attributes = {
      role: 'combobox',
      tabindex: isDisabled() ? null : 0,
      'aria-controls': 'popup',
      'aria-expanded': !!host.open,
      'aria-required': (children?.select ?? host).required,
      'aria-disabled': isDisabled(),
    };
    this.element = element;
    for (const [name, value] of Object.entries(attributes)) setAttribute(element, name, value);
    if (old && old !== element) {
      if (hadFocus) element.focus();
      for (const name of old.getAttributeNames()) if (/^(?:aria-|role|tabindex)/.test(name)) old.removeAttribute(name);
    }
    // The text field's value tells the choice.
    setAttribute(part('.face'), 'aria-hidden', element.localName === 'input' || null);
    this.describe();
  }

  setInvalid(invalid: boolean): void {
    this.#invalid = invalid;
    const { host, children } = this.#context;
    const given = host.ariaInvalid ?? children?.select?.ariaInvalid;
    if (this.element) setAttribute(this.element, 'aria-invalid', given || invalid || null);
  }

  /** Takes the name and the description from the page. */
  describe(): void {
    const { host, features, children } = this.#context;
    const { element } = this;
    if (!element || !host.isConnected) return;
    // What the page says of a select in the host counts too. A label around both belongs to the host.
    const select = children?.select;
    const labels = select ? namingElements(select, [...host.labels, ...select.labels]) : [...host.labels];
    const name = accessibleName(host, labels) ?? (select?.ariaLabel || select?.title || host.placeholder);
    setAttribute(element, 'aria-label', name);
    this.#context.dropDown.updateRoles();

    // The browser computes a better name than ours, except from a label around the host: it would add the options' text.
    const naming = namingElements(host, labels);
    const isInsideLabel = naming.some((each) => each.contains(host));
    element.ariaLabelledByElements = isInsideLabel ? null : orNull(naming);
    const summary = features.named['spinner-multiple']?.summary ?? [];
    const describing = host.ariaDescribedByElements ?? select?.ariaDescribedByElements ?? [];
    element.ariaDescribedByElements = orNull([summary, describing].flat());
    element.ariaErrorMessageElements = host.ariaErrorMessageElements ?? select?.ariaErrorMessageElements ?? null;
    const title = host.title || select?.title;
    const description = host.getAttribute('aria-description') ?? (title === name ? null : title || null);
    setAttribute(element, 'aria-description', description);
    this.setInvalid(this.#invalid);

    this.stop();
    const texts = { subtree: true, childList: true, characterData: true, attributes: true };
    if (isInsideLabel) for (const label of naming) this.#observer.observe(label, texts);
    this.#observer.observe(host, { attributeFilter: FORWARDED.split(' ') });
  }

  stop(): void {
    this.#observer.disconnect();
  }
}

function orNull(elements: readonly Element[]): readonly Element[] | null {
  return elements.length > 0 ? elements : null;
}
