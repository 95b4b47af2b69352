import { css } from '@lit/reactive-element';
import { focusedElement } from '../../../../src/items/placement.js';
import type { Row } from '../../../../src/items/row.js';
import { supplied } from '../../../../src/template/supplied.js';
import { addPageStyles } from '../../../base/page-styles.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { arrowKeys, findEnabled } from '../../../interaction/navigation.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { RowFocus } from '../focus/row-focus.js';
import { controlsIn, enterCell, putBackInTabOrder, takeOutOfTabOrder } from './cell-controls.js';
import { cellAt, cellsOf, columnOf, linesIn, statusLines, type Cell } from './table-lines.js';
import { uncover } from './uncover.js';

const cellRules = css`
  :where([data-cell]:focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
`.cssText;

/**
 * `cell-navigation`: adds a column to the cursor. `RowFocus` still moves from item to item, and a row that gets the focus
 * passes it on to its cell in that column. This has the keys within a row, and those of the header and the footer.
 */
export class CellNavigation implements ListFeature {
  static readonly order = 62;

  readonly #context: ListContext;
  readonly #focus: RowFocus;
  /** It outlasts a cell that spans several columns. */
  #column = 0;
  /** The cell that last had the focus, or had it inside. */
  #current: Cell | undefined;
  /** Whether the next row that gets the focus is entered at its last line. */
  #entersFromBelow = false;
  /** A scroll between a press and its release would move the cell away from the pointer. */
  #isByPointer = false;
  /** Whether no key has moved the focus since the last press. */
  #isAtPress = false;
  /** Exists while the feature is on, and the list is in the page. */
  #listening: AbortController | undefined;

  constructor(context: ListContext) {
    this.#context = context;
    this.#focus = context.features.use(RowFocus);
  }

  get isOn(): boolean {
    const { host, pattern } = this.#context;
    return host.cellNavigation && !!pattern().includesStatus;
  }

  get needsFocus(): boolean {
    return this.isOn;
  }

