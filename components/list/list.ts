import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import { isPassed } from '../../src/geometry/geometry.js';
import type { Sort } from '../../src/collections/compare-by.js';
import type { ItemGetter } from '../../src/items/item-getter.js';
import type { RowSettings } from '../../src/items/row-factory.js';
import type { Row } from '../../src/items/row.js';
import { isField } from '../../src/observable/brands.js';
import { check, checkWord } from '../../src/observable/errors.js';
import { syncBindings } from '../../src/template/adapters.js';
import { BRAND, type Brand } from '../../src/template/brand.js';
import { flush } from '../../src/template/scheduler.js';
import { accessibleName } from '../base/accessible-name.js';
import { CollectionElement } from '../base/collection-element.js';
import { takeEarlyProperties } from '../base/early-properties.js';
import { isInstalled, type FeatureUses } from '../base/features.js';
import { hostStyles } from '../base/host.styles.js';
import { markDisabled } from '../base/mark-disabled.js';
import { setAttribute } from '../base/set-attribute.js';
import { fromControlIn, hasControl } from '../interaction/controls.js';
import { listenToRowClicks } from '../interaction/row-clicks.js';
import { ListPattern } from '../patterns/list-pattern.js';
import type { Pattern } from '../patterns/pattern.js';
import { Roles } from '../patterns/roles.js';
import type { LayoutManager, Orientation } from '../scrolling/layout-managers.js';
import type { IndexRange, ScrollToIndexOptions } from '../scrolling/row-layout.js';
import { createStage } from '../scrolling/stage.js';
import { ItemClickEvent } from './events.js';
import type { ColumnWidths } from './features/columns/format.js';
import type { ScrollState } from './features/scroll-state/format.js';
import type { DropRequest } from './features/transfer/events.js';
import type { Children } from './features/tree/children.js';
import type { ListContext } from './list-feature.js';
import { ListLayout } from './list-layout.js';
import { listStyles } from './list.styles.js';
import { RangeEvents } from './range-events.js';

/** Headings that call for the feature `columns`. One with its own button or `aria-sort` may be sorted by the page. */
const COLUMN_HEADINGS =
  ':scope > [slot=header] th:is([data-resizable], [data-sort]:not([aria-sort], :has(button, a, [role=button])))';

/** The words that `<bind-list>` speaks or prints. */
export interface ListStrings {
  /** After the user has moved an item. `position` counts from 1. */
  moved(label: string, position: number, count: number): string;
  /** The `label` of the messages below, and of `moved`, if the user moves more than one item. */
  several(count: number): string;
  /** After Ctrl+X. */
  cut(label: string): string;
  /** After items have come from another list. `list` is this list's accessible name, and `position` counts from 1. */
  transferred(label: string, list: string, position: number, count: number): string;
  /** After a drop on a row of a list with `drop-on`. `target` is that row's label. */
  dropped(label: string, target: string): string;
  /** After Ctrl+V at a place that does not take the items. */
  refused(label: string): string;
  /** After Escape has ended a cut, or the page has cancelled a drop. */
  cancelled(label: string): string;
  /** The row under a node whose children failed to load, if there is no `error` template. Pressing it retries. */
  failed(message: string): string;
  /** The name of the handle that resizes a column. `label` is the heading's text. */
  resize(label: string): string;
  /** On paper, if not all rows were printed. `first` and `last` count from 1. */
  printed(first: number, last: number, count: number): string;
}

