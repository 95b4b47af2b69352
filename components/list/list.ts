import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from 'lit';
import type { ListChange } from '../../src/collections/protocol.js';
import type { ItemGetter } from '../../src/items/item-getter.js';
import type { Row } from '../../src/items/row.js';
import { isField } from '../../src/observable/brands.js';
import { check } from '../../src/observable/errors.js';
import { syncBindings } from '../../src/template/adapters.js';
import { CollectionElement } from '../controllers/collection-element.js';
import { hostStyles } from '../controllers/host.styles.js';
import { checkWord, type LayoutManager, type Orientation } from '../controllers/layout/layout-managers.js';
import { layoutStyles } from '../controllers/layout/layout.styles.js';
import type { IndexRange, ScrollToIndexOptions } from '../controllers/layout/row-layout.js';
import { markDisabled } from '../controllers/mark-disabled.js';
import { numberRows } from '../controllers/number-rows.js';
import { prefersReducedMotion } from '../controllers/reduced-motion.js';
import { Animator } from './animator.js';
import type { ListContext } from './list-context.js';
import { ListFocus } from './list-focus.js';
import { ListInput } from './list-input.js';
import { ListLayout } from './list-layout.js';
import { ListRoles } from './list-roles.js';
import { ListSelection } from './list-selection.js';
import { listStyles } from './list.styles.js';
import { RangeEvents } from './range-events.js';
import { Reorder } from './reorder.js';

/** The words that `<bind-list>` speaks. */
export interface ListStrings {
  /** After the user has moved an item. `position` counts from 1. */
  moved(label: string, position: number, count: number): string;
}

/**
 * Renders a list through templates, and follows it row by row.
 *
 * @tagname bind-list
 * @slot item - A `<template>` for each row. It sees `item` and `index`, and may have `when`, `as`, `sticky` and `full-span`.
 * @slot header - A `<template>` shown before the rows.
 * @slot footer - A `<template>` shown after the rows.
 * @slot empty - A `<template>` shown when there are no items.
 * @slot loading - A `<template>` shown while `src` or a paged list loads.
 * @slot error - A `<template>` shown when loading failed. It sees `error` and `retry`.
 * @slot placeholder - A `<template>` for a row of a paged list that has not arrived.
 * @fires {ItemClickEvent} item-click - An enabled row was clicked.
 * @fires {SelectionChangeEvent} selection-change - The user changed the selection.
 * @fires {ItemMoveEvent} item-move - The user is moving an item. It can be cancelled.
 * @fires {RangeChangeEvent} range-change - Other rows are in view.
 * @fires {EndReachedEvent} end-reached - The last row has come near the view.
 * @cssprop --bind-accent - The colour of the focus ring and the drop line.
 * @cssprop --bind-selected - The background of a selected row.
 * @cssprop --bind-hover - The background of a selectable row under the pointer.
 */
export class BindList<T = unknown> extends CollectionElement<T> {
  static override styles = [hostStyles, listStyles, layoutStyles];

  static override properties: PropertyDeclarations = {
    layout: {},
    orientation: {},
    spanCount: { attribute: 'span-count', type: Number },
    minColumnWidth: { attribute: 'min-column-width', type: Number },
    reverse: { type: Boolean },
    layoutManager: { attribute: false },
    stickToEnd: { attribute: 'stick-to-end', type: Boolean },
    selection: {},
    itemLabel: { attribute: 'item-label' },
    reorderable: { type: Boolean },
    animated: { type: Boolean },
    strings: { attribute: false },
  };

  /** Keeps only the rows in view. Without it, every row is in the DOM and the page's CSS arranges them. */
  declare layout: 'linear' | 'grid' | 'staggered' | null | undefined;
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
  /** Stays at the end as the list grows, until the user scrolls away. */
  declare stickToEnd: boolean;
  /** Lets the user select rows, which then see `selected`. */
  declare selection: 'single' | 'multiple' | null | undefined;
  /** An item's text, for typeahead and announcements: a property path or a function. */
  declare itemLabel: ItemGetter<T> | null | undefined;
  /** Lets the user move rows, by dragging or with Alt and the arrow keys. */
  declare reorderable: boolean;
  /** Animates inserts, removals and moves, unless the user prefers reduced motion. */
  declare animated: boolean;
  /** Replaces the words that the list speaks. */
  declare strings: Partial<ListStrings> | null | undefined;

