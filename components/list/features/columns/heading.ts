import { supplied } from '../../../../src/template/supplied.js';
import { setAttribute } from '../../../base/set-attribute.js';

const UNSPOKEN = '[data-column-control], [aria-hidden=true], [hidden], [popover], dialog, select, style, script';
const BUTTONS = ':is(button, a[href], [role=button]):not([data-column-control])';

/**
 * What we add to one `<th>`. The nodes in it belong to a template or a framework, so none is moved or wrapped: our
 * controls are appended, and lie over them.
 */
export class Heading {
  readonly cell: HTMLTableCellElement;
  /** The attributes that we have set. One with another value is the page's. */
  readonly #given = new Map<string, string | null>();
  readonly #controls = new Map<string, HTMLElement>();
  /** The control that has the focus, or had it until it was taken out of the cell. */
  #focused: HTMLElement | undefined;

  constructor(cell: HTMLTableCellElement) {
    this.cell = cell;
  }

  /** The page's name for the heading. */
  get label(): string {
    const label = this.pageHas('aria-label') ? supplied(this.cell).ariaLabel! : spokenContent(this.cell);
    return label.replace(/\s+/g, ' ').trim();
  }

  /** The buttons and links that the page has put in the cell. */
  get pageButtons(): Element[] {
    return [...this.cell.querySelectorAll(BUTTONS)];
  }

  /** The page's button that holds all of the heading's text, if there is one. */
  get textButton(): Element | undefined {
    const text = this.cell.textContent.trim();
    return this.pageButtons.find((button) => button.textContent.trim() === text);
  }

  pageHas(attribute: string): boolean {
    const value = this.cell.getAttribute(attribute);
    return value !== null && value !== this.#given.get(attribute);
  }

  /** Sets or removes an attribute of the cell, unless the page has set it. */
  give(attribute: string, value: string | null): void {
    if (this.pageHas(attribute)) return;
    this.#given.set(attribute, value);
    setAttribute(this.cell, attribute, value);
  }

  /** Our control of this kind, made on first use. It is put back if a framework has replaced the cell's content. */
  showControl(kind: 'sort' | 'resize', create: () => HTMLElement): HTMLElement {
    const control = this.#controls.get(kind) ?? this.#adopt(kind, create());
    if (control.parentNode === this.cell) return control;
    // Tab reaches the button before the handle, whichever came first.
    const handle = this.#controls.get('resize');
    this.cell.insertBefore(control, handle?.parentNode === this.cell ? handle : null);
    const { activeElement, body } = this.cell.ownerDocument;
    if (control === this.#focused && activeElement === body) control.focus({ preventScroll: true });
    return control;
  }

  removeControl(kind: 'sort' | 'resize'): void {
    this.#controls.get(kind)?.remove();
    this.#controls.delete(kind);
  }

  /** A cell is named by its content, which would now include the names of our controls. */
  keepName(): void {
    const hasControls = this.#controls.size > 0;
    this.give('aria-label', (hasControls && this.label) || null);
    this.give('data-column-heading', hasControls ? '' : null);
  }

  /** Leaves the cell as the page made it. */
  restore(): void {
    for (const control of this.#controls.values()) control.remove();
    for (const attribute of this.#given.keys()) this.give(attribute, null);
  }

  #adopt(kind: string, control: HTMLElement): HTMLElement {
    control.dataset.columnControl = kind;
    control.addEventListener('focus', () => (this.#focused = control));
    // Chromium also fires this just before it removes the control.
    control.addEventListener('blur', () =>
      queueMicrotask(() => {
        if (control.isConnected && this.#focused === control && !control.matches(':focus')) this.#focused = undefined;
      }),
    );
    this.#controls.set(kind, control);
    return control;
  }
}

function spokenContent(parent: Node): string {
  return [...parent.childNodes].map(spokenText).join('');
}

function spokenText(node: Node): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!;
  const element = node as Element;
  if (node.nodeType !== Node.ELEMENT_NODE || element.matches(UNSPOKEN)) return '';
  const label = element.ariaLabel ?? element.getAttribute('alt');
  const standsApart = label !== null || element.matches('br, div, p, button');
  return standsApart ? ` ${label ?? spokenContent(element)} ` : spokenContent(element);
}