/**
 * Renders a list through templates, and follows it row by row.
 *
 * @tagname bind-list
 * @slot item - A `<template>` for each row. It sees `item` and `index`, in a tree also `depth`, `expanded` and `expandable`, and may have `when`, `as`, `sticky` and `full-span`.
 * @slot header - A `<template>` shown before the rows. With a selection, it sees `allSelected` and `partlySelected`.
 * @slot footer - A `<template>` shown after the rows. With a selection, it sees `allSelected` and `partlySelected`.
 * @slot empty - A `<template>` shown when there are no items.
 * @slot loading - A `<template>` shown while `src` or a paged list loads, or `loading` is set.
 * @slot error - A `<template>` shown when loading failed, or `error` is set. It sees `error` and `retry`.
 * @slot placeholder - A `<template>` for a row of a paged list that has not arrived.
 * @slot fallback - Elements that a server printed, shown until there are items.
 * @fires {ItemClickEvent} item-click - An enabled row was clicked.
 * @fires {ItemOpenEvent} item-open - With `selection="extended"`: a double click, Enter or a tap.
 * @fires {ItemMenuEvent} item-menu - With `selection="extended"`: the user asks for a context menu. It can be cancelled.
 * @fires {SelectionChangeEvent} selection-change - The user changed the selection.
 * @fires {ExpandedChangeEvent} expanded-change - The user opened or closed nodes of a tree.
 * @fires {SortChangeEvent} sort-change - The user chose a sort, in a heading with `data-sort`.
 * @fires {ColumnResizeEvent} column-resize - The user has resized a column, whose heading has `data-resizable`.
 * @fires {ItemMoveEvent} item-move - The user is moving an item. It can be cancelled.
 * @fires {ItemTransferEvent} item-transfer - The user is moving items here from another list. It can be cancelled.
 * @fires {ItemDropEvent} item-drop - With `drop-on`: the user has dropped items on a row.
 * @fires {RangeChangeEvent} range-change - Other rows are in view.
 * @fires {EndReachedEvent} end-reached - The last row has come near the view.
 * @csspart print-note - On paper, the line that says that not all rows were printed.
 * @csspart drag-preview - The copy of a row that follows the pointer.
 * @csspart drag-count - On that copy, the number of rows that are carried.
 * @cssprop --bind-indent - How far each level of a tree is indented.
 * @cssprop --bind-accent - The colour of the focus ring and the drop line.
 * @cssprop --bind-selected - The background of a selected row.
 * @cssprop --bind-hover - The background of a selectable row under the pointer.
 */
export class BindList<T = unknown> extends CollectionElement<T> {
  /** @internal */
  static readonly [BRAND]: Brand = 'list';
  static override styles = [hostStyles, listStyles];

  static override properties: PropertyDeclarations = {
    layout: {},
    orientation: {},
    spanCount: { attribute: 'span-count', type: Number },
    minColumnWidth: { attribute: 'min-column-width', type: Number },
    reverse: { type: Boolean },
    layoutManager: { attribute: false },
    scrollState: { attribute: false, noAccessor: true },
    stickToStart: { attribute: 'stick-to-start', type: Boolean },
    stickToEnd: { attribute: 'stick-to-end', type: Boolean },
    selection: {},
    keepSelection: { attribute: 'keep-selection', type: Boolean },
    allSelected: { attribute: 'all-selected', type: Boolean },
    itemLabel: { attribute: 'item-label' },
    itemChildren: { attribute: 'item-children' },
    itemHasChildren: { attribute: 'item-has-children' },
    expandedKeys: { attribute: 'expanded-keys', converter: parseOrKeep },
    cellNavigation: { attribute: 'cell-navigation', type: Boolean },
    sort: { converter: parseOrKeep },
    columnWidths: { attribute: 'column-widths', converter: parseOrKeep },
    reorderable: { type: Boolean },
    dragGroup: { attribute: 'drag-group' },
    dropOn: { attribute: 'drop-on' },
    canDrop: { attribute: false },
    animated: { type: Boolean },
    strings: { attribute: false },
  };

