import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { skipUnloaded } from '../../../../src/collections/protocol.js';
import { mapPlace, mapThrough } from '../../../../src/geometry/map-index.js';
import type { Row } from '../../../../src/items/row.js';
import { checkWord } from '../../../../src/observable/errors.js';
import { Choice } from '../../../../src/selection/choice.js';
import type { Selection } from '../../../../src/selection/selection.js';
import { syncBindings } from '../../../../src/template/adapters.js';
import { flush } from '../../../../src/template/scheduler.js';
import { optionStyles } from '../../../base/option.styles.js';
import { setAttribute } from '../../../base/set-attribute.js';
import type { Pattern } from '../../../patterns/pattern.js';
import { SelectionChangeEvent } from '../../events.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { RowFocus } from '../focus/row-focus.js';
import { ListListbox } from './list-listbox.js';
import { passClickOn } from './row-checkbox.js';

/** The list's selection: what the page sets and reads, what the user's actions do to it, and how rows show it. */
export class ListSelection implements ListFeature {
  static readonly order = 70;
  static readonly styles = optionStyles;

  readonly #context: ListContext;
  readonly #selection: Selection;
  readonly #choice: Choice;
  readonly #listbox: ListListbox;
  /** The mode that the rows show. */
  #shownMode: Pattern['selection'];
  /** The version of the selection that the rows show. */
  #shownVersion = 0;
  /** The placeholder that the user picked, which is selected when its item arrives. */
  #awaited = -1;
  /** Where a Shift range starts, and where it ends so far. */
  #range: number[] = [];
  /** Whether the last click had Shift, which a checkbox's `change` does not say. */
  #clickedWithShift = false;

