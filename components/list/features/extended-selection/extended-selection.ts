import { css } from '@lit/reactive-element';
import type { Row } from '../../../../src/items/row.js';
import { flush } from '../../../../src/template/scheduler.js';
import { windowOf } from '../../../base/window-of.js';
import { fromControlIn } from '../../../interaction/controls.js';
import { claimPress, swallow } from '../../../interaction/press.js';
import { isShortcut } from '../../../interaction/shortcut.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { ListSelection } from '../selection/list-selection.js';
import { isOnRowCheckbox } from '../selection/row-checkbox.js';
import { ItemMenuEvent, ItemOpenEvent } from './events.js';

/** How far from the start of its row a menu opens, if a key asked for it. */
const MENU_INSET = 24;

/** `selection="extended"`: what the mouse, the keys and a finger do in a file manager. */
export class ExtendedSelection implements ListFeature {
  static readonly order = 85;
  static readonly styles = css`
    .stage[data-extended] ::slotted([aria-selected]) {
      user-select: none;
      -webkit-user-select: none;
    }
  `;

  readonly #context: ListContext;
  readonly #selection: ListSelection;
  /** Whether the last press was a finger's. WebKit's `click` does not say. */
  #isTouch = false;
  /** Whether a finger has begun the selection, so that taps go on with it until it is empty. */
  #isSelectingByTouch = false;

  constructor(context: ListContext) {
    const { host, features } = context;
    this.#context = context;
    this.#selection = features.use(ListSelection);
    host.addEventListener('dblclick', (event) => this.#onDoubleClick(event));
    host.addEventListener('contextmenu', (event) => {
      const row = this.#rowOf(event);
      if (row && !this.#askForMenu(row, event.clientX, event.clientY)) event.preventDefault();
    });
    // A tap on a checkbox begins a selection too.
    host.addEventListener('selection-change', ({ target }) => {
      if (target === host) this.#isSelectingByTouch = this.#isTouch;
    });
  }

  get #isOn(): boolean {
    return this.#context.host.selection === 'extended';
  }

  update(): void {
    this.#context.part('.stage').toggleAttribute('data-extended', this.#isOn);
  }

  afterRows(): void {
    if (this.#selection.rows.isEmpty) this.#isSelectingByTouch = false;
  }

  onKey(): boolean {
    this.#isTouch = false;
    return false;
  }

  onActivate(row: Row, event: MouseEvent | KeyboardEvent): void {
    const selection = this.#selection;
    const { index } = row;
    if (!this.#isOn || !selection.canSelect(index)) return;
    const { key, shiftKey, ctrlKey, metaKey } = event as KeyboardEvent;
    const adds = ctrlKey || metaKey || isOnRowCheckbox(event as MouseEvent, row);
    if (key === 'Enter' || (this.#isTouch && !this.#isSelectingByTouch && !adds)) this.#open(row);
    else if (shiftKey) selection.extend(index, { only: !adds });
    else selection.pick(index, adds || key === ' ' || this.#isTouch ? 'toggle' : 'only');
  }

  onNavigate(from: number, to: number, event?: KeyboardEvent): void {
    if (!this.#isOn) return;
    const adds = event?.ctrlKey || event?.metaKey;
    if (event?.shiftKey) this.#selection.extend(to, { from, only: !adds });
    else if (!adds) this.#selection.pick(to, 'only');
  }

  onRowKey(row: Row, event: KeyboardEvent): boolean {
    if (!this.#isOn) return false;
    const selection = this.#selection;
    const { rows } = selection;
    const { key, shiftKey } = event;
    if (key === 'ContextMenu' || (key === 'F10' && shiftKey)) return this.#askForMenuByKey(row);
    if (isShortcut(event, 'a')) selection.byUser(() => rows.selectAll());
    // With nothing to clear, Escape is left to a dialog around the list.
    else if (key === 'Escape' && !rows.isEmpty) selection.byUser(() => rows.clear());
    else return false;
    return true;
  }

  /** If the row can be dragged, that has claimed the press, and tells of a long one itself. */
  onPress(down: PointerEvent): void {
    this.#isTouch = down.pointerType === 'touch';
    const row = this.#isTouch && this.#rowOf(down);
    if (!row) return;
    const { key } = row;
    const press = claimPress(down, {
      moved: () => press!.isDrag || press!.cancel(),
      held: () => {
        press!.isDrag = true;
        if (row.active && Object.is(row.key, key)) this.onLongPress(row);
      },
      ended: () => {},
    });
    // Android takes a long press for a right click.
    press?.on('contextmenu', swallow);
  }

  onLongPress({ index }: Row): void {
    const selection = this.#selection;
    if (!this.#isOn || !selection.canSelect(index)) return;
    if (!selection.rows.hasIndex(index)) selection.pick(index, this.#isSelectingByTouch ? 'toggle' : 'only');
    this.#isSelectingByTouch = true;
  }

  #onDoubleClick(event: MouseEvent): void {
    const row = this.#rowOf(event);
    const isPlain = !event.ctrlKey && !event.metaKey && !event.shiftKey;
    if (row && isPlain && !this.#isTouch && !isOnRowCheckbox(event, row)) this.#open(row);
  }

  #open({ item, index }: Row): void {
    this.#context.host.dispatchEvent(new ItemOpenEvent(item, index));
  }

  /** Returns false if the page has a menu of its own. */
  #askForMenu({ item, index }: Row, x: number, y: number): boolean {
    const { host } = this.#context;
    if (!this.#selection.rows.hasIndex(index)) this.#selection.pick(index, 'only');
    return host.dispatchEvent(new ItemMenuEvent(host.selectedItems, item, x, y));
  }

  /** Some systems follow the key with a `contextmenu` event, now or at its release, and others do not. */
  #askForMenuByKey(row: Row): boolean {
    const { host } = this.#context;
    if (!row.template.enabled) return false;
    const view = windowOf(host);
    const { left, right, bottom } = row.box.getBoundingClientRect();
    const frame = host.getBoundingClientRect();
    const isRightToLeft = view.getComputedStyle(host).direction === 'rtl';
    const x = isRightToLeft ? Math.min(right, frame.right) - MENU_INSET : Math.max(left, frame.left) + MENU_INSET;
    const showsBrowserMenu = this.#askForMenu(row, x, Math.min(bottom, frame.bottom));

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    view.addEventListener(
      'contextmenu',
      (event) => (showsBrowserMenu ? event.stopPropagation() : swallow(event)),
      options,
    );
    for (const type of ['keydown', 'pointerdown']) view.addEventListener(type, () => listening.abort(), options);
    return !showsBrowserMenu;
  }

  /** The selectable row that a pointer's event is meant for, if any. */
  #rowOf(event: Event): Row | undefined {
    if (!this.#isOn || event.defaultPrevented) return undefined;
    flush();
    const row = this.#context.repeater.rowOf(event.target);
    return row?.template.enabled && this.#selection.canSelect(row.index) && !fromControlIn(row, event)
      ? row
      : undefined;
  }
}
