import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Layout } from '../../src/items/item-binding.js';
import type { ItemGetter } from '../../src/items/item-getter.js';
import type { RowSettings } from '../../src/items/row-factory.js';
import type { Row } from '../../src/items/row.js';
import { syncBindings } from '../../src/template/adapters.js';
import { BRAND, type Brand } from '../../src/template/brand.js';
import { accessibleName } from '../base/accessible-name.js';
import { hostStyles } from '../base/host.styles.js';
import { layoutStyles } from '../scrolling/layout.styles.js';
import { markDisabled } from '../base/mark-disabled.js';
import { optionStyles } from '../base/option.styles.js';
import { setAttribute } from '../base/set-attribute.js';
import type { ChoiceKind } from '../../src/selection/single-choice.js';
import { Face } from './face.js';
import { FormElement } from './form-element.js';
import { Popup } from './popup.js';
import { SpinnerChoice } from './spinner-choice.js';
import { SpinnerKeys } from './spinner-keys.js';
import { createControl, createPopupBox } from './spinner-shadow.js';
import { spinnerStyles } from './spinner.styles.js';

/**
 * A drop-down select whose options are templates. (It is Android's Spinner, not a loading indicator.)
 *
 * @tagname bind-spinner
 * @slot item - A `<template>` for the closed control, and for the options if there is no `dropdown`.
 * @slot dropdown - A `<template>` for each option. It sees `item`, `index` and `selected`.
 * @slot empty - A `<template>` shown in the popup when there are no items.
 * @slot loading - A `<template>` shown in the popup while `src` or a paged list loads.
 * @slot error - A `<template>` shown in the popup when loading failed. It sees `error` and `retry`.
 * @slot fallback - Elements that a server printed, shown until there are items.
 * @fires {Event} input - The user chose another item.
 * @fires {Event} change - Follows `input`.
 * @csspart control - The closed control.
 * @csspart placeholder - The text shown while nothing is chosen.
 * @csspart arrow - The arrow in the control.
 * @csspart popup - The box around the options.
 * @cssprop --bind-accent - The colour of the focus ring.
 * @cssprop --bind-selected - The background of the chosen option.
 * @cssprop --bind-hover - The background of an option under the pointer.
 * @cssprop --bind-border - The colour of the borders.
 * @cssprop --bind-radius - The radius of the corners.
 * @cssprop --bind-surface - The background of the control and the popup.
 * @cssprop --bind-popup-width - The popup's width. By default, the control's.
 * @cssprop --bind-popup-height - The popup's greatest height. 20em by default.
 */
export class BindSpinner<T = unknown> extends FormElement<T> {
  /** @internal */
  static readonly [BRAND]: Brand = 'spinner';
  static override styles = [layoutStyles, optionStyles, hostStyles, spinnerStyles];
  static override shadowRootOptions: ShadowRootInit = { mode: 'open', delegatesFocus: true };

  static override properties: PropertyDeclarations = {
    value: { noAccessor: true },
    selectedIndex: { attribute: 'selected-index', type: Number, noAccessor: true },
    selectedItem: { attribute: false, noAccessor: true },
    itemLabel: { attribute: 'item-label' },
    itemDropDownLayout: { attribute: 'item-drop-down-layout' },
    placeholder: {},
    open: { type: Boolean, reflect: true },
  };

  /** An item's text, for typeahead and for items without a template: a property path or a function. */
  declare itemLabel: ItemGetter<T> | null | undefined;
  /** The layout of the options. By default the `dropdown` template, else that of the closed control. */
  declare itemDropDownLayout: Layout<T, string> | null | undefined;
  /** Shown while nothing is chosen. */
  declare placeholder: string | null | undefined;
  /** Whether the options are shown. */
  declare open: boolean;

