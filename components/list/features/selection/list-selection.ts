import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { mapPlace, mapThrough } from '../../../../src/geometry/map-index.js';
import type { Row } from '../../../../src/items/row.js';
import { checkWord } from '../../../../src/observable/errors.js';
import type { ChoiceRules } from '../../../../src/selection/choice.js';
import { syncBindings } from '../../../../src/template/adapters.js';
import { flush } from '../../../../src/template/scheduler.js';
import { optionStyles } from '../../../base/option.styles.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { isShortcut } from '../../../interaction/shortcut.js';
import type { Pattern } from '../../../patterns/pattern.js';
import { SelectionChangeEvent } from '../../events.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { RowFocus } from '../focus/row-focus.js';
import { AllSelected } from './all-selected.js';
import { ListListbox } from './list-listbox.js';
import { passClickOn } from './row-checkbox.js';
import { SelectedRows } from './selected-rows.js';

/** What picking a row does: it becomes the `only` selected one, or its own state is turned over. */
type Pick = 'only' | 'toggle';

/**
 * The list's selection: what the page sets and reads, what the user can do to it, and how rows show it. It answers the
 * keys and clicks of `single` and `multiple`; `ExtendedSelection` has those of `extended`.
 */
export class ListSelection implements ListFeature {
  static readonly order = 70;
  static readonly styles = optionStyles;

  /** Other features read it, and change it through `byUser`. */
  readonly rows: SelectedRows;
  readonly #context: ListContext;
  readonly #all: AllSelected;
  readonly #listbox: ListListbox;
  /** The mode that the rows show. */
  #shownMode: Pattern['selection'];
  /** The version of the selection that the rows show. */
  #shownVersion = 0;
  /** The placeholder that the user picked, which is selected when its item arrives. */
  #awaited: { index: number; how: Pick } | undefined;
  /** Where a Shift range starts, and where it ends so far. */
  #range: number[] = [];
  /** Whether the last click had Shift, which a checkbox's `change` does not say. */
  #clickedWithShift = false;

  constructor(context: ListContext) {
    const { host, repeater, features } = context;
    const rules = (): ChoiceRules => ({
      limit: this.#mode === 'single' ? 1 : Infinity,
      // A closed node hides items that are still there, and only the tree can tell those from the ones that are gone.
      absence: host.keepSelection || features.named.tree?.outline ? 'kept' : 'dropped',
      isRefused: this.#mode && this.#listbox.hasHeaders ? (index) => this.#listbox.isHeader(index) : undefined,
    });
    this.#context = context;
    this.#listbox = new ListListbox(context);
    this.rows = new SelectedRows(repeater.source, rules, (index) => this.canSelect(index));
    this.rows.request(host.selectedItems);
    this.#all = new AllSelected(context, this.rows, (isAll) => {
      if (this.#mode === 'multiple') this.byUser(() => (isAll ? this.rows.selectAll() : this.rows.clear()));
    });
    features.use(RowFocus);
    host.addEventListener('click', (event) => this.#onClick(event), { capture: true });
  }

  get needsFocus(): boolean {
    return !!this.#mode;
  }

  get selectedItems(): readonly unknown[] {
    return this.rows.items;
  }

  set selectedItems(items: readonly unknown[]) {
    if (this.rows.request(items)) this.#awaited = undefined;
    this.#context.repeater.schedule();
  }

  get deselectedItems(): readonly unknown[] {
    return this.rows.exceptions;
  }

  patternOver(inner: Pattern): Pattern {
    this.#listbox.selection = this.#mode;
    return this.#mode ? this.#listbox : inner;
  }

  statusVariables(): object {
    return this.#all.variables();
  }

