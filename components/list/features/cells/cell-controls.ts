import { setAttribute } from '../../../base/set-attribute.js';
import { controls } from '../../../interaction/controls.js';

/** The `tabindex` that each control had before it was taken out of the tab order. */
const ownIndexes = new WeakMap<Element, string | null>();

/** The controls in an element. One that is in a shadow tree is stood for by its host. */
export function controlsIn(parent: Element): HTMLElement[] {
  const isControl = (element: Element): boolean =>
    (element.matches(controls()) && element.localName !== 'label') || !!element.shadowRoot?.querySelector(controls());
  return [...parent.querySelectorAll<HTMLElement>('*')].filter(isControl);
}

export function takeOutOfTabOrder(control: HTMLElement): void {
  if (!ownIndexes.has(control)) ownIndexes.set(control, control.getAttribute('tabindex'));
  setAttribute(control, 'tabindex', -1);
}

export function putBackInTabOrder(control: HTMLElement): void {
  if (!ownIndexes.has(control)) return;
  setAttribute(control, 'tabindex', ownIndexes.get(control));
  ownIndexes.delete(control);
}

/** Focuses the first control in a cell that Tab would stop at. Returns whether there was one. */
export function enterCell(cell: Element): boolean {
  return controlsIn(cell).some((control) => {
    putBackInTabOrder(control);
    if (control.getAttribute('tabindex') === '-1') return false;
    control.focus();
    if (!control.matches(':focus')) control.shadowRoot?.querySelector<HTMLElement>(controls())?.focus();
    return control.matches(':focus-within');
  });
}