  /** The cell that Tab leads to: the one that had the focus, else the one in the row that it would lead to. */
  get tabStop(): Cell | undefined {
    if (!this.isOn) return undefined;
    const current = this.#current;
    if (current?.isConnected && supplied(current).checkVisibility()) return current;
    const line = linesIn(this.#focus.tabStop?.box ?? null)[0] ?? this.#allLines()[0];
    return line && cellAt(line, this.#column);
  }

  isCell(element: Element): boolean {
    return this.isOn && element === this.#cellAround(element);
  }

  update(): void {
    const { host } = this.#context;
    if (!this.isOn) return this.#turnOff();
    if (this.#listening || !host.isConnected) return;
    addPageStyles(host, cellRules);
    const { signal } = (this.#listening = new AbortController());
    // A binding or a framework may add a control to a cell at any time, and it matters only when Tab is pressed.
    const onAnyKey = ({ key, code }: KeyboardEvent): void => {
      this.#isByPointer = false;
      if (key !== 'Tab' && code !== 'Tab') return;
      if (this.#isAtPress) this.#startFromCell();
      this.#setTabOrder();
    };
    host.ownerDocument.addEventListener('keydown', onAnyKey, { capture: true, signal });
  }

  stop(): void {
    this.#listening?.abort();
    this.#listening = undefined;
  }

  afterRows(): void {
    if (!this.isOn) return;
    this.#setTabOrder();
    // A framework may have rendered the cells only after their row got the focus.
    const row = this.#context.repeater.rows.find(({ box }) => box === focusedElement(this.#context.host));
    if (row) this.#passFocusOn(row);
  }

  statusChanged(): void {
    if (this.isOn) this.#setTabOrder();
  }

  onPress(): void {
    this.#isByPointer = this.#isAtPress = true;
  }

  onFocus({ target }: FocusEvent): void {
    if (!this.isOn) return;
    const row = this.#context.repeater.rowOf(target);
    if (row && target === row.box) return this.#passFocusOn(row);
    const cell = this.#cellAround(target as Element);
    if (!cell) return;
    this.#current = cell;
    if (cellAt(cell.parentElement!, this.#column) !== cell) this.#column = columnOf(cell);
    this.#setTabOrder();
    this.#isAtPress = this.#isByPointer;
    if (!this.#isByPointer) uncover(cell, this.#context);
  }

  /** It comes before `RowFocus`, which gets the keys that this leaves. */
  takeKey(event: KeyboardEvent): boolean {
    const { key, altKey, ctrlKey, metaKey } = event;
    const target = event.target as Element;
    const cell = this.isOn ? this.#cellAround(target) : undefined;
    if (!cell || altKey) return false;
    if (target !== cell) {
      const leaves =
        key === 'F2' || (key === 'Escape' && !target.closest('dialog[open], :popover-open')?.closest('[data-cell]'));
      if (!leaves) return false;
      // WebKit leaves the caret in a text field, and would go on from there.
      cell.ownerDocument.getSelection()?.removeAllRanges();
      cell.focus({ preventScroll: true });
      return true;
    }
    const row = this.#context.repeater.rowOf(cell);
    this.#entersFromBelow = key === 'ArrowUp';
    if (key === 'Enter' || key === 'F2') return enterCell(cell);
    if (key === ' ' && !row) return this.#pressIn(cell);
    if (/^(?:Home|End)$/.test(key) && (ctrlKey || metaKey)) {
      this.#column = key === 'Home' ? 0 : Infinity;
      return !row && this.#enterRows(key === 'Home' ? 1 : -1, event);
    }
    if (/^(?:Arrow|Page)(?:Up|Down)$/.test(key)) return this.#moveAcrossLines(cell, row, event);
    return this.#moveWithinLine(cell, row, key);
  }

  #moveWithinLine(cell: Cell, row: Row | undefined, key: string): boolean {
    const { host, pattern } = this.#context;
    const cells = cellsOf(cell.parentElement!);
    const at = cells.indexOf(cell);
    const [back, forth] = arrowKeys(host, true);
    // In a tree's first column, these keys close and open the node first.
    const node = row && at === 0 ? pattern().nodeOf?.(row) : undefined;
    if (node && (key === back || (key === forth && node['aria-expanded'] === false))) return false;
    const to = new Map([
      [back, at - 1],
      [forth, at + 1],
      ['Home', 0],
      ['End', cells.length - 1],
    ]).get(key);
    if (to !== undefined) this.#goTo(cells[to] ?? cell);
    return to !== undefined;
  }

  /** Returns false to leave a move from one item to another to `RowFocus`. */
  #moveAcrossLines(cell: Cell, row: Row | undefined, event: KeyboardEvent): boolean {
    const { host } = this.#context;
    const step = event.key.endsWith('Up') ? -1 : 1;
    const isArrow = event.key.startsWith('Arrow');
    const line = cell.parentElement!;
    const [header, footer] = [statusLines(host, 'header'), statusLines(host, 'footer')];
    const lines = row ? linesIn(row.box) : header.includes(line) ? header : footer;
    const next = isArrow ? lines[lines.indexOf(line) + step] : undefined;
    if (!next && row && (!isArrow || this.#findRow(row.index + step, step) >= 0)) return false;
    const headsForRows = !row && (lines === header) === step > 0;
    if (!next && headsForRows && this.#enterRows(step, event)) return true;
    const beyond = next ?? (row || headsForRows ? (step < 0 ? header.at(-1) : footer[0]) : undefined);
    if (beyond) this.#goTo(cellAt(beyond, this.#column));
    return true;
  }

  /** Goes to the first row, or with a `step` of -1 to the last. Returns false if there is none. */
  #enterRows(step: number, event: KeyboardEvent): boolean {
    const index = this.#findRow(step > 0 ? 0 : this.#context.repeater.source.length - 1, step);
    if (index >= 0) this.#focus.navigate(index, index, event);
    return index >= 0;
  }

  #findRow(from: number, step: number): number {
    const { repeater, pattern, isEnabled } = this.#context;
    const canEnter = (index: number): boolean => isEnabled(index) && !pattern().isHeader(index);
    return findEnabled({ count: repeater.source.length, isEnabled: canEnter }, from, step);
  }

  /** Space in a heading works its button or checkbox, as it selects in an item's row. */
  #pressIn(cell: Cell): boolean {
    controlsIn(cell)
      .find((control) => control.matches('button, [role=button], [type=checkbox]'))
      ?.click();
    return true;
  }

  #goTo(cell: Cell): void {
    const row = this.#context.repeater.rowOf(cell);
    // The user may have scrolled the row far away, where only the layout knows the way back.
    if (row) void this.#context.layout().scrollTo(row.index, { align: 'nearest' });
    this.#context.catchUp();
    cell.focus({ preventScroll: true });
    uncover(cell, this.#context);
  }

  #passFocusOn({ box }: Row): void {
    const line = linesIn(box).at(this.#entersFromBelow ? -1 : 0);
    this.#entersFromBelow = false;
    if (!line) return;
    const cell = cellAt(line, this.#column);
    this.#prepare(cell, true);
    cell.focus({ preventScroll: true });
  }

  /** The cell of this table, and not of one inside it, that an element is or is in. */
  #cellAround(element: Element): Cell | undefined {
    const { host } = this.#context;
    let outermost: Cell | undefined;
    for (
      let cell = element.closest('td, th');
      cell && host.contains(cell);
      cell = cell.parentElement!.closest('td, th')
    ) {
      outermost = cell as Cell;
    }
    return outermost;
  }

  #allLines(): HTMLElement[] {
    const { host, repeater } = this.#context;
    return [
      ...statusLines(host, 'header'),
      ...repeater.rows.flatMap(({ box }) => linesIn(box)),
      ...statusLines(host, 'footer'),
    ];
  }

  /** WebKit's Tab starts from what was clicked in a cell, and then stops at the cell or at any text field. */
  #startFromCell(): void {
    const cell = this.#current;
    if (!cell?.matches(':focus')) return;
    cell.blur();
    cell.focus({ preventScroll: true });
  }

  /** One cell is the tab stop. Controls are passed over, apart from those of a cell that the focus is inside. */
  #setTabOrder(): void {
    const { host } = this.#context;
    const stop = this.tabStop;
    const focused = focusedElement(host);
    for (const cell of this.#allLines().flatMap((each) => [...each.children] as Cell[])) {
      if (!cell.matches('td, th')) continue;
      this.#prepare(cell, cell === stop);
      const isEntered = cell !== focused && cell.contains(focused);
      if (cell.firstElementChild) controlsIn(cell).forEach(isEntered ? putBackInTabOrder : takeOutOfTabOrder);
    }
  }

  #prepare(cell: Cell, isStop: boolean): void {
    cell.toggleAttribute('data-cell', true);
    setAttribute(cell, 'tabindex', isStop ? 0 : -1);
  }

  #turnOff(): void {
    if (!this.#listening) return;
    this.stop();
    for (const cell of this.#context.host.querySelectorAll('[data-cell]')) {
      cell.removeAttribute('data-cell');
      cell.removeAttribute('tabindex');
      controlsIn(cell).forEach(putBackInTabOrder);
    }
    // Rows that wait to be used again have such cells too.
    this.#context.repeater.clear();
  }
}
