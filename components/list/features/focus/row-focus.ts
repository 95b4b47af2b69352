import { css } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import { focusedElement } from '../../../../src/items/placement.js';
import type { Row } from '../../../../src/items/row.js';
import { flush } from '../../../../src/template/scheduler.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { Cursor } from '../../../interaction/cursor.js';
import { ItemClickEvent } from '../../events.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { navigableFrom } from './navigable.js';

/**
 * Makes the rows one tab stop, within which the keys of the ARIA listbox move the focus. It has no entry of its own:
 * it is on while another feature `needsFocus`.
 */
export class RowFocus implements ListFeature {
  static readonly order = 60;
  static readonly styles = css`
    .stage[data-focusable]:not([data-flow]) ::slotted([data-row]) {
      display: block;
    }
  `;

  readonly #context: ListContext;
  /** At the row that takes the focus after this update, and otherwise at none. */
  readonly #cursor: Cursor;
  #enabled = false;
  /** The row that last had the focus. */
  #current: Row | undefined;
  /** The row that Tab leads to. */
  #stop: Row | undefined;
  /** Whether a control in a row had the focus before this update. It keeps it, unless the update takes its row away. */
  #wasInControl = false;

  constructor(context: ListContext) {
    this.#context = context;
    this.#cursor = new Cursor(context.pattern);
    this.#current = context.repeater.rowOf(focusedElement(context.host));
  }

  get tabStop(): Row | undefined {
    return this.#enabled ? this.#stop : undefined;
  }

  update(): void {
    const { features, repeater, part } = this.#context;
    const enabled = features.all.some(({ needsFocus }) => needsFocus);
    if (this.#enabled && !enabled) for (const { box } of repeater.rows) box.removeAttribute('tabindex');
    this.#enabled = part('.stage').toggleAttribute('data-focusable', enabled);
  }

  keptIndexes(): number[] {
    return [this.#cursor.row];
  }

  /** The focus is to stay with its item, or if that is leaving go to a neighbour. That holds for a control in a row too. */
  beforeRows({ changes }: ItemsUpdate): void {
    const { host, repeater, pattern } = this.#context;
    const current = this.#current;
    const isMoving = changes.length === 0 && this.#cursor.row >= 0;
    const focused = focusedElement(host);
    if (!this.#enabled || isMoving || !current?.box.contains(focused)) return;
    this.#wasInControl = focused !== current.box;
    // The focus may rest on a disabled row, but not on one that has turned into a header.
    const { index, nextIndex } = current;
    const canStay = nextIndex >= 0 && !pattern().isHeader(nextIndex);
    this.#cursor.row = index;
    this.#cursor.follow(changes, { count: repeater.source.length, isEnabled: () => true }, canStay ? nextIndex : -1);
  }

  afterRows(): void {
    if (!this.#enabled) return;
    const { host, repeater, pattern } = this.#context;
    if (this.#wasInControl && repeater.rowOf(focusedElement(host))) this.#cursor.row = -1;
    const rows = repeater.rows.filter((row) => {
      const isHeader = pattern().isHeader(row.index, row);
      if (isHeader) row.box.removeAttribute('tabindex');
      return !isHeader;
    });
    const { first } = this.#context.visible();
    const wanted = rows.find(({ index }) => index === this.#cursor.row);
    const stop =
      wanted ??
      rows.find((row) => row === this.#current) ??
      rows.find(({ box }) => box.matches('[aria-selected=true], [data-group-selected=true]')) ??
      rows.find(({ index, template }) => index >= first && template.enabled) ??
      rows[0];
    const cellIsStop = this.#context.features.named['cell-navigation']?.isOn;
    for (const row of rows) setAttribute(row.box, 'tabindex', row === stop && !cellIsStop ? 0 : -1);
    this.#stop = stop;
    this.#cursor.row = -1;
    this.#wasInControl = false;
    wanted?.box.focus({ preventScroll: true });
  }

  /** Focuses the row or the cell that is the tab stop, if there is one. */
  focus(options?: FocusOptions): boolean {
    const stop = this.#context.features.named['cell-navigation']?.tabStop ?? this.tabStop?.box;
    stop?.focus(options);
    return !!stop;
  }

  onFocus({ target, relatedTarget }: FocusEvent): void {
    const { host, repeater } = this.#context;
    // Firefox makes a box that scrolls a tab stop, even if its rows are one.
    const tabbedToBox = target === host && !host.hasAttribute('tabindex') && host.matches(':focus-visible');
    if (tabbedToBox && !host.contains(relatedTarget as Node)) this.focus();
    this.#current = repeater.rowOf(target) ?? this.#current;
  }

  onKey(event: KeyboardEvent): boolean {
    const context = this.#context;
    const { host, repeater, features, label } = context;
    const { key } = event;
    const cells = features.named['cell-navigation'];
    if (cells?.takeKey(event)) return true;
    const row = repeater.rowOf(event.target);
    const target = event.composedPath()[0] as HTMLElement;
    const isOnCell = target === event.target && cells?.isCell(target);
    if (!this.#enabled || (target !== row?.box && !isOnCell)) return false;
    // With Shift, WebKit on Linux does not name the key.
    if (key === 'Tab' || event.code === 'Tab') this.#letTabLeave(target, event.shiftKey);
    if (!row) return false;
    if (context.pattern().takeKey?.(event, row)) return true;
    const { item, index } = row;

    const move = this.#cursor.moveFor(event, index, {
      ...navigableFrom(row, context),
      label,
      list: repeater.source.list,
    });
    if (move) {
      if (move.row >= 0) this.navigate(index, move.row, move.isTyped ? undefined : event);
      return true;
    }
    if (key !== 'Enter' && key !== ' ') return !!features.first((feature) => feature.onRowKey?.(row, event));
    if (!row.template.enabled) return true;
    for (const feature of features.all) feature.onActivate?.(row, event);
    if (key === 'Enter') host.dispatchEvent(new ItemClickEvent(item, index));
    return true;
  }

  moveTo(index: number): void {
    this.#cursor.row = index;
    void this.#context.layout().scrollTo(index, { align: 'nearest' });
    this.#context.repeater.schedule();
    flush();
  }

  /** Moves the focus for a key, which a selection may follow. */
  navigate(from: number, to: number, event?: KeyboardEvent): void {
    this.moveTo(to);
    for (const feature of this.#context.features.all) feature.onNavigate?.(from, to, event);
  }

  #letTabLeave(focused: HTMLElement, backwards: boolean): void {
    const { host, repeater } = this.#context;
    if (backwards) passOver(host);
    // From a cell that is no tab stop, WebKit would go to the next text field, even if that is none either.
    if (focused.parentNode !== host) return;
    // After a click on something inside a slotted row, WebKit starts from there, and would stop at that row for ever.
    focused.tabIndex = -1;
    setTimeout(() => repeater.schedule());
  }
}

/** Keeps the Tab that is being pressed from stopping at an element. */
function passOver(element: HTMLElement): void {
  const scrolls = element.scrollHeight + element.scrollWidth > element.clientHeight + element.clientWidth;
  if (!scrolls || element.hasAttribute('tabindex')) return;
  element.tabIndex = -1;
  setTimeout(() => element.removeAttribute('tabindex'));
}