  readonly #choice = new SpinnerChoice(this.repeater.source);
  readonly #face = new Face(this.repeater);
  readonly #keys = new SpinnerKeys();
  readonly #labelLayout = ({ index }: { index: number }): string => this.labelAt(index, this.itemLabel);
  #popup: Popup | undefined;

  /** The chosen item's key, or null. One that matches no item is kept until one does. The attribute is the default. */
  get value(): unknown {
    return this.#choice.get('key');
  }

  set value(key: unknown) {
    this.#request('key', key);
  }

  /** The chosen item, or null. */
  get selectedItem(): T | null {
    return this.#choice.get('item') as T | null;
  }

  set selectedItem(item: T | null | undefined) {
    this.#request('item', item);
  }

  /** The chosen item's index, or -1. One past the end is clamped. */
  get selectedIndex(): number {
    return this.#choice.get('index') as number;
  }

  set selectedIndex(index: number | null | undefined) {
    this.#request('index', index);
  }

  /** @internal */
  formResetCallback(): void {
    if (this.hasAttribute('selected-index')) this.selectedIndex = Number(this.getAttribute('selected-index'));
    else this.value = this.getAttribute('value');
  }

  /** @internal */
  formStateRestoreCallback(state: string | null): void {
    this.value = state;
  }

  /** @internal */
  protected override stopListening(forGood: boolean): void {
    super.stopListening(forGood);
    this.#face.stop(forGood);
    this.#popup?.close();
    this.#popup = undefined;
    if (this.open) this.open = false;
  }

  protected override willUpdate(): void {
    if (this.open && (this.disabled || this.matches(':disabled'))) this.open = false;
  }

