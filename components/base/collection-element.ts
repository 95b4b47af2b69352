import type { CSSResultOrNative, PropertyDeclarations, PropertyValues } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../src/collections/items-update.js';
import { setDemand, type LoadStatus } from '../../src/collections/protocol.js';
import { ItemBinding, type ItemSelector } from '../../src/items/item-binding.js';
import { toGetter, type ItemGetter } from '../../src/items/item-getter.js';
import { labelOf } from '../../src/items/item-label.js';
import { checkItems, type Items, type ItemSource } from '../../src/items/item-source.js';
import { Repeater } from '../../src/items/repeater.js';
import type { RowAdapter, RowSettings } from '../../src/items/row-factory.js';
import type { Row } from '../../src/items/row.js';
import { textLayout } from '../../src/items/text-layout.js';
import { parseItemsAttribute } from '../../src/loading/items-attribute.js';
import { isWrapper, unwrap } from '../../src/observable/brands.js';
import { enclosingScope } from '../../src/template/analyse.js';
import { camelCase } from '../../src/template/attribute-spec.js';
import { REFRESH } from '../../src/template/list-specs.js';
import { Owner } from '../../src/template/owner.js';
import { REREAD } from '../../src/template/reread.js';
import { flush, runInOwnMicrotask } from '../../src/template/scheduler.js';
import { supplied } from '../../src/template/supplied.js';
import { takeEarlyProperties } from './early-properties.js';
import { Fallback } from './fallback.js';
import { Features, type Feature, type FeatureUses } from './features.js';
import { hostStyles } from './host.styles.js';
import { meansLoading } from './loading-attribute.js';
import { createMarker, placeMarker, removeDeadCopy } from './marker.js';
import { setAttribute } from './set-attribute.js';
import { StatusViews } from './status-views.js';
import { TemplateElement } from './template-element.js';

/** What the features of any element see of it. */
export interface CollectionContext<Host = CollectionElement, Hooks extends Feature = Feature, Named = object> {
  readonly host: Host;
  readonly repeater: Repeater;
  readonly features: Features<Hooks, Named>;
  isEnabled(index: number): boolean;
  /** An element of the shadow root. */
  part(selector: string): HTMLElement;
}

/**
 * What `<bind-list>`, `<bind-pager>` and `<bind-spinner>` share: items, how they are drawn, and where they come from.
 *
 * @fires {Event} retry - The user asks for another try, after the page has set `error`.
 */
export abstract class CollectionElement<T = unknown> extends TemplateElement {
  static override properties: PropertyDeclarations = {
    // The same array may be given again after it was changed in place.
    items: { hasChanged: () => true },
    src: {},
    itemsPath: { attribute: 'items-path' },
    itemBinding: { attribute: false },
    itemKey: { attribute: 'item-key' },
    itemEnabled: { attribute: false },
    adapter: { attribute: false },
  };

