import type { PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import type { ItemGetter } from '../../src/items/item-getter.js';
import { focusedElement } from '../../src/items/placement.js';
import { Row } from '../../src/items/row.js';
import { syncBindings } from '../../src/template/adapters.js';
import { BRAND, type Brand } from '../../src/template/brand.js';
import { flush } from '../../src/template/scheduler.js';
import { CollectionElement } from '../base/collection-element.js';
import { isInstalled, type FeatureUses } from '../base/features.js';
import { hostStyles } from '../base/host.styles.js';
import { setAttribute } from '../base/set-attribute.js';
import { takesChildren } from '../base/takes-children.js';
import { arrowKeys } from '../interaction/navigation.js';
import { swallow } from '../interaction/press.js';
import type { Orientation } from '../scrolling/layout-managers.js';
import { CurrentPage } from './current-page.js';
import { PageChangeEvent } from './events.js';
import { swipeWithMouse } from './mouse-swipe.js';
import { pageChildren, PAGER_CONTENT } from './page-children.js';
import { keepsInput } from './page-content.js';
import { PageGeometry } from './page-geometry.js';
import { PageNames } from './page-names.js';
import { DEFAULT_AUTOPLAY_MS, type Cause, type PagerContext } from './pager-feature.js';
import { slotForKey } from './pager-keys.js';
import { createPagerShadow } from './pager-shadow.js';
import { completeStrings, type PagerStrings } from './pager-strings.js';
import { pagerStyles } from './pager.styles.js';
import { Pages } from './pages.js';
import { Track } from './track.js';

const CAROUSEL_PROPERTIES = ['pagesPerView', 'pagesPerMove', 'loop', 'autoplay', 'pageDistance'] as const;

/**
 * Shows one item or a few at a time, as pages that the user swipes through.
 *
 * @tagname bind-pager
 * @slot - The pages themselves, if there are no `items`, `src` or `item` template.
 * @slot item - A `<template>` for each page. It sees `item`, `index` and `selected`.
 * @slot empty - A `<template>` shown when there are no items.
 * @slot loading - A `<template>` shown while `src` or a paged list loads, or `loading` is set.
 * @slot error - A `<template>` shown when loading failed, or `error` is set. It sees `error` and `retry`.
 * @slot fallback - Elements that a server printed, shown until there are items.
 * @fires {PageChangeEvent} page-change - The user, or autoplay, went to another page.
 * @csspart tabs - The tab strip.
 * @csspart tab - A tab. The current one is also `current-tab`.
 * @csspart more-tabs - The arrow at an end of the tab strip that has more tabs beyond it.
 * @csspart pages - The scroller around the pages.
 * @csspart controls - The bar with the arrows and dots.
 * @csspart arrow - An arrow. They are also `previous` and `next`.
 * @csspart dot - A dot. The current one is also `current-dot`.
 * @csspart autoplay - The autoplay button. It is also `pause` or `play`, by what a press does.
 * @cssprop --bind-pages-per-view - Overrides `pages-per-view`, so that media and container queries can set it.
 * @cssprop --bind-pages-per-move - Overrides `pages-per-move`.
 * @cssprop --bind-surface - The background of the autoplay button.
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
    pagesPerView: { attribute: 'pages-per-view', type: Number },
    pagesPerMove: { attribute: 'pages-per-move', type: Number },
    loop: { type: Boolean },
    autoplay: { converter: (text) => (text === null ? null : Number(text || DEFAULT_AUTOPLAY_MS)) },
    pageDistance: { attribute: 'page-distance', type: Boolean },
    noSwipe: { attribute: 'no-swipe', type: Boolean },
    strings: { attribute: false },
  };

  /** Horizontal by default. */
  declare orientation: Orientation | null | undefined;
  /** How many pages exist on each side of those in view. 1 by default. */
  declare offscreenLimit: number | null | undefined;
  /** Gives a tab strip: the property path of a page's title, or `(item, index) => title`. Of children, an attribute. */
  declare pageTitles: ItemGetter<T> | null | undefined;
  /** Shows arrows and dots. */
  declare controls: boolean;
  /** How many pages are in view, 1 by default. A fraction shows a part of the next page. */
  declare pagesPerView: number | null | undefined;
  /** How many pages an arrow, a key, a swipe or autoplay moves by. 1 by default. */
  declare pagesPerMove: number | null | undefined;
  /** Makes the first page follow the last. */
  declare loop: boolean;
  /** Turns the page after this many milliseconds. The bare attribute means 5000. */
  declare autoplay: number | null | undefined;
  /** Gives each page `--bind-page-distance`: how many pages it lies after the start of the view. */
  declare pageDistance: boolean;
  /** Stops touch, mouse drag and wheel from turning the page. */
  declare noSwipe: boolean;
  /** Replaces the words that the pager speaks. */
  declare strings: Partial<PagerStrings> | null | undefined;

  /** @internal */
  declare protected readonly features: PagerContext['features'];

  readonly #current = new CurrentPage(this.repeater.source);
  readonly #names = new PageNames(this.featureContext());
  readonly #pages = new Pages(this.featureContext());
  #track!: Track;
  /** Whether the next update scrolls smoothly to the current page. */
  #animate = false;

  constructor() {
    super();
    this.addEventListener('keydown', (event) => this.#onKey(event));
    this.addEventListener('pointerdown', (event) => this.#onPress(event));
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
    this.#turn(1, 'script');
  }

  /** Goes to the previous enabled page, if there is one. */
  previous(): void {
    this.#turn(-1, 'script');
  }

  /** Focuses the current page. */
  override focus(options?: FocusOptions): void {
    this.#pages.focus(options);
  }

  /** @internal */
  protected override stopListening(forGood: boolean): void {
    super.stopListening(forGood);
    this.#track?.stop();
    this.#names.stop();
  }

  /** @internal */
  protected createShadow(): Element[] {
    return [createPagerShadow()];
  }

  /** @internal */
  protected override get contentSelector(): string {
    return PAGER_CONTENT;
  }

  /** @internal */
  protected override featureUses(): FeatureUses {
    return {
      ...super.featureUses(),
      // CSS may call for a carousel at any time, so one that was imported is always started.
      carousel: CAROUSEL_PROPERTIES.find((name) => this[name]) ?? (isInstalled('carousel') && 'CSS'),
      'pager-children': !!this.#children()?.length && 'the children',
      'pager-controls': this.pageTitles ? 'pageTitles' : this.controls && 'the controls attribute',
    };
  }

  /** @internal */
  protected override featureContext(): PagerContext {
    return {
      ...(super.featureContext() as PagerContext),
      current: () => this.#current.index,
      track: () => this.#track,
      pages: () => this.#pages.all,
      children: () => this.#children(),
      strings: () => completeStrings(this.strings, this.repeater.owner),
      title: (index) => this.#title(index),
      go: (slot, cause) => this.#go(slot, cause),
    };
  }

  protected override updated(changed: PropertyValues): void {
    this.shadowPart('.pager').classList.toggle('vertical', this.orientation === 'vertical');
    this.shadowPart('.pager').classList.toggle('no-swipe', !!this.noSwipe);
    this.#track ??= new Track(this.shadowPart('.track'), {
      moved: () => this.rearrange(),
      scrolled: () => this.features.named.carousel?.scrolled(),
      rested: (slot) => this.#onRest(slot),
    });
    this.#track.vertical = this.orientation === 'vertical';
    if (changed.has('orientation')) this.#track.invalidate();
    if (!this.hasAttribute('role')) this.setAttribute('role', 'group');
    super.updated(changed);
  }

  /** @internal */
  protected arrange(update: ItemsUpdate): void {
    const track = this.#track;
    this.#current.sync(update, track.geometry.count > 0);
    const { index, choice, source } = this.#current;
    const { carousel, 'pager-children': children } = this.features.named;
    const shape = children?.isActive ? children.fit(carousel?.shape()) : carousel?.shape();
    const geometry = new PageGeometry(source.length, shape, (each) => this.isEnabled(each));
    // In a loop, a change of the list gives the current page another number, and must not move it.
    if (geometry.loops && track.geometry.loops && update.changes.length > 0) track.renumber(index - track.slot);
    track.update(geometry, index, this.#animate);
    this.#animate = false;
    this.demand(this.#pages.update(() => this.#names.update()));
    if (choice.consumeChanged()) syncBindings(this);
  }

  /** @internal */
  protected statusChanged(): void {
    setAttribute(this, 'aria-busy', this.status.loading || null);
  }

  #children(): HTMLElement[] | undefined {
    if (this.templates.parsing || !takesChildren(this, this.templates.value)) return undefined;
    const rendered = this.#pages.all.flatMap(({ row }) => (row instanceof Row ? row.box : []));
    return pageChildren(this, rendered);
  }

  #title(index: number): string {
    const { pageTitles } = this;
    const namesAttribute = typeof pageTitles === 'string' && this.features.named['pager-children']?.isActive;
    if (!namesAttribute) return this.labelAt(index, pageTitles);
    return (this.repeater.source.at(index) as Element).getAttribute(pageTitles) ?? String(index + 1);
  }

  #turn(moves: number, cause: Cause): void {
    this.updateNow();
    flush();
    const { index } = this.#current;
    if (this.#track?.geometry.count) this.#go(this.#track.geometry.after(index, moves) ?? index, cause);
  }

  /** Scrolling cannot skip a disabled page, so the pager moves on from it, or back. */
  #onRest(slot: number): void {
    const { index } = this.#current;
    const stays = slot === index || this.noSwipe;
    const target = stays ? index : this.#track.geometry.landing(slot, index);
    this.#go(target ?? index, 'user');
  }

  #go(slot: number, cause: Cause): void {
    const track = this.#track;
    const index = track.geometry.indexAt(slot);
    const changed = index !== this.#current.index;
    const focused = this.#focused();
    if (changed) this.#current.go(index);
    track.renumber(index - slot);
    if (cause === 'focus') track.invalidate();
    this.#animate = track.geometry.positionOf(index) !== track.position;
    this.rearrange();
    if (!changed || cause === 'script') return;
    if (cause === 'user' && focused === this.#focused()) this.#names.announce();
    this.dispatchEvent(new PageChangeEvent(this.repeater.source.at(index), index));
  }

  #focused(): Element | null {
    return this.shadowRoot!.activeElement ?? focusedElement(this);
  }

  #onPress(event: PointerEvent): void {
    const [source] = event.composedPath();
    const track = this.#track;
    const pressed = source === track?.element ? track.element : this.#pages.pageOf(event.target)?.row.box;
    if (pressed && !this.noSwipe) swipeWithMouse(event, pressed, track, (moves) => this.#turn(moves, 'user'));
  }

  /**
   * Keys turn the page from the pager's own controls, and from the page itself unless something is open above it.
   * The page's content keeps its own keys.
   */
  #onKey(event: KeyboardEvent): void {
    const [source] = event.composedPath() as Element[];
    if (!this.#track || event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey) return;
    const onControls = event.target === this || this.renderRoot.contains(source);
    const inTabs = source.role === 'tab';
    const arrows = arrowKeys(this, inTabs || !this.#track.vertical);
    const target = slotForKey(event.key, arrows, inTabs, this.#track.geometry, this.#current.index);
    if (target === undefined) return;
    if (!onControls) {
      const page = this.#pages.pageOf(event.target)?.row.box;
      if (page && this.#pages.isCovered) {
        const wouldScrollTrack = (this.#track.vertical || arrows.includes(event.key)) && !keepsInput(event, page);
        if (wouldScrollTrack) event.preventDefault();
        return;
      }
      if (source !== page) return;
    }
    swallow(event);
    this.#go(target, 'user');
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'bind-pager': BindPager;
  }
}