  constructor(context: ListContext) {
    this.#context = context;
    this.#listbox = new ListListbox(context);
    this.#choice = new Choice(context.repeater.source, () => ({
      limit: this.#mode === 'single' ? 1 : Infinity,
      absence: context.host.keepSelection ? 'kept' : 'dropped',
      isRefused: this.#mode && this.#listbox.hasHeaders ? (index) => this.#listbox.isHeader(index) : undefined,
    }));
    this.#selection = this.#choice.selection;
    this.#choice.requestAll('items', context.host.selectedItems);
    context.features.use(RowFocus);
    context.host.addEventListener('click', (event) => this.#onClick(event), { capture: true });
  }

  get needsFocus(): boolean {
    return !!this.#mode;
  }

  get selectedItems(): readonly unknown[] {
    return this.#choice.getAll('items');
  }

  set selectedItems(items: readonly unknown[]) {
    if (this.#choice.requestAll('items', items)) this.#awaited = -1;
    this.#context.repeater.schedule();
  }

  patternOver(inner: Pattern): Pattern {
    this.#listbox.selection = this.#mode;
    return this.#mode ? this.#listbox : inner;
  }

  update(): void {
    const { host, repeater, redecorate, pattern } = this.#context;
    const check = (): void => checkWord('selection', host.selection || 'none', ['single', 'multiple', 'none']);
    repeater.owner.guard('the selection', check);
    this.#listbox.forgetHeaders();
    if (pattern() !== this.#listbox) this.#listbox.stop();
    if (this.#mode === this.#shownMode) return;
    this.#shownMode = this.#mode;
    this.#showOnRows();
    redecorate();
  }

  beforeRows(update: ItemsUpdate): void {
    const { changes } = update;
    this.#listbox.follow(update);
    const last = this.#selection.source.length - 1;
    this.#range = last < 0 ? [] : this.#range.map((index) => Math.min(mapPlace(index, changes), last));
    if (this.#awaited >= 0) this.#await(mapThrough(this.#awaited, changes));
    const asked = this.#choice.follow(update);
    if (this.#selection.version === this.#shownVersion) return;
    this.#shownVersion = this.#selection.version;
    this.#showOnRows();
    // A new order alone is no news to the program, or two lists that share a selection would never agree.
    if (!asked || !hasSameMembers(new Set(asked), this.selectedItems)) syncBindings(this.#context.host);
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

  /** Called for a click, Enter or Space on an enabled row, before `item-click`. */
  onActivate(index: number, event: MouseEvent | KeyboardEvent): void {
    const mode = this.#mode;
    const onlyOpens = mode === 'multiple' && (event as KeyboardEvent).key === 'Enter';
    if (mode && !onlyOpens && !this.#listbox.isHeader(index)) this.#pickOrExtend(index, event.shiftKey, index);
  }

  /** A key has moved the focus; typeahead gives no event. A single selection follows, and with Shift a multiple one grows. */
  onNavigate(from: number, to: number, event?: KeyboardEvent): void {
    const mode = this.#mode;
    if (mode === 'multiple' && event?.shiftKey) {
      if (this.#range[1] !== from) this.#range = [from, from];
      this.#pickOrExtend(to, true, from);
    } else if (mode === 'single' && !event?.ctrlKey && !event?.metaKey) {
      this.#pickOrExtend(to, false, to);
    }
  }

  onRowKey(_row: Row, { key, code, ctrlKey, metaKey }: KeyboardEvent): boolean {
    const selectsAll = (ctrlKey || metaKey) && (key === 'a' || code === 'KeyA') && this.#mode === 'multiple';
    if (selectsAll) this.#pickRange(0, this.#selection.source.length - 1);
    return selectsAll;
  }

  get #mode(): Pattern['selection'] {
    const { selection } = this.#context.host;
    return selection === 'single' || selection === 'multiple' ? selection : undefined;
  }

  #showOnRows(): void {
    for (const row of this.#context.repeater.rows) this.#showOn(row);
  }

  #showOn(row: Row): void {
    const isOption = !!this.#shownMode && !this.#listbox.isHeader(row.index, row);
    const selected = isOption ? this.#selection.has(row.key) : undefined;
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
    if (!active || !template.enabled || selected === this.#selection.has(key)) return;
    if (selected) return this.#pickOrExtend(index, this.#clickedWithShift, index);
    this.#range = [index, index];
    this.#byUser(() => this.#selection.set(index, false));
  };

  #canSelect(index: number): boolean {
    return this.#context.isEnabled(index) && !this.#listbox.isHeader(index);
  }

  /** `start` is where a range begins if the user has picked nothing yet. */
  #pickOrExtend(index: number, extend: boolean, start: number): void {
    const [anchor = start, previous] = this.#range;
    const ranged = extend && this.#mode === 'multiple';
    this.#range = [ranged ? anchor : index, index];
    if (ranged) this.#pickRange(anchor, index, previous);
    else this.#pick(index);
  }

  /** A click or Space on an item. */
  #pick(index: number): void {
    const selection = this.#selection;
    const { source } = selection;
    this.#awaited = source.isPlaceholder(index) ? index : -1;
    if (this.#awaited >= 0) return;
    const selected = selection.has(source.keyOf(source.at(index), index));
    if (this.#mode === 'single' && selected) return;
    this.#byUser(() => {
      if (this.#mode === 'single') selection.clear();
      selection.set(index, !selected);
    });
  }

  /** Selects the enabled items between two indexes, and deselects those that an earlier range had up to `previous`. */
  #pickRange(anchor: number, index: number, previous = anchor): void {
    const [low, high] = [Math.min(anchor, index), Math.max(anchor, index)];
    const { list } = this.#selection.source;
    this.#byUser(() => {
      for (let i = Math.min(low, previous); (i = skipUnloaded(list, i)) <= Math.max(high, previous); i++) {
        if (this.#canSelect(i)) this.#selection.set(i, i >= low && i <= high);
      }
    });
  }

  #await(index: number): void {
    const arrived = index >= 0 && !this.#selection.source.isPlaceholder(index);
    this.#awaited = arrived ? -1 : index;
    if (arrived && this.#canSelect(index)) queueMicrotask(() => this.#pick(index));
  }

  #byUser(change: () => void): void {
    const { host, repeater } = this.#context;
    const { version } = this.#selection;
    change();
    if (this.#selection.version === version) return;
    repeater.schedule();
    flush();
    host.dispatchEvent(new SelectionChangeEvent());
  }
}

function hasSameMembers(set: ReadonlySet<unknown>, items: readonly unknown[]): boolean {
  return set.size === items.length && items.every((item) => set.has(item));
}
