import type { PropertyDeclarations, PropertyValues } from 'lit';
import { setDemand, type ListChange } from '../../src/collections/protocol.js';
import { ItemBinding, type ItemSelector } from '../../src/items/item-binding.js';
import { toGetter, type ItemGetter } from '../../src/items/item-getter.js';
import { checkItems, type Items, type ItemSource } from '../../src/items/item-source.js';
import { Repeater } from '../../src/items/repeater.js';
import type { RowAdapter, RowSettings } from '../../src/items/row-factory.js';
import type { Row } from '../../src/items/row.js';
import { textLayout } from '../../src/items/text-layout.js';
import { isField } from '../../src/observable/brands.js';
import { enclosingScope } from '../../src/template/analyse.js';
import { camelCase } from '../../src/template/attribute-spec.js';
import { REFRESH } from '../../src/template/list-specs.js';
import { Owner } from '../../src/template/owner.js';
import { flush } from '../../src/template/scheduler.js';
import { createMarker, placeMarker } from './marker.js';
import { parseItems } from './parse-items.js';
import { SrcLoader } from './src-loader.js';
import { StatusViews } from './status-views.js';
import { TemplateElement } from './template-element.js';
import { labelOf } from './typeahead.js';

/** What `<bind-list>`, `<bind-pager>` and `<bind-spinner>` share: items, how they are drawn, and where they come from. */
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

  /** The URL of a JSON or JSON Lines file to take the items from. */
  declare src: string | null | undefined;
  /** Where the list is in the JSON from `src`, such as `data.results`. */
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

  #items: Items<T>;
  #itemBinding: ItemBinding<T> | ItemSelector<T> | null | undefined;
  #settings: RowSettings | undefined;
  #statusFor: unknown[] = [];
  #demanded: ItemSource['list'];
  readonly #loader = new SrcLoader((items) => (this.items = items as T[]));

  constructor() {
    super();
    // Vue turns a bare attribute into `true` only for a property that holds a boolean, and otherwise sets ''.
    for (const [name, { type }] of (this.constructor as typeof TemplateElement).elementProperties) {
      if (type === Boolean) Reflect.set(this, name, false);
    }
    // A server has no Comment, and never renders.
    const marker = globalThis.Comment && createMarker();
    this.repeater = new Repeater(new Owner(this, () => this.#isOutdated()), marker, {
      arrange: (changes) => this.templates.ignore(() => this.#arrange(changes)),
      decorate: (row) => this.decorate(row),
      exit: (row) => !!this.exit?.(row),
    });
    this.status = new StatusViews(this.repeater, this.#loader, () => this.statusChanged());
  }

  /** Any observable list, array or iterable, or a field that holds one. As an attribute, JSON. */
  get items(): Items<T> {
    return this.#items;
  }

  set items(items: Items<T> | string) {
    if (typeof items === 'string') items = parseAttribute(items, this) as T[];
    if (!isField(items)) checkItems(items);
    // A generator can be read only once, and the items are read again after a reconnection.
    if (typeof (items as unknown as Iterator<T>)?.next === 'function' && !isField(items)) items = [...items!];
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

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (name !== 'items' && !name.endsWith('-index')) return super.attributeChangedCallback(name, old, value);
    // These setters throw for bad input, after which Lit would ignore the attribute.
    this.repeater.owner.guard(`the ${name} attribute`, () => Reflect.set(this, camelCase(name), value));
  }

  /** @internal */
  [REFRESH](): void {
    this.repeater.refresh();
  }

  /** @internal */
  protected stopListening(forGood: boolean): void {
    if (forGood) this.repeater.dispose();
    else this.repeater.stop();
    this.status.stop();
    this.demand(null);
  }

  protected override updated(changed: PropertyValues): void {
    const { repeater } = this;
    if (changed.has('src') || changed.has('itemsPath')) void this.#loader.load(this.src, this.itemsPath);
    if (changed.has('itemKey')) {
      const { itemKey } = this;
      repeater.source.getKey = itemKey
        ? repeater.owner.guard('itemKey', () => toGetter(itemKey as ItemGetter, 'itemKey'))
        : undefined;
      for (const row of repeater.rows) row.key = repeater.source.keyOf(row.item, row.index);
    }
    if (!this.canRender) return;
    if (repeater.marker.parentNode !== this) {
      repeater.clear();
      this.templates.ignore(() => placeMarker(this, repeater.marker));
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
  protected abstract arrange(changes: ListChange<unknown>[]): void;

  /** Sets a row's role and the like, when it gets an item or an index. @internal */
  protected abstract decorate(row: Row): void;

  /** Returns true to take over the removal of a row whose item has left. @internal */
  protected exit?(row: Row): boolean;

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
    const list = range ? this.repeater.source.list : undefined;
    if (this.#demanded && this.#demanded !== list) setDemand(this.#demanded, this, null);
    this.#demanded = list;
    if (list) setDemand(list, this, range);
  }

  #isOutdated(): boolean {
    this.updateNow();
    return this.repeater.pending;
  }

  #arrange(changes: ListChange<unknown>[]): void {
    const { list, length } = this.repeater.source;
    if (length === 0) this.demand({ first: 0, last: -1 });
    const statusFor = [list, length === 0];
    if (statusFor.some((value, i) => value !== this.#statusFor[i])) this.status.update();
    this.#statusFor = statusFor;
    this.arrange(changes);
  }
}

function parseAttribute(text: string, { localName, items }: { localName: string; items: unknown }): unknown {
  if (!text.startsWith('[object ')) return text.trim() ? parseItems(text, null, false) : null;
  console.warn(
    `<${localName}> got its items as the text "[object Object]". A framework does that when the tag is not defined ` +
      'yet: import bind-elements before rendering.',
  );
  return items;
}