  /** Keeps only the rows in view. Without it, every row is in the DOM and the page's CSS arranges them. */
  declare layout: 'linear' | 'grid' | 'staggered' | 'table' | null | undefined;
  /** The direction of scrolling. Vertical by default. */
  declare orientation: Orientation | null | undefined;
  /** The number of columns of a grid. 2 by default. */
  declare spanCount: number | null | undefined;
  /** In pixels. A grid then has as many columns as fit, whatever `span-count` says. */
  declare minColumnWidth: number | null | undefined;
  /** Puts the first item of a `layout` at the bottom, or at the end of the line. */
  declare reverse: boolean;
  /** A layout from `LayoutManagers`. It overrides the five above. */
  declare layoutManager: LayoutManager | null | undefined;
  /** Shows the rows that arrive before the first one, while the list is at its start. */
  declare stickToStart: boolean;
  /** Stays at the end as the list grows, until the user scrolls away. */
  declare stickToEnd: boolean;
  /** Lets the user select rows, which then see `selected`. `extended` is the selection of a file manager. */
  declare selection: 'single' | 'multiple' | 'extended' | null | undefined;
  /** Keeps items selected while they are out of the list, as when a filter hides them. */
  declare keepSelection: boolean;
  /** Whether every item is selected. Of a paged list, that includes the rows still to load, and excludes `deselectedItems`. */
  declare allSelected: boolean;
  /** An item's text, for typeahead and announcements: a property path or a function. */
  declare itemLabel: ItemGetter<T> | null | undefined;
  /** Makes the list a tree. A property path or a function, which gives an array, a list, a promise of one, or nothing. */
  declare itemChildren: ItemGetter<T, Children<T>> | null | undefined;
  /** Whether a node can be opened: a property path or a function. With it, `itemChildren` is asked only then. */
  declare itemHasChildren: ItemGetter<T> | null | undefined;
  /** The keys of a tree's open nodes. As an attribute, JSON. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- Only the page knows the type of its keys.
  declare expandedKeys: readonly any[] | null | undefined;
  /** Makes a table one tab stop, in which the keys of a grid move from cell to cell. */
  declare cellNavigation: boolean;
  /** The order that a table's headings with `data-sort` show and set. The list does not sort: see `compareBy`. As an attribute, JSON. */
  declare sort: Sort | null | undefined;
  /** The widths in pixels of the columns that the user has resized, by name. Null resets them. As an attribute, JSON. */
  declare columnWidths: ColumnWidths | null | undefined;
  /** Lets the user move rows, by dragging or with Alt and the arrow keys. */
  declare reorderable: boolean;
  /** Lets the user move rows to and from the other lists that have this name. */
  declare dragGroup: string | null | undefined;
  /** Makes the rows targets, as folders are, for rows of these drag groups. Spaces separate the names. */
  declare dropOn: string | null | undefined;
  /** Asked while the user drags over this list. A false answer refuses the place. */
  declare canDrop: ((drop: DropRequest<T>) => unknown) | null | undefined;
  /** Animates inserts, removals and moves, unless the user prefers reduced motion. */
  declare animated: boolean;
  /** Replaces the words that the list speaks. */
  declare strings: Partial<ListStrings> | null | undefined;

  /** @internal */
  declare protected readonly features: ListContext['features'];