  /** @internal */
  protected createShadow(): Element[] {
    const [control, popup] = [createControl(), createPopupBox()];
    control.addEventListener('click', () => this.#isDisabled || this.#setOpen(!this.open));
    control.addEventListener('keydown', (event) => this.#onKey(event));
    control.addEventListener('focus', () => this.#name());
    control.addEventListener('blur', () => this.#setOpen(false));
    popup.addEventListener('click', (event) => this.#onOptionClick(event));
    return [control, popup];
  }

  protected override update(changed: PropertyValues): void {
    super.update(changed);
    const control = this.shadowPart('.control');
    setAttribute(control, 'tabindex', this.#isDisabled ? null : 0);
    setAttribute(control, 'aria-expanded', !!this.open);
    setAttribute(control, 'aria-required', !!this.required);
    setAttribute(control, 'aria-disabled', this.#isDisabled);
    this.shadowPart('.placeholder').textContent = this.placeholder ?? '';
  }

  protected override updated(changed: PropertyValues): void {
    this.#name();
    if (changed.has('itemLabel')) this.repeater.source.set(this.items);
    super.updated(changed);
    if (changed.has('open') && !!changed.get('open') !== !!this.open) syncBindings(this);
  }

  /** @internal */
  protected override rowSettings(): RowSettings {
    const dropdown = this.templates.value.some(({ slot }) => slot === 'dropdown') ? 'dropdown' : undefined;
    const override = (this.itemDropDownLayout ?? dropdown) as RowSettings['override'];
    return { ...super.rowSettings(), fallback: this.#labelLayout, override };
  }

  /** @internal */
  protected arrange(update: ItemsUpdate): void {
    const { repeater } = this;
    const choice = this.#choice;
    choice.follow(update);
    const { index = -1, key } = choice.matched ?? {};
    this.#face.show(index, update.changes.length > 0 || update.reloaded);
    // An object has no text to submit but its label, as an <option> without a value has not.
    this.setFormValue(index < 0 ? null : Object(key) === key ? this.labelAt(index, this.itemLabel) : String(key ?? ''));

    if (this.open && !this.#popup) {
      const host = {
        onRange: (_: unknown, near: { first: number; last: number }) => this.demand(near),
        keep: () => [choice.active],
      };
      if (choice.active < 0) choice.active = index;
      this.#popup = new Popup(repeater, host, this.shadowPart('.popup'), () => this.#setOpen(false));
      this.#popup.reveal(choice.active, 'center');
    } else if (!this.open) {
      this.#popup?.close();
      this.#popup = undefined;
      choice.active = -1;
    }
    if (this.#popup) this.#popup.layout.arrange(update);
    else this.#rest();
    for (const row of repeater.rows) this.#markOption(row);
    this.shadowPart('.control').ariaActiveDescendantElement =
      repeater.rows.find((row) => row.index === choice.active)?.box ?? null;
    if (choice.takeNews()) syncBindings(this);
  }

  /** @internal */
  protected override decorate(row: Row): void {
    super.decorate(row);
    setAttribute(row.box, 'role', 'option');
    markDisabled(row);
    this.#markOption(row);
    this.#popup?.layout.decorate(row);
  }

  /** @internal */
  protected statusChanged(): void {
    // A listbox may hold only options, so beside anything else it is inside the popup.
    const mixed = this.status.shown.size > 0;
    setAttribute(this.shadowPart('.popup'), 'role', mixed ? 'dialog' : 'listbox');
    setAttribute(this.shadowPart('.rows'), 'role', mixed ? 'listbox' : null);
    setAttribute(this.shadowPart('.popup'), 'aria-busy', this.status.loading || null);
    this.#name();
  }

  get #isDisabled(): boolean {
    return this.disabled || this.matches('fieldset :disabled');
  }

  /** While closed there are no options, and a paged list needs to have only the chosen item, or else its first. */
  #rest(): void {
    const index = Math.max(this.selectedIndex, 0);
    this.repeater.show([]);
    if (this.repeater.source.length > 0) this.demand({ first: index, last: index });
  }

  #markOption(row: Row): void {
    const selected = row.index === this.#choice.matched?.index;
    row.setSelected(selected);
    setAttribute(row.box, 'aria-selected', selected);
    row.box.toggleAttribute('data-active', row.index === this.#choice.active);
  }

  #name(): void {
    const name = accessibleName(this, this.labels ?? []) ?? this.placeholder;
    for (const part of this.renderRoot.querySelectorAll('.control, .popup, .rows')) {
      setAttribute(part, 'aria-label', part.role && name);
    }
  }

  #request(kind: ChoiceKind, value: unknown): void {
    this.#choice.request(kind, value);
    this.rearrange();
  }

  #setOpen(open: boolean): void {
    if (open === !!this.open) return;
    this.open = open;
    this.updateNow();
  }

  #commit(index: number): void {
    const loaded = index >= 0 && !this.repeater.source.isPlaceholder(index);
    const changed = loaded && index !== this.selectedIndex && this.isEnabled(index);
    if (changed) this.#choice.choose(index);
    this.#setOpen(false);
    if (!changed) return;
    this.dispatchEvent(new Event('input', { bubbles: true, composed: true }));
    this.dispatchEvent(new Event('change', { bubbles: true }));
  }

  #onOptionClick({ target }: Event): void {
    const row = this.repeater.rowOf(target);
    if (row?.choice.enabled) this.#commit(row.index);
  }

  #onKey(event: KeyboardEvent): void {
    this.rearrange();
    const used = this.#keys.handle(event, {
      count: this.repeater.source.length,
      list: this.repeater.source.list,
      open: !!this.open,
      active: this.open ? this.#choice.active : this.selectedIndex,
      isEnabled: (index) => this.isEnabled(index),
      label: (index) => this.labelAt(index, this.itemLabel),
      commit: (index) => this.#commit(index),
      highlight: (index) => {
        this.#choice.active = index;
        this.#popup?.reveal(index, 'nearest');
        this.#setOpen(true);
        this.rearrange();
      },
    });
    // That also keeps Escape from closing a dialog around the spinner.
    if (used) event.preventDefault();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bind-spinner': BindSpinner;
  }
}