  readonly #context: ListContext = {
    host: this,
    repeater: this.repeater,
    layout: () => this.#layout.current,
    visible: () => this.#range.visible,
    isEnabled: (index) => this.isEnabled(index),
    label: (index) => this.labelAt(index, this.itemLabel),
  };
  readonly #layout = new ListLayout(this.repeater, {
    onRange: (visible, near): void => this.#onRange(visible, near),
    keep: (): number[] => [this.#focus.wanted, this.#reorder.drag?.row.position ?? -1],
  });
  readonly #roles = new ListRoles(this);
  readonly #range = new RangeEvents(this);
  readonly #selection = new ListSelection(this.#context);
  readonly #focus = new ListFocus(this.#context);
  readonly #reorder = new Reorder(this.#context, {
    replaceItems: (items): void => this.#replaceItems(items as T[]),
    announce: (...parts): void => {
      const [label, position, count] = parts;
      this.shadowPart('.spoken').textContent =
        this.repeater.owner.guard('strings.moved', () => this.strings?.moved?.(...parts)) ??
        `${label} moved to ${position} of ${count}`;
    },
  });
  readonly #input = new ListInput(this.#context, this.#focus, this.#selection, this.#reorder);
  #animator: Animator | undefined;

  /** The selected items, in the order of the list. One that matches no item is kept until one does. */
  get selectedItems(): readonly T[] {
    return this.#selection.items as T[];
  }

  set selectedItems(items: Iterable<T> | null | undefined) {
    this.#selection.request([...(items ?? [])]);
  }

  /** The first selected item, or null. */
  get selectedItem(): T | null {
    return this.selectedItems[0] ?? null;
  }

  set selectedItem(item: T | null | undefined) {
    const same = Object.is(item ?? null, this.selectedItem);
    this.#selection.request(same ? this.selectedItems : item == null ? [] : [item]);
  }

  /** Scrolls to a row. Resolves when it is there, or the user has scrolled elsewhere. The index is clamped. */
  scrollToIndex(index: number, options: ScrollToIndexOptions = {}): Promise<void> {
    check(typeof index === 'number' && !Number.isNaN(index), 'a number as the index', index);
    checkWord('align', options.align ?? 'start', ['start', 'center', 'end', 'nearest']);
    return this.updateComplete.then(() => this.#layout.current.scrollTo(Math.max(0, Math.floor(index)), options));
  }

  /** In a list that can be selected or reordered, focuses the current row. */
  override focus(options?: FocusOptions): void {
    if (!this.#focusable || !this.#focus.enter(options)) super.focus(options);
  }

  /** @internal */
  protected override stopListening(forGood: boolean): void {
    super.stopListening(forGood);
    this.#layout.current?.stop();
    this.#reorder.drag?.end();
  }

  protected override render(): TemplateResult {
    return html`<div class="stage" ?data-boxes=${this.#focusable || this.animated}>
        <div class="frame">
          <slot name="header"></slot>
          <div class="rows"><slot></slot></div>
          <slot name="empty"></slot><slot name="loading"></slot><slot name="error"></slot><slot name="footer"></slot>
        </div>
      </div>
      <div class="spoken" role="status" ?hidden=${!this.reorderable}></div>`;
  }

  protected override updated(changed: PropertyValues): void {
    const { repeater, selection } = this;
    this.#layout.update(this, this.shadowPart('.rows'), this.#range.visible.first);
    this.#layout.current.stickToEnd = !!this.stickToEnd;
    if (changed.has('selection') || changed.has('reorderable')) {
      repeater.owner.guard(
        'the selection',
        () => selection && checkWord('selection', selection, ['single', 'multiple', 'none']),
      );
      this.#selection.mode = selection === 'single' || selection === 'multiple' ? selection : undefined;
      this.#reorder.enable(!!this.reorderable);
      for (const row of repeater.rows) {
        row.box.removeAttribute('tabindex');
        this.#selection.decorate(row);
        this.decorate(row);
      }
    }
    super.updated(changed);
  }

  /** @internal */
  protected arrange(changes: ListChange<unknown>[]): void {
    const { repeater } = this;
    const focusable = this.#focusable;
    // The first rows of new items appear at once.
    const before = changes.length > 0 && this.animated && !prefersReducedMotion() && repeater.onPage();
    this.#animator =
      before && (before.length > 0 || !repeater.source.reread) ? new Animator(this.#context, before) : undefined;
    this.#selection.sync(changes);
    this.#input.follow(changes);
    if (focusable) this.#focus.prepare(changes);
    this.#layout.current.arrange(changes);
    if (focusable) this.#focus.update();
    if (repeater.pool) numberRows(repeater);
    this.#animator?.play();
    this.#animator = undefined;
  }

  /** @internal */
  protected decorate(row: Row): void {
    this.#roles.decorate(row, !!this.#selection.mode);
    markDisabled(row);
    if (this.#selection.mode) this.#selection.decorate(row);
    this.#layout.current.decorate(row);
  }

  /** @internal */
  protected override exit(row: Row): boolean {
    return !!this.#animator?.exit(row);
  }

  /** @internal */
  protected statusChanged(): void {
    this.#roles.updateHost(this.shadowPart('.rows'), {
      selection: this.#selection.mode,
      horizontal: this.#layout.current.viewport.horizontal,
      grouped: this.status.shown.size > 0 || !!this.reorderable,
      empty: this.repeater.source.length === 0,
      busy: this.status.loading,
    });
  }

  get #focusable(): boolean {
    return !!this.reorderable || this.selection === 'single' || this.selection === 'multiple';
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
    this.#roles.updateTabStop(this.#layout.current.scrolls && !(this.#focusable && source.length > 0));
    this.demand(near);
    this.#range.update(visible, near, source);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bind-list': BindList;
  }
}
