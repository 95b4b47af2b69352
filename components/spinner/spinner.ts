import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { Layout } from '../../src/items/item-binding.js';
import type { ItemGetter } from '../../src/items/item-getter.js';
import type { RowSettings } from '../../src/items/row-factory.js';
import type { Row } from '../../src/items/row.js';
import { syncBindings } from '../../src/template/adapters.js';
import { BRAND, type Brand } from '../../src/template/brand.js';
import type { CollectionContext } from '../base/collection-element.js';
import type { FeatureUses } from '../base/features.js';
import { hostStyles } from '../base/host.styles.js';
import { optionStyles } from '../base/option.styles.js';
import { layoutStyles } from '../scrolling/layout.styles.js';
import { NOTED_CHOICE } from './choice-note.js';
import { StatusMessage } from './features/status-message.js';
import { FormElement } from './form-element.js';
import { resetChoice, restoreChoice, toList } from './form-value.js';
import { optionChildren } from './option-children.js';
import { SpinnerContext } from './spinner-context.js';
import { createSpinnerShadow } from './spinner-shadow.js';
import type { SpinnerStrings } from './spinner-strings.js';
import { spinnerStyles } from './spinner.styles.js';
import { UserInput } from './user-input.js';

/**
 * A drop-down select whose options are templates. (It is Android's Spinner, not a loading indicator.)
 * Without `items`, `src` or an `item` template, it takes its items from a `<select>` or from `<option>` children.
 *
 * @tagname bind-spinner
 * @slot item - A `<template>` for the closed control, and for the options if there is no `dropdown`.
 * @slot dropdown - A `<template>` for each option. It sees `item`, `index` and `selected`.
 * @slot chip - A `<template>` for each chosen item of a `multiple` spinner. By default, `item`.
 * @slot create - A `<template>` for the option that adds the typed text to a `creatable` spinner. It sees `query`.
 * @slot empty - A `<template>` shown in the popup when there are no items, or none that match.
 * @slot loading - A `<template>` shown in the popup while `src` or a paged list loads, or `loading` is set.
 * @slot error - A `<template>` shown in the popup when loading failed, or `error` is set. It sees `error` and `retry`.
 * @slot fallback - Elements that a server printed, shown until there are items.
 * @fires {Event} input - The user changed the choice.
 * @fires {Event} change - Follows `input`.
 * @fires {SearchEvent} search - The user changed the query of a `searchable` spinner.
 * @csspart control - The closed control.
 * @csspart placeholder - The text shown while nothing is chosen.
 * @csspart arrow - The arrow in the control.
 * @csspart input - The text field of a `searchable` spinner.
 * @csspart clear - The button of a `clearable` spinner.
 * @csspart chip - A chosen item of a `multiple` spinner.
 * @csspart remove - The button on a chip.
 * @csspart more - The count of the chips that do not fit, which is a button that shows them.
 * @csspart pending - The text for which `createItem` has yet to answer.
 * @csspart popup - The box around the options.
 * @csspart message - The words shown in place of a missing `loading` or `error` template, and in a search of `empty`.
 * @csspart retry - The button beside the message of a failure.
 * @cssprop --bind-accent - The colour of the focus ring and the tick.
 * @cssprop --bind-selected - The background of the chosen options, and of chips.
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
    values: { noAccessor: true },
    selectedIndex: { attribute: 'selected-index', type: Number, noAccessor: true },
    selectedItem: { attribute: false, noAccessor: true },
    selectedItems: { attribute: false, noAccessor: true },
    itemLabel: { attribute: 'item-label' },
    itemDropDownLayout: { attribute: 'item-drop-down-layout' },
    placeholder: {},
    open: { type: Boolean, reflect: true },
    multiple: { type: Boolean, reflect: true },
    clearable: { type: Boolean, reflect: true },
    searchable: { type: Boolean, reflect: true },
    creatable: { type: Boolean, reflect: true },
    createItem: { attribute: false },
    separators: {},
    wrapChips: { attribute: 'wrap-chips', type: Boolean, reflect: true },
    query: {},
    filter: {},
    strings: { attribute: false },
  };

  /** An item's text, for search, typeahead and items without a template: a property path or a function. */
  declare itemLabel: ItemGetter<T> | null | undefined;
  /** The layout of the options. By default the `dropdown` template, else that of the closed control. */
  declare itemDropDownLayout: Layout<T, string> | null | undefined;
  /** Shown while nothing is chosen. */
  declare placeholder: string | null | undefined;
  /** Whether the options are shown. */
  declare open: boolean;
  /** Whether several items can be chosen. They are shown as chips. */
  declare multiple: boolean;
  /** Whether the user can go back to no choice. */
  declare clearable: boolean;
  /** Whether the user can type to narrow the options. */
  declare searchable: boolean;
  /** Whether the user of a `searchable` spinner can choose a text that is not among the items. */
  declare creatable: boolean;
  /** Makes the item for a new text, or refuses the text with null. By default the item is the text. */
  declare createItem: ((text: string) => T | null | PromiseLike<T | null>) | null | undefined;
  /** The characters that end a new value, with `creatable` and `multiple`. A comma by default. */
  declare separators: string | null | undefined;
  /** Whether chips that do not fit go on further lines, and are not folded into a count. */
  declare wrapChips: boolean;
  /** What the user has typed. It is emptied when the popup closes. */
  declare query: string | null | undefined;
  /** Whether an item matches the query, in place of its label. With `none`, the page does the searching. */
  declare filter: ((item: T, query: string) => boolean) | 'none' | null | undefined;
  /** Replaces any of the words that the element shows or speaks. */
  declare strings: Partial<SpinnerStrings> | null | undefined;

  readonly #context = new SpinnerContext(super.featureContext() as never, {
    status: this.status,
    demand: (range) => this.demand(range),
    rearrange: () => this.rearrange(),
    updateNow: () => this.updateNow(),
    setFormValue: (value) => this.setFormValue(value),
  });

  /** Whether `value` was last given an array, apart from being cleared. */
  #valueIsArray = false;
  /** Set while `moveBefore` moves an open spinner. */
  #staysOpen = false;

  /**
   * The chosen item's key, or null. One that matches no item is kept until one does. The attribute is the default.
   * With `multiple`, an array makes it another name for `values`.
   */
  get value(): unknown {
    if (this.multiple && this.#valueIsArray) return this.values;
    return this.#context.children ? (this.values[0] ?? null) : this.#context.choice.get('key');
  }

  set value(key: unknown) {
    if (key != null && key !== '') this.#valueIsArray = Array.isArray(key);
    if (this.multiple && this.#valueIsArray) {
      this.values = key as unknown[];
      return;
    }
    if (this.#context.children) this.#context.children.setValues([key]);
    else this.#context.choice.request('key', key);
    this.rearrange();
  }

  /** The keys of the chosen items, in the order of choosing. The attribute, a JSON array, is the default. */
  get values(): readonly unknown[] {
    return this.#context.children?.values ?? this.#context.choice.getAll('keys');
  }

  set values(keys: Iterable<unknown> | string | null | undefined) {
    if (this.#context.children) this.#context.children.setValues(toList(keys));
    else this.#context.choice.requestAll('keys', toList(keys));
    this.rearrange();
  }

  /** The chosen item, or null. */
  get selectedItem(): T | null {
    return this.#context.choice.get('item') as T | null;
  }

  set selectedItem(item: T | null | undefined) {
    this.#context.choice.request('item', item);
    this.rearrange();
  }

  /** The chosen items, in the order of choosing. */
  get selectedItems(): readonly T[] {
    return this.#context.choice.getAll('items') as T[];
  }

  set selectedItems(items: Iterable<T> | null | undefined) {
    this.#context.choice.requestAll('items', toList(items));
    this.rearrange();
  }

  /** The chosen item's index, or -1. One past the end is clamped. */
  get selectedIndex(): number {
    return this.#context.choice.get('index') as number;
  }

  set selectedIndex(index: number | null | undefined) {
    this.#context.choice.request('index', index);
    this.rearrange();
  }

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, NOTED_CHOICE];
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === NOTED_CHOICE) return this.#context.note.read(value);
    if (name !== 'values') return super.attributeChangedCallback(name, old, value);
    // The setter throws for bad input, after which Lit would ignore the attribute.
    this.repeater.owner.guard('the values attribute', () => (this.values = value));
  }

  /** Called by `moveBefore`, which keeps the focus and the popup. A subclass hears of it as of any other move. @internal */
  connectedMoveCallback(): void {
    this.#staysOpen = this.open;
    try {
      this.disconnectedCallback();
    } finally {
      this.#staysOpen = false;
    }
    this.connectedCallback();
    this.#context.features.named['spinner-popup']?.followMove();
  }

  /** @internal */
  formResetCallback(): void {
    this.#context.note.end();
    if (!this.#context.features.first((feature) => feature.onReset?.())) resetChoice(this.#context);
    this.#context.rearrange();
  }

  /** @internal */
  formStateRestoreCallback(state: string | null): void {
    restoreChoice(this.#context, state);
    this.rearrange();
  }

  /** @internal */
  protected showValidity(invalid: boolean): HTMLElement | undefined {
    this.#context.combobox.setInvalid(invalid);
    return this.#context.combobox.element;
  }

  /** @internal */
  protected override stopListening(forGood: boolean): void {
    if (this.#staysOpen) return;
    super.stopListening(forGood);
    this.#context.stop(forGood);
    if (this.open) this.open = false;
  }

  /** @internal */
  protected override get contentSelector(): string {
    return ':is(select, option, optgroup):not([slot], [role=option])';
  }

  /** @internal */
  protected override featureUses(): FeatureUses {
    return {
      ...super.featureUses(),
      'spinner-popup': this.open && 'the popup',
      'spinner-search': this.searchable && 'the searchable attribute',
      'spinner-create': this.creatable && 'the creatable attribute',
      'spinner-multiple': this.multiple && 'the multiple attribute',
      'spinner-clear': this.clearable && 'the clearable attribute',
    };
  }

  /** @internal */
  protected override featureContext(): CollectionContext {
    return this.#context as unknown as CollectionContext;
  }

  /** @internal */
  protected createShadow(): Element[] {
    const { control, popup, children } = createSpinnerShadow();
    new UserInput(this.#context, control, popup);
    return children;
  }

  protected override willUpdate(changed: PropertyValues): void {
    // Before the other features start, since a select decides `multiple`.
    if (optionChildren(this.#context.host).length > 0)
      this.features.require('spinner-select', 'a <select> or <option> child');
    this.#context.features.named['spinner-select']?.followChildren();
    if (this.open && this.#context.isDisabled()) this.open = false;
    // A framework may set `value` before `multiple`.
    const key = this.multiple && changed.has('multiple') && this.#context.choice.get('key');
    if (this.#valueIsArray && Array.isArray(key)) this.value = key;
    if (this.open) this.features.use(StatusMessage);
    this.#context.search?.willUpdate(changed);
  }

  protected override updated(changed: PropertyValues): void {
    this.shadowPart('.placeholder').textContent = this.placeholder ?? '';
    if (changed.has('itemLabel')) this.repeater.source.set(this.items);
    this.#context.dropDown.pattern.forgetHeaders();
    for (const feature of this.#context.features.all) feature.updateControl?.();
    // Typing changes nothing that is said about the combobox.
    const isKeystroke = changed.size === 1 && changed.has('query');
    if (!isKeystroke) this.#context.combobox.update();
    super.updated(changed);
    if (changed.has('open') && !!changed.get('open') !== !!this.open) syncBindings(this);
  }

  /** @internal */
  protected override rowSettings(): RowSettings {
    return this.#context.dropDown.rowSettings(super.rowSettings());
  }

  /** @internal */
  protected arrange(update: ItemsUpdate): void {
    this.#context.arrange(update);
  }

  /** @internal */
  protected override decorate(row: Row): void {
    this.#context.dropDown.decorate(row);
    super.decorate(row);
  }

  /** @internal */
  protected statusChanged(): void {
    this.#context.statusChanged();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bind-spinner': BindSpinner;
  }
}
