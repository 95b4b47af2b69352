import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { ItemGetter } from '../../src/items/item-getter.js';
import { focusedElement } from '../../src/items/placement.js';
import { syncBindings } from '../../src/template/adapters.js';
import { BRAND, type Brand } from '../../src/template/brand.js';
import { flush } from '../../src/template/scheduler.js';
import { CollectionElement } from '../base/collection-element.js';
import { createElement, createSlots } from '../base/create-element.js';
import type { FeatureUses } from '../base/features.js';
import { hostStyles } from '../base/host.styles.js';
import type { Orientation } from '../scrolling/layout-managers.js';
import { arrowKeys, findEnabled, navigate, type Navigable } from '../interaction/navigation.js';
import { setAttribute } from '../base/set-attribute.js';
import { CurrentPage } from './current-page.js';
import { PageChangeEvent } from './events.js';
import { swipeWithMouse } from './mouse-swipe.js';
import { PageNames } from './page-names.js';
import type { PagerContext } from './pager-feature.js';
import { DEFAULT_STRINGS, type PagerStrings } from './pager-strings.js';
import { pagerStyles } from './pager.styles.js';
import { Track } from './track.js';

/**
 * Shows one item at a time, as pages that the user swipes through.
 *
 * @tagname bind-pager
 * @slot item - A `<template>` for each page. It sees `item`, `index` and `selected`.
 * @slot empty - A `<template>` shown when there are no items.
 * @slot loading - A `<template>` shown while `src` or a paged list loads.
 * @slot error - A `<template>` shown when loading failed. It sees `error` and `retry`.
 * @slot fallback - Elements that a server printed, shown until there are items.
 * @fires {PageChangeEvent} page-change - The user went to another page.
 * @csspart tabs - The tab strip.
 * @csspart tab - A tab. The current one is also `current-tab`.
 * @csspart pages - The scroller around the pages.
 * @csspart controls - The bar with the arrows and dots.
 * @csspart arrow - An arrow. They are also `previous` and `next`.
 * @csspart dot - A dot. The current one is also `current-dot`.
 * @cssprop --bind-accent - The colour of the current tab's line, the current dot and the focus ring.
 * @cssprop --bind-border - The colour of the line under the tabs.
 * @cssprop --bind-hover - The background of a button under the pointer.
 */
export class BindPager<T = unknown> extends CollectionElement<T> {
  /** @internal */
  static readonly [BRAND]: Brand = 'pager';
  static override styles = [hostStyles, pagerStyles];

  static override properties: PropertyDeclarations = {
    currentIndex: { attribute: 'current-index', type: Number, noAccessor: true },
    currentItem: { attribute: false, noAccessor: true },
    orientation: { reflect: true },
    offscreenLimit: { attribute: 'offscreen-limit', type: Number },
    pageTitles: { attribute: 'page-titles' },
    controls: { type: Boolean },
    strings: { attribute: false },
  };

  /** Horizontal by default. */
  declare orientation: Orientation | null | undefined;
  /** How many pages exist on each side of the current one. 1 by default. */
  declare offscreenLimit: number | null | undefined;
  /** Gives a tab strip: the property path of a page's title, or `(item, index) => title`. */
  declare pageTitles: ItemGetter<T> | null | undefined;
  /** Shows arrows and dots. */
  declare controls: boolean;
  /** Replaces the words that the pager speaks. */
  declare strings: Partial<PagerStrings> | null | undefined;