  /**
   * `loading` and `error` are not among Lit's properties, and the element never reads them by name. So a subclass may have
   * members of its own with these names, even class fields, which Lit would refuse.
   * @internal
   */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, 'loading'];
  }

  /** The URL of a JSON or JSON Lines file to take the items from. */
  declare src: string | null | undefined;
  /** Where the list is in the JSON from `src`, such as `data.results`. A last step of `*` gives an object's entries. */
  declare itemsPath: string | null | undefined;
  /** An item's stable id: a property path, or `(item, index) => key`. */
  declare itemKey: ItemGetter<T> | null | undefined;
  /** Whether an item can be clicked and selected. */
  declare itemEnabled: ((item: T, index: number) => boolean) | null | undefined;
  /** Hooks that reach the rows' nodes. */
  declare adapter: RowAdapter<T> | null | undefined;

  /** @internal */
  protected readonly repeater: Repeater;
  /** @internal */
  protected readonly status: StatusViews;
  /** @internal */
  protected readonly features: Features;
  /** @internal */
  protected readonly fallback = new Fallback(this);

  #items: Items<T>;
  #itemBinding: ItemBinding<T> | ItemSelector<T> | null | undefined;
  #error: unknown;
  #settings: RowSettings | undefined;
  #statusFor: unknown[] = [];
  #demanded: ItemSource['list'];

  constructor() {
    super();
    // Vue turns a bare attribute into `true` only for a property that holds a boolean, and otherwise sets ''.
    for (const [name, { type }] of (this.constructor as typeof TemplateElement).elementProperties) {
      if (type === Boolean) Reflect.set(this, name, false);
    }
    takeEarlyProperties(this, ['loading', 'error']);
    // A server has no Comment, and never renders.
    const marker = globalThis.Comment && createMarker();
    this.repeater = new Repeater(new Owner(this, () => this.#isOutdated()), marker, {
      arrange: (update) => this.templates.ignore(() => this.#arrange(update)),
      decorate: (row) => {
        supplied(row.box);
        this.decorate(row);
      },
      exit: (row) => !!this.features.first((feature) => feature.exit?.(row)),
    });
    this.features = new Features(this.repeater.owner, () => this.featureContext());
    this.status = new StatusViews(
      this.repeater,
      this.features,
      () => this.#givenStatus(),
      () => {
        this.#endFallback();
        this.statusChanged();
        for (const feature of this.features.all) feature.statusChanged?.();
      },
    );
  }

  /** Any observable list, array or iterable, or a field that holds one. As an attribute, JSON. */
  get items(): Items<T> {
    return this.#items;
  }

  set items(items: Items<T> | string) {
    if (typeof items === 'string') items = parseAttribute(items, this) as T[];
    if (!isWrapper(items)) checkItems(items);
    // A generator can be read only once, and the items are read again after a reconnection.
    if (typeof (items as unknown as Iterator<T>)?.next === 'function' && !isWrapper(items)) items = [...items!];
    this.repeater.source.set((this.#items = items as Items<T>));
  }

  /** Chooses the layout and variables of each row. By default, the `item` template. */
  get itemBinding(): ItemBinding<T> | ItemSelector<T> | null | undefined {
    return this.#itemBinding;
  }

  set itemBinding(binding: ItemBinding<T> | ItemSelector<T> | null | undefined) {
    // Throws for what is neither.
    if (binding != null && !(binding instanceof ItemBinding)) ItemBinding.of(binding);
    this.#itemBinding = binding;
  }

  /**
   * Says that the page is loading items. It shows the `loading` template, in place of `empty` and of a given `error`.
   * @attribute
   */
  get loading(): boolean {
    return meansLoading(this.getAttribute('loading'));
  }

  set loading(loading: boolean | null | undefined) {
    this.#reflect('loading', loading);
  }

  /** Why the page could not load items. Any truthy value shows the `error` template, whose `retry` then fires `retry`. */
  get error(): unknown {
    return this.#error;
  }

  set error(error: unknown) {
    if (error !== this.#error) this.requestUpdate();
    this.#reflect('error', (this.#error = error));
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name === 'loading' && value !== old) this.requestUpdate();
    if (name !== 'items' && !name.endsWith('-index')) return super.attributeChangedCallback(name, old, value);
    // These setters throw for bad input, after which Lit would ignore the attribute.
    this.repeater.owner.guard(`the ${name} attribute`, () => Reflect.set(this, camelCase(name), value));
  }

  /** @internal */
  [REFRESH](): void {
    this.repeater.refresh();
  }

  /** @internal */
  [REREAD](): void {
    this.#statusFor = [];
    this.repeater.reread();
    for (const { view } of this.status.shown.values()) view.reread();
  }

  /** @internal */
  protected stopListening(forGood: boolean): void {
    if (forGood) this.repeater.dispose();
    else this.repeater.stop();
    this.status.stop();
    for (const feature of this.features.all) feature.stop?.();
    this.demand(null);
  }

  /** Lit calls this from a microtask. @internal */
  protected override scheduleUpdate(): void | Promise<unknown> {
    return runInOwnMicrotask(() => super.scheduleUpdate());
  }

  protected override update(changed: PropertyValues): void {
    // Before the features, which may take the children for content.
    if (this.canRender && this.repeater.marker.parentNode !== this) {
      this.templates.ignore(() => {
        this.repeater.clear();
        removeDeadCopy(this, this.contentSelector);
      });
    }
    this.features.start(this.featureUses());
    super.update(changed);
  }

  protected override updated(changed: PropertyValues): void {
    const { repeater } = this;
    for (const feature of this.features.all) feature.update?.(changed);
    if (changed.has('itemKey')) {
      const { itemKey } = this;
      repeater.setKeyGetter(
        itemKey ? repeater.owner.guard('itemKey', () => toGetter(itemKey as ItemGetter, 'itemKey')) : undefined,
      );
    }
    this.fallback.update();
    // What a server printed stays untouched until there is something to show, so that a framework can hydrate it.
    const waitsForItems = this.fallback.shown && !this.items && !this.src && !this.#error;
    if (waitsForItems || !this.canRender) return;
    if (repeater.marker.parentNode !== this) {
      this.templates.ignore(() => placeMarker(this, repeater.marker, this.contentSelector));
    }
    const settings = this.rowSettings();
    if (Object.entries(settings).some(([name, value]) => value !== this.#settings?.[name as keyof RowSettings])) {
      repeater.configure((this.#settings = settings));
    }
    this.#statusFor = [];
    repeater.start();
    flush();
  }

  /** Decides which items have rows, by calling `repeater.show` or `showAll`. @internal */
  protected abstract arrange(update: ItemsUpdate): void;

  /** Sets a row's role and the like, when it gets an item or an index. @internal */
  protected decorate(row: Row): void {
    for (const feature of this.features.all) feature.decorate?.(row);
  }

  /** Selects the children that the element may take as its content, and so must never remove. @internal */
  protected get contentSelector(): string | undefined {
    return undefined;
  }

  /** The features that the element's properties call for now. @internal */
  protected featureUses(): FeatureUses {
    return { src: this.src && 'the src attribute' };
  }

  /** @internal */
  protected featureContext(): CollectionContext {
    const { repeater, features } = this;
    return {
      host: this as CollectionElement,
      repeater,
      features,
      isEnabled: (index) => this.isEnabled(index),
      part: (selector) => this.shadowPart(selector),
    };
  }

  /** The features' styles follow `hostStyles` and the element's own sheet, so those of a subclass still come last. @internal */
  protected override currentStyles(): CSSResultOrNative[] {
    const styles = [...super.currentStyles()];
    const own = styles.indexOf(hostStyles) + 1;
    styles.splice(own + 1, 0, ...this.features.styles);
    return styles;
  }

  /** Called after the `header`, `footer`, `empty`, `loading` and `error` templates were updated. @internal */
  protected abstract statusChanged(): void;

  /** @internal */
  protected rowSettings(): RowSettings {
    const { itemBinding, itemEnabled, adapter } = this as unknown as RowSettings;
    const templates = this.templates.value;
    const scope = enclosingScope(this);
    return { templates, shape: 'boxed', fallback: textLayout('div'), itemBinding, itemEnabled, adapter, scope };
  }

  /** @internal */
  protected isEnabled(index: number): boolean {
    const { source, chooser } = this.repeater;
    return chooser.isEnabled(source.at(index), index);
  }

  /** @internal */
  protected labelAt(index: number, getter: ItemGetter<T> | null | undefined): string {
    const { source, owner } = this.repeater;
    const item = source.at(index);
    return item === undefined ? '' : (owner.guard('the label', () => labelOf(item, index, getter)) ?? '');
  }

  /** Applies a change to the element's own state now, or with the update that is already due. @internal */
  protected rearrange(): void {
    if (this.isUpdatePending) return;
    this.repeater.schedule();
    flush();
  }

  /** Tells a paged list which rows are wanted. @internal */
  protected demand(range: { first: number; last: number } | null): void {
    const list = range && this.repeater.active ? this.repeater.source.list : undefined;
    if (this.#demanded && this.#demanded !== list) setDemand(this.#demanded, this, null);
    this.#demanded = list;
    if (list) setDemand(list, this, range);
  }

  /** Templates and frameworks set a property where there is one, and a page's CSS may look for the attribute. */
  #reflect(name: string, value: unknown): void {
    setAttribute(this, name, typeof value === 'string' ? value : value ? '' : null);
  }

  /** A query library keeps its error while it tries again, so `loading` counts first. */
  #givenStatus(): LoadStatus | undefined {
    const state = meansLoading(this.getAttribute('loading')) ? 'loading' : this.#error ? 'error' : undefined;
    return state && { state, error: this.#error, retry: () => void this.dispatchEvent(new Event('retry')) };
  }

  #isOutdated(): boolean {
    this.updateNow();
    return this.repeater.pending;
  }

  #endFallback(): void {
    const { status, fallback } = this;
    if (this.repeater.source.length > 0) return fallback.remove();
    if (!fallback.shown) return;
    // A paged list starts to load a microtask after it is asked to.
    queueMicrotask(() => {
      flush();
      const isAnswered = status.shown.has('error') || (!status.loading && unwrap(this.items));
      if (isAnswered) fallback.remove();
    });
  }

  #arrange(update: ItemsUpdate): void {
    const { list, length } = this.repeater.source;
    if (length === 0) this.demand({ first: 0, last: -1 });
    const statusFor = [list, length === 0];
    if (statusFor.some((value, i) => value !== this.#statusFor[i])) this.status.update();
    else if (update.reloaded) this.#endFallback();
    this.#statusFor = statusFor;
    for (const feature of this.features.all) feature.beforeRows?.(update);
    // A framework's rendering, or a row's hook, may take the element out of the page.
    if (this.repeater.active) this.arrange(update);
    if (this.repeater.active) for (const feature of this.features.all) feature.afterRows?.(update);
  }
}

function parseAttribute(text: string, { localName, items }: { localName: string; items: unknown }): unknown {
  if (!text.startsWith('[object ')) return text.trim() ? parseItemsAttribute(text) : null;
  console.warn(
    `<${localName}> got its items as the text "[object Object]". A framework does that when the tag is not defined ` +
      'yet: import bind-elements before rendering.',
  );
  return items;
}
