import { sameItems } from '../../../../src/collections/same-items.js';
import type { RowSettings } from '../../../../src/items/row-factory.js';
import type { Row } from '../../../../src/items/row.js';
import { supplied } from '../../../../src/template/supplied.js';
import type { FormValue } from '../../form-element.js';
import { formValueOf } from '../../form-value.js';
import { optionChildren } from '../../option-children.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { SpinnerFeature } from '../../spinner-feature.js';
import { HiddenSelect, ROW_SLOT } from './hidden-select.js';
import { LentProperties } from './lent-properties.js';
import { keyOf, OptionList, type OptionItem } from './option-list.js';
import { OptionRows } from './option-rows.js';
import { restoreSavedChoice, saveChoice, SAVED_CHOICE } from './saved-choice.js';
import { SelectWatcher } from './select-watcher.js';
import { selectStyles } from './select.styles.js';

/** Bare options have no select to give them a selection. */
function lacksSelection(options: OptionList): boolean {
  return !options.select && !options.multiple && options.selected.length === 0;
}

/**
 * Takes the spinner's items from a `<select>` child, or from bare options. The elements own what is selected, and the
 * spinner's choice is a copy: in each update a change to the copy is written to them, and then they are read again.
 */
export class SelectFeature implements SpinnerFeature {
  static readonly order = 15;
  static readonly styles = selectStyles;

  readonly #context: SpinnerContext;
  readonly #hidden: HiddenSelect;
  readonly #watcher: SelectWatcher;
  readonly #lent: LentProperties;
  readonly #rows = new OptionRows();
  #children: readonly Element[] = [];
  #options: OptionList | undefined;
  /** The keys of the choice when it was last read from the options. Undefined if they win over any change to it. */
  #readKeys: readonly unknown[] | undefined = [];
  #values: readonly string[] = [];
  /** Whether the last write changed what is selected. */
  #hasChanged = false;
  /** Until its first options are complete, the spinner may be a copy that has yet to get its choice back. */
  #mayBeCopy = true;