  readonly #context = this.featureContext();
  readonly #layout = new ListLayout(this.#context, {
    onRange: (visible, near): void => this.#onRange(visible, near),
    keep: (): number[] => this.features.all.flatMap((feature) => feature.keptIndexes?.() ?? []),
  });
  readonly #roles = new Roles(this, this.#context.part);
  readonly #range = new RangeEvents(this);
  /** What `selectedItems` holds until a feature takes it over. */
  #initialSelection: readonly T[] = [];
  #pattern: Pattern = new ListPattern(this.#context);
  #isTabStop = false;

  constructor() {
    super();
    takeEarlyProperties(this, ['selectedItems', 'selectedItem']);
    listenToRowClicks(this, this.repeater, (row, event) => this.#onRowClick(row, event));
    this.addEventListener('keydown', (event) => {
      if (event.defaultPrevented || event.isComposing) return;
      flush();
      if (this.features.first((feature) => feature.onKey?.(event))) event.preventDefault();
    });
    this.addEventListener('pointerdown', (event) => this.features.all.forEach((feature) => feature.onPress?.(event)));
    this.addEventListener('focusin', (event) => {
      for (const feature of this.features.all) feature.onFocus?.(event);
      if (event.target !== this) this.repeater.schedule();
    });
  }

  /** The selected items, in the order of the list. One that matches no item is kept until one does. */
  get selectedItems(): readonly T[] {
    return (this.features.named.selection?.selectedItems as T[]) ?? this.#initialSelection;
  }

  set selectedItems(items: Iterable<T> | null | undefined) {
    const { selection } = this.features.named;
    if (selection) {
      selection.selectedItems = [...(items ?? [])];
    } else {
      this.#initialSelection = [...(items ?? [])];
      this.requestUpdate();
    }
  }

  /** The first selected item, or null. */
  get selectedItem(): T | null {
    return this.selectedItems[0] ?? null;
  }

  set selectedItem(item: T | null | undefined) {
    const same = Object.is(item ?? null, this.selectedItem);
    this.selectedItems = same ? this.selectedItems : item == null ? [] : [item];
  }

  /** While `allSelected` covers a paged list: the items that the user has taken out of the selection. */
  get deselectedItems(): readonly T[] {
    return (this.features.named.selection?.deselectedItems as T[]) ?? [];
  }

  /** The position as plain JSON, or null while there are no rows. It can be set before the items arrive. */
  get scrollState(): ScrollState | null {
    // Lit reads every property before the first update, which is no use of the feature.
    if (this.hasUpdated) this.features.require('scroll-state', 'scrollState');
    return this.features.named['scroll-state']?.scrollState ?? null;
  }

  set scrollState(state: ScrollState | null | undefined) {
    this.features.call('scroll-state', 'scrollState', (memory) => memory.restore(state ?? null));
  }

  /** Scrolls to a row. Resolves when it is there, or the user has scrolled elsewhere. The index is clamped. */
  scrollToIndex(index: number, options: ScrollToIndexOptions = {}): Promise<void> {
    check(typeof index === 'number' && !Number.isNaN(index), 'a number as the index', index);
    check(Number.isFinite(options.offset ?? 0), 'a number of pixels as the offset', options.offset);
    checkWord('align', options.align ?? 'start', ['start', 'center', 'end', 'nearest']);
    this.features.named['scroll-state']?.cancel();
    const { align, behavior, offset } = options;
    return this.updateComplete.then(() =>
      this.#layout.current.scrollTo(Math.max(0, Math.floor(index)), { align, behavior, offset }),
    );
  }

  /** Brings a row into view and gives it the focus. It waits for an item that has yet to arrive, until the user acts. */
  focusIndex(index: number): Promise<void> {
    check(typeof index === 'number' && !Number.isNaN(index), 'a number as the index', index);
    this.features.call('focus-index', 'focusIndex', (focus) => focus.request(Math.max(0, Math.floor(index))));
    return this.updateComplete.then(() => undefined);
  }

  override scrollTo(options?: ScrollToOptions | number, top?: number): void {
    const request = top !== undefined ? { left: options as number, top } : { ...(options as ScrollToOptions) };
    if (!this.features.named.virtual?.takeOverScroll(request, false)) return super.scrollTo(request);
  }

  override scrollBy(options?: ScrollToOptions | number, top?: number): void {
    const request = top !== undefined ? { left: options as number, top } : { ...(options as ScrollToOptions) };
    if (!this.features.named.virtual?.takeOverScroll(request, true)) return super.scrollBy(request);
  }

  /** In a list that can be selected or reordered, focuses the current row. */
  override focus(options?: FocusOptions): void {
    if (!this.features.first((feature) => feature.focus?.(options))) super.focus(options);
  }

  /** @internal */
  protected override stopListening(forGood: boolean): void {
    super.stopListening(forGood);
    this.#layout.current?.stop();
  }

  /** @internal */
  protected createShadow(): Element[] {
    return [createStage(['header'], ['empty', 'loading', 'error', 'footer'])];
  }

  /** @internal */
  protected override featureUses(): FeatureUses {
    const type = this.#layout.manager?.type;
    const isExtended = this.selection === 'extended';
    // Some features bring others with them, and an error names only the import that is needed.
    const layout = type === 'linear' ? 'virtual' : type === 'staggered' ? 'grid' : type;
    return {
      ...super.featureUses(),
      ...(layout && { [layout]: `the ${type} layout` }),
      printing: !!type && isInstalled('printing') && 'the layout',
      animation: this.animated && 'the animated attribute',
      [isExtended ? 'extended-selection' : 'selection']:
        (this.selection || this.allSelected || this.#initialSelection.length > 0) && 'the selection',
      reorder: this.reorderable && 'the reorderable attribute',
      drag:
        (this.dragGroup || this.dropOn || (this.reorderable && (isExtended || this.itemChildren || this.canDrop))) &&
        'the dragging of rows',
      // A framework may add such headings at any time, so the feature watches every table.
      columns: type === 'table' && isInstalled('columns') && 'the table layout',
      'cell-navigation': this.cellNavigation && 'the cell-navigation attribute',
      tree: !!this.itemChildren && 'the item-children attribute',
    };
  }

  /** @internal */
  protected override featureContext(): ListContext {
    return {
      ...(super.featureContext() as ListContext),
      layout: () => this.#layout.current,
      pattern: () => this.#pattern,
      visible: () => this.#range.visible,
      label: (index) => this.labelAt(index, this.itemLabel),
      redecorate: () => this.repeater.rows.forEach((row) => this.decorate(row)),
      replaceItems: (items) => this.#replaceItems(items as T[]),
      catchUp: (): void => {
        this.updateNow();
        flush();
      },
    };
  }

  /** @internal */
  protected override rowSettings(): RowSettings {
    return { ...super.rowSettings(), hierarchy: this.features.named.tree?.hierarchy };
  }

  protected override updated(changed: PropertyValues): void {
    this.#layout.update();
    this.#layout.current.stickToStart = !!this.stickToStart;
    this.#layout.current.stickToEnd = !!this.stickToEnd;
    const { manager } = this.#layout;
    this.#pattern = new ListPattern(this.#context);
    for (const feature of this.features.all)
      this.#pattern = feature.patternOver?.(this.#pattern, manager) ?? this.#pattern;
    super.updated(changed);
    const lacksColumns = manager?.type === 'table' && !isInstalled('columns') && this.querySelector(COLUMN_HEADINGS);
    if (lacksColumns) this.features.require('columns', 'a heading with data-sort or data-resizable');
  }

  /** @internal */
  protected arrange(update: ItemsUpdate): void {
    // Showing every row in place of a few could freeze the page.
    if (this.#layout.isMissing) this.repeater.show([]);
    else this.#layout.current.arrange(update);
    if (update.restarted && !this.stickToEnd) void this.#layout.current.scrollTo(0, { align: 'nearest' });
    if (this.#pattern.includesStatus) this.statusChanged();
    else this.#roles.describeRows(this.#pattern);
  }

  /** @internal */
  protected override decorate(row: Row): void {
    this.#roles.decorate(this.#pattern, row);
    markDisabled(row);
    super.decorate(row);
    this.#layout.current.decorate(row);
  }

  /** @internal */
  protected statusChanged(): void {
    const { status, features } = this;
    const pattern = this.#pattern;
    const showsStatus = !pattern.includesStatus && status.shown.size > 0;
    this.#roles.update(pattern, {
      hasOtherContent: showsStatus || features.all.some(({ addsContent }) => addsContent),
      isBusy: status.loading,
      name: () => accessibleName(this),
    });
    if (pattern.includesStatus) this.#roles.describeRows(pattern);
  }

  #onRowClick(row: Row, event: MouseEvent): void {
    if (!row.template.enabled || fromControlIn(row, event)) return;
    const { item, index } = row;
    for (const feature of this.features.all) feature.onActivate?.(row, event);
    this.dispatchEvent(new ItemClickEvent(item, index));
  }

  #replaceItems(items: T[]): void {
    const field = this.items as { set?(items: T[]): void };
    if (!isField(this.items)) this.items = items;
    else field.set?.(items);
    syncBindings(this);
    this.performUpdate();
  }

  #onRange(visible: IndexRange, near: IndexRange): void {
    const { source } = this.repeater;
    const rowsTakeFocus = source.length > 0 && this.features.all.some(({ needsFocus }) => needsFocus);
    const awaitsPaste = source.length === 0 && !!this.dragGroup;
    this.#updateTabStop(awaitsPaste || (this.#layout.current.scrolls && !rowsTakeFocus));
    // Rows that a passed list gains stay out of view, so loading for its end would never stop.
    const wanted = isPassed(this.#layout.current.viewport.last) ? { first: 0, last: -1 } : near;
    this.demand(wanted);
    this.#range.update(visible, wanted, source);
  }

  /** A box that scrolls, or that rows can be pasted into, must be reachable by keyboard, through its content or by itself. */
  #updateTabStop(isNeeded: boolean): void {
    if (isNeeded === this.#isTabStop || (isNeeded && (this.hasAttribute('tabindex') || hasControl(this)))) return;
    this.#isTabStop = isNeeded;
    setAttribute(this, 'tabindex', isNeeded ? 0 : null);
  }
}

/** An attribute that is no JSON stays text, so that its feature can quote it in an error. */
function parseOrKeep(text: string | null): unknown {
  try {
    return JSON.parse(text!);
  } catch {
    return text;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bind-list': BindList;
  }
}