  update(): void {
    const { host, repeater, redecorate, pattern } = this.#context;
    const words = ['single', 'multiple', 'extended', 'none'];
    repeater.owner.guard('the selection', () => checkWord('selection', host.selection || 'none', words));
    this.#listbox.forgetHeaders();
    if (pattern() !== this.#listbox) this.#listbox.stop();
    if (this.#mode === this.#shownMode) return;
    this.#shownMode = this.#mode;
    this.#showOnRows();
    redecorate();
  }

  beforeRows(update: ItemsUpdate): void {
    const { host, repeater, features } = this.#context;
    const { changes } = update;
    const allowsSeveral = this.#mode === 'multiple';
    this.#listbox.follow(update);
    const last = repeater.source.length - 1;
    this.#range = last < 0 ? [] : this.#range.map((index) => Math.min(mapPlace(index, changes), last));
    this.#followAwaited(update);
    this.#all.applyFalse();
    const tree = host.keepSelection ? undefined : features.named.tree;
    const asked = this.rows.follow(update, allowsSeveral, (chosen) => tree?.dropRemoved(chosen, update));
    this.#all.applyTrue(allowsSeveral);
    const hasChanged = this.rows.version !== this.#shownVersion;
    if (hasChanged || changes.length > 0) this.#all.publish(allowsSeveral);
    if (!hasChanged) return;
    this.#shownVersion = this.rows.version;
    this.#showOnRows();
    // A new order alone is no news to the program, or two lists that share a selection would never agree.
    if (!asked || !hasSameMembers(new Set(asked), this.selectedItems)) syncBindings(host);
  }

  decorate(row: Row): void {
    if (this.#shownMode) this.#showOn(row);
    else this.#listbox.release(row);
  }

  keptIndexes(): number[] {
    return this.#listbox.keptIndexes();
  }

  stop(): void {
    this.#listbox.stop();
  }

  onFocus({ target }: FocusEvent): void {
    this.#listbox.noteFocus(this.#context.repeater.rowOf(target));
  }

  onActivate({ index }: Row, event: MouseEvent | KeyboardEvent): void {
    const { selection } = this.#context.host;
    if (this.#listbox.isHeader(index)) return;
    if (selection === 'single') this.pick(index, 'only');
    if (selection !== 'multiple' || (event as KeyboardEvent).key === 'Enter') return;
    if (event.shiftKey) this.extend(index);
    else this.pick(index, 'toggle');
  }

  /** A single selection follows the focus, and with Shift a multiple one grows. */
  onNavigate(from: number, to: number, event?: KeyboardEvent): void {
    const { selection } = this.#context.host;
    if (selection === 'multiple' && event?.shiftKey) this.extend(to, { from });
    if (selection === 'single' && !event?.ctrlKey && !event?.metaKey) this.pick(to, 'only');
  }

  onRowKey(_row: Row, event: KeyboardEvent): boolean {
    const { host, repeater } = this.#context;
    const selectsAll = host.selection === 'multiple' && isShortcut(event, 'a');
    if (selectsAll) this.byUser(() => this.rows.setRange(0, repeater.source.length - 1, () => true));
    return selectsAll;
  }

  canSelect(index: number): boolean {
    return this.#context.isEnabled(index) && !this.#listbox.isHeader(index);
  }

  /** Picks a row for the user, and starts the next range there. */
  pick(index: number, how: Pick): void {
    const { rows } = this;
    this.#range = [index, index];
    this.#awaited = this.#context.repeater.source.isPlaceholder(index) ? { index, how } : undefined;
    if (this.#awaited) return;
    const isSelected = rows.hasIndex(index);
    if (how === 'only' && isSelected && rows.isSingle) return;
    this.byUser(() => {
      if (how === 'only') rows.clear();
      rows.set(index, how === 'only' || !isSelected);
    });
  }

  /**
   * Selects from the start of the range to `index` for the user, in place of the range so far. A key gives the row that it
   * came `from`, where the range starts afresh unless it ended there. If it is the `only` one, other rows are deselected.
   */
  extend(index: number, { from, only }: { from?: number; only?: boolean } = {}): void {
    if (from !== undefined && this.#range[1] !== from) this.#range = [from, from];
    const [anchor = index, previous = anchor] = this.#range;
    const [low, high] = [Math.min(anchor, index), Math.max(anchor, index)];
    const isInRange = (each: number): boolean => each >= low && each <= high;
    this.#range = [anchor, index];
    this.#awaited = undefined;
    this.byUser(() => {
      if (only) this.rows.keepBetween(low, high);
      this.rows.setRange(Math.min(low, previous), Math.max(high, previous), isInRange);
    });
  }

  /** Makes a change to `rows`, shows it, and fires `selection-change` if it was one. */
  byUser(change: () => void): void {
    const { host, repeater } = this.#context;
    const { version } = this.rows;
    change();
    if (this.rows.version === version) return;
    repeater.schedule();
    flush();
    host.dispatchEvent(new SelectionChangeEvent());
  }

  get #mode(): Pattern['selection'] {
    const { selection } = this.#context.host;
    if (selection === 'extended') return 'multiple';
    return selection === 'single' || selection === 'multiple' ? selection : undefined;
  }

  #showOnRows(): void {
    for (const row of this.#context.repeater.rows) this.#showOn(row);
  }

  #showOn(row: Row): void {
    const isOption = !!this.#shownMode && !this.#listbox.isHeader(row.index, row);
    const selected = isOption ? this.rows.has(row.nextIndex, row.key) : undefined;
    row.select = isOption ? this.#onBoundWrite : undefined;
    row.setSelected(selected);
    setAttribute(row.box, 'aria-selected', selected);
  }

  #onClick(event: MouseEvent): void {
    this.#clickedWithShift = event.shiftKey;
    const row = this.#shownMode && !event.defaultPrevented && this.#context.repeater.rowOf(event.target);
    if (row) passClickOn(event, row);
  }

  /** Unlike a click on its row, a control that is bound to `selected` can also empty a single selection. */
  readonly #onBoundWrite = (row: Row, selected: boolean): void => {
    flush();
    const { index, key, active, template } = row;
    if (!active || !template.enabled || selected === this.rows.has(index, key)) return;
    if (selected && this.#mode === 'single') this.pick(index, 'only');
    else if (selected && this.#clickedWithShift) this.extend(index);
    else this.pick(index, 'toggle');
  };

  #followAwaited({ changes }: ItemsUpdate): void {
    if (!this.#awaited) return;
    const { how } = this.#awaited;
    const index = mapThrough(this.#awaited.index, changes);
    const isWaiting = index >= 0 && this.#context.repeater.source.isPlaceholder(index);
    this.#awaited = isWaiting ? { index, how } : undefined;
    if (!isWaiting && index >= 0 && this.canSelect(index)) queueMicrotask(() => this.pick(index, how));
  }
}

function hasSameMembers(set: ReadonlySet<unknown>, items: readonly unknown[]): boolean {
  return set.size === items.length && items.every((item) => set.has(item));
}