  constructor(context: SpinnerContext) {
    const { host } = (this.#context = context);
    this.#hidden = new HiddenSelect(context);
    this.#lent = new LentProperties(host);
    this.#watcher = new SelectWatcher(host, () => host.requestUpdate());
  }

  /** Whether the items come from the children. */
  get isActive(): boolean {
    return !!this.#options;
  }

  /** Undefined for bare options, whose form control is the spinner itself. */
  get select(): HTMLSelectElement | undefined {
    return this.#options?.select;
  }

  /** The chosen options' values. It is the same array for as long as they are the same. */
  get values(): readonly string[] {
    const values = this.#options?.chosen.map(({ value }) => value) ?? [];
    return sameItems(values, this.#values) ? this.#values : (this.#values = values);
  }

  /** Selects the options with these values at once. A script may have added them just now. */
  setValues(values: readonly unknown[]): void {
    this.followChildren();
    if (!this.#options) return void this.#context.choice.requestAll('keys', values);
    this.#options.selected = this.#options.find(values);
    this.#readKeys = undefined;
    this.#mayBeCopy = false;
  }

  /** Appends an `<option>`, which is not selected, and returns its item. The items are up to date by then. */
  addOption(label: string, value = label): unknown {
    const { host, rearrange } = this.#context;
    this.followChildren();
    // A single select without a selection would select its first option now.
    const keys = this.#options!.selected.map(keyOf);
    const option = new Option(label, value);
    if (this.select) this.select.append(option);
    else this.#children.at(-1)!.after(option);
    this.followChildren();
    const options = this.#options!;
    options.selected = options.find(keys);
    host.requestUpdate();
    rearrange();
    return options.all.find((item) => item.option === option);
  }

  /** Gives the spinner the items that its children are now. Call it before each update. */
  followChildren(): void {
    const { host } = this.#context;
    const found = optionChildren(host, this.#lent.items);
    const select = found.find((child): child is HTMLSelectElement => child.localName === 'select');
    const children = select ? [supplied(select)] : found;
    if (children.length === 0) return this.#release();
    const multiple = !!(select ?? host).multiple;
    const wasEdited = this.#watcher.consumeEdited();
    const needsWatching = !this.#watcher.isWatching || !sameItems(children, this.#children);
    this.#children = children;
    if (needsWatching && host.isConnected) {
      const signal = this.#watcher.watch(children);
      if (select) this.#hidden.hide(select, signal);
    }
    if (wasEdited || needsWatching || multiple !== this.#options?.multiple) {
      this.#adopt(new OptionList(select, children, multiple));
    }
    this.#lent.lend(this.#options!);
  }

  /** Makes the choice and the options agree. Call it once the choice has followed the items. */
  syncChoice(): void {
    const { host, choice } = this.#context;
    const options = this.#options!;
    const keys = choice.entries.map(({ key }) => key);
    const isRestored = this.#mayBeCopy && restoreSavedChoice(host, options);
    this.#mayBeCopy = false;
    if (!isRestored && this.#readKeys && !sameItems(keys, this.#readKeys)) {
      const before = options.selected;
      options.selected = options.find(keys);
      this.#hasChanged = !sameItems(before, options.selected);
    } else if (this.#readKeys?.length && lacksSelection(options)) {
      // A script or a morph has deselected the option, and a select would answer that in the same way.
      options.selected = this.#defaults(options);
    }
    const { chosen } = options;
    const held = choice.entries.map(({ item }) => item);
    if (!sameItems(chosen, held)) choice.replace(chosen.map((item) => ({ key: keyOf(item), item })));
    this.#readKeys = choice.entries.map(({ key }) => key);
    saveChoice(host, options, this.#defaults(options));
  }

  /** Whether the user's action has changed what is selected. Picking the placeholder again does not. */
  consumeChanged(): boolean {
    const hasChanged = this.#hasChanged;
    this.#hasChanged = false;
    return hasChanged;
  }

  formValue(): FormValue {
    const { select, selected, chosen } = this.#options!;
    if (select) return { texts: [], state: null, isMissing: false, select };
    const texts = selected.filter(({ disabled }) => !disabled).map(({ value }) => value);
    return { ...formValueOf(this.#context), texts, isMissing: chosen.length === 0 };
  }

  rowSettings(given: RowSettings): RowSettings {
    return this.#rows.settings(given);
  }

  updateControl(): void {
    this.#hidden.updateControl(this.select);
  }

  decorate({ box }: Row): void {
    box.slot = ROW_SLOT;
  }

  /** A select resets itself. */
  onReset(): boolean {
    const { host } = this.#context;
    const options = this.#options;
    const hasOwnDefault = host.matches('[value], [values], [selected-index]');
    if (!options || (!options.select && hasOwnDefault)) return false;
    if (!options.select) options.selected = this.#defaults(options);
    this.#readKeys = undefined;
    return true;
  }

  stop(): void {
    this.#watcher.stop();
  }

  /** Bare options under a `placeholder` start with no choice, as items do. */
  #defaults(options: OptionList): OptionItem[] {
    return options.defaults(!!options.select || !this.#lent.hasPagePlaceholder);
  }

  #adopt(options: OptionList): void {
    const old = this.#options;
    this.#options = options;
    if (this.#watcher.isWatching) this.#watcher.hear(options);
    // The choice is about to be cut down to one, which is not the user's doing.
    if (old?.multiple && !options.multiple) this.#readKeys = undefined;
    const wasCleared = old?.selected.length === 0 && old.all[0]?.option === options.all[0]?.option;
    if (lacksSelection(options) && !wasCleared) options.selected = this.#defaults(options);
  }

  #release(): void {
    if (!this.#options) return;
    this.#watcher.stop();
    this.#lent.takeBack();
    this.#context.choice.selection.clear();
    this.#context.host.removeAttribute(SAVED_CHOICE);
    this.#options = undefined;
    this.#children = [];
    this.#readKeys = [];
  }
}