  readonly #current = new CurrentPage(this.repeater.source);
  #track!: Track;
  readonly #names = new PageNames(this.featureContext());
  /** The page that the track was last sent to. -1 makes it align again. */
  #shown = -1;
  #count = 0;
  #animate = false;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('pointerdown', (event) => {
      const page = this.repeater.rowOf(event.target)?.box;
      if (page) swipeWithMouse(event, page, this.#track, (direction) => this.#turn(direction, true));
    });
  }

  /** The index of the page that is shown. One out of range is clamped, once there are items. */
  get currentIndex(): number {
    const asked = this.#current.choice.get('index') as number;
    return asked < 0 ? this.#current.index : asked;
  }

  set currentIndex(index: number | null | undefined) {
    this.#current.choice.request('index', Number(index) < 0 ? 0 : (index ?? 0));
    this.rearrange();
  }

  /** The item of the page that is shown, or null. One that matches no item is kept until one does. */
  get currentItem(): T | null {
    return this.#current.choice.get('item') as T | null;
  }

  set currentItem(item: T | null | undefined) {
    this.#current.choice.request('item', item);
    this.rearrange();
  }

  /** Goes to the next enabled page, if there is one. */
  next(): void {
    this.#turn(1, false);
  }

  /** Goes to the previous enabled page, if there is one. */
  previous(): void {
    this.#turn(-1, false);
  }

  /** Focuses the current page. */
  override focus(options?: FocusOptions): void {
    this.repeater.rows
      .find(({ index }) => index === this.#current.index)
      ?.box.focus({ preventScroll: true, ...options });
  }

  /** @internal */
  protected override stopListening(forGood: boolean): void {
    super.stopListening(forGood);
    this.#track?.stop();
    this.#names.stop();
    this.#shown = -1;
  }

  /** @internal */
  protected createShadow(): Element[] {
    const markers = ['snap', 'snap', 'snap', 'snap', 'snap', 'end'].map((name) =>
      createElement('div', { class: name }),
    );
    const track = createElement(
      'div',
      { class: 'track', part: 'pages', tabindex: -1 },
      ...markers,
      createElement('slot'),
    );
    return [createElement('div', { class: 'pager' }, track, ...createSlots('empty', 'loading', 'error'))];
  }

  /** @internal */
  protected override featureUses(): FeatureUses {
    return {
      ...super.featureUses(),
      'pager-controls': this.pageTitles ? 'pageTitles' : this.controls && 'the controls attribute',
    };
  }

  /** @internal */
  protected override featureContext(): PagerContext {
    return {
      ...(super.featureContext() as PagerContext),
      current: () => this.#current.index,
      strings: () => this.#strings(),
      title: (index) => this.labelAt(index, this.pageTitles),
      neighbour: (direction) => findEnabled(this.#pages(), this.#current.index + direction, direction),
      go: (index) => this.#go(index, true),
    };
  }

  protected override updated(changed: PropertyValues): void {
    this.shadowPart('.pager').classList.toggle('vertical', this.orientation === 'vertical');
    this.#track ??= new Track(this.shadowPart('.track'), {
      moved: () => this.rearrange(),
      rested: (index) => this.#onRest(index),
    });
    this.#track.vertical = this.orientation === 'vertical';
    if (changed.has('orientation')) this.#shown = -1;
    if (!this.hasAttribute('role')) this.setAttribute('role', 'group');
    super.updated(changed);
  }

  /** @internal */
  protected arrange(update: ItemsUpdate): void {
    const { repeater } = this;
    const track = this.#track;
    const count = repeater.source.length;
    const focusedPage = repeater.onPage().find(({ box }) => box.contains(focusedElement(this)));
    this.#current.sync(update, this.#count > 0);
    const { index, choice } = this.#current;
    if (index !== this.#shown || this.#animate) track.show((this.#shown = index), count, this.#animate);
    else track.setCount(count);
    this.#count = count;
    this.#animate = false;

    // While the view is between pages, both of them exist.
    const limit = Math.max(0, Math.trunc(this.offscreenLimit ?? 1)) || 0;
    const centre = Math.round(track.position);
    const first = Math.max(0, Math.min(centre - limit, Math.floor(track.position)));
    const last = Math.min(count - 1, Math.max(centre + limit, Math.ceil(track.position)));
    const indexes = new Set(Array.from({ length: last - first + 1 }, (_, i) => first + i));
    if (count > 0) indexes.add(index);
    repeater.show([...indexes].sort((a, b) => a - b));
    for (const row of repeater.rows) {
      track.place(row.box, row.index);
      row.setSelected(row.index === index);
      row.box.inert = row.index !== index;
    }
    this.#names.update();
    if (focusedPage && focusedPage.nextIndex !== index) this.focus();
    this.demand({ first, last });
    if (choice.takeNews()) syncBindings(this);
  }

  /** @internal */
  protected statusChanged(): void {
    setAttribute(this, 'aria-busy', this.status.loading || null);
  }

  #strings(): PagerStrings {
    const { page = DEFAULT_STRINGS.page } = this.strings ?? {};
    const name: PagerStrings['page'] = (...parts) =>
      this.repeater.owner.guard('strings.page', () => page.apply(this.strings, parts)) ??
      DEFAULT_STRINGS.page(...parts);
    return { ...DEFAULT_STRINGS, ...this.strings, page: name };
  }

  #pages(): Pick<Navigable, 'count' | 'isEnabled'> {
    return { count: this.repeater.source.length, isEnabled: (index) => this.isEnabled(index) };
  }

  #turn(direction: number, byUser: boolean): void {
    this.updateNow();
    flush();
    const { index } = this.#current;
    const target = direction ? findEnabled(this.#pages(), index + direction, direction) : -1;
    if (this.#count > 0) this.#go(target < 0 ? index : target, byUser);
  }

  /** Scrolling cannot skip a disabled page, so the pager moves on from it, or back. */
  #onRest(index: number): void {
    const { index: from } = this.#current;
    const target = index === from ? from : findEnabled(this.#pages(), index, Math.sign(index - from));
    this.#shown = index;
    this.#go(target < 0 ? from : target, true);
  }

  #go(index: number, byUser: boolean): void {
    const changed = index !== this.#current.index;
    if (changed) this.#current.go(index);
    this.#animate = index !== this.#track.position;
    this.rearrange();
    if (changed && byUser) this.dispatchEvent(new PageChangeEvent(this.repeater.source.at(index), index));
  }

  /** Keys turn the page from the page itself and from the pager's own controls; the page's content keeps its own. */
  #onKey(event: KeyboardEvent): void {
    const [source] = event.composedPath() as Element[];
    const ours = event.target === this || this.repeater.rowOf(source)?.box === source;
    if (!ours || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const horizontal = !this.#track.vertical || source.role === 'tab';
    const target = navigate(
      { ...this.#pages(), keys: arrowKeys(this, horizontal), page: 1 },
      event.key,
      this.#current.index,
    );
    if (target === undefined) return;
    event.preventDefault();
    this.#go(target, true);
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bind-pager': BindPager;
  }
}
