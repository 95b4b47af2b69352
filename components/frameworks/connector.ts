import type { RowRenderer } from '../../src/items/row-renderer.js';
import type { Row } from '../../src/items/row.js';
import { SYNC_EVENT } from '../../src/template/adapters.js';
import type { CollectionElement } from '../base/collection-element.js';
import type { SpinnerFeature } from '../spinner/spinner-feature.js';
import type { Content } from './content.js';
import type { Description, Props } from './description.js';
import { Portals } from './portals.js';
import { indexed, preview } from './preview.js';
import type { Property } from './properties.js';
import { RenderLoopGuard } from './render-loop-guard.js';
import { SlotTemplates } from './slot-templates.js';
import { isSame, TwoWay } from './two-way.js';

/** How a component hears from its element. */
export interface Listener {
  event(event: Event): void;
  /** The user, or the element itself, changed a two-way property. */
  changed(name: string, value: unknown): void;
  /** The user chose something. Once the application has answered, the component may call `restore`. */
  chose(type: string): void;
  /** The element has given its rows their items. */
  arranged?(rows: readonly Row[], element: CollectionElement): void;
}

/**
 * Ties one element to its component, in any framework. To the element it is the renderer of its rows, and its last
 * feature. It needs no disposal, since only the two of them refer to it. It reaches the element's protected members by brackets, since they are not for users.
 */
export class Connector implements RowRenderer, SpinnerFeature {
  static readonly order = 100;

  readonly portals = new Portals();
  readonly #description: Description;
  readonly #properties: readonly Property[];
  readonly #listener: Listener;
  readonly #templates: SlotTemplates;
  readonly #loopGuard: RenderLoopGuard;
  #element: CollectionElement | undefined;
  #twoWay!: TwoWay;
  #props: Props = {};
  #defaults: Props = {};
  #slots: readonly string[] = [];
  /** Whether the element has been given items that its rows do not show yet. */
  #itemsAreDue = false;
  /** Whether the element is in an update, and has yet to give the rows their items. */
  #isBeforeRows = false;

  constructor(description: Description, properties: readonly Property[], listener: Listener) {
    this.#description = description;
    this.#properties = properties;
    this.#listener = listener;
    this.#templates = new SlotTemplates(description, this.portals);
    this.#loopGuard = new RenderLoopGuard(description.name);
  }

  /**
   * Gives the element the props that changed, and a template for each of the slots. A choice that the props leave
   * undefined has its value from `defaults` at first, and after a form reset.
   */
  setProps(element: CollectionElement, given: Props, slots: readonly string[], defaults: Props = {}): void {
    const isFirst = !this.#element;
    if (isFirst) this.#connect(element);
    this.#defaults = defaults;
    const old = this.#props;
    const props: Props = (this.#props = { ...given, itemBinding: this.#templates.itemBinding(given) });
    this.#slots = slots;
    this.#updateTemplates();

    const changed = this.#properties.filter(({ name }) => !isSame(name, props[name], old[name]));
    // What a choice means depends on the items and on the other properties, so it comes last.
    const { choices } = this.#twoWay;
    const rank = ({ name }: Property): number => Number(choices.includes(name));
    for (const { name, type } of changed.sort((a, b) => rank(a) - rank(b))) {
      this.#write(name, props[name] ?? (type === Boolean ? false : props[name]));
    }
    if (!isFirst) return;
    this.#writeDefaults();
    element['fallback'].hide();
  }

  /** Gives the element its items again, after they were changed in place. */
  reloadItems(): void {
    if (!this.#element) return;
    this.#element.items = this.#props.items as unknown[];
    this.#itemsAreDue = true;
  }

  /** Has the element ask again what its rows are like. Its items may be its own, as they are with `src`. */
  recheckRows(): void {
    const element = this.#element!;
    const { items } = element;
    for (const row of element['repeater'].rows) row.requestRecheck();
    element.items = items;
  }

  /** Takes back a choice of the user's that the props did not follow. Returns whether the props hold a choice. */
  restore(isControlled: (name: string) => boolean): boolean {
    const names = this.#twoWay.choices.filter((name) => this.#props[name] !== undefined && isControlled(name));
    for (const name of names) this.#write(name, this.#props[name]);
    return names.length > 0;
  }

  /** What the component is to render now, when it has these props. */
  preview(all: readonly Content[], props: Props): readonly Content[] {
    const { items } = props;
    // When a list becomes a table, cells must not be rendered into the boxes that it had before, nor the reverse.
    const fits = ({ box, slot }: Content): boolean => box.localName === this.#templates.boxTag(slot, props);
    const contents = all.every(fits) ? all : all.filter(fits);
    const repeater = this.#element!['repeater'];
    const { source } = repeater;
    const hasNewItems = this.#itemsAreDue || items !== this.#props.items;
    const listMayHaveChanged = (repeater.pending || this.#isBeforeRows) && source.list;
    if (!hasNewItems && !listMayHaveChanged) return contents;
    // A spinner's face and chips are no rows, and may outlast their items.
    const boxes = new Set(repeater.onPage().map(({ box }) => box));
    const roots = hasNewItems && source.hierarchy && indexed(items);
    return preview(
      contents,
      roots ? source.hierarchy!.preview(roots) : hasNewItems ? items : source.list,
      (item, index) => source.keyOf(item, index),
      ({ box, row }) => !!row && boxes.has(box),
    );
  }

  /**
   * Whether a box can hold what was rendered for it, whose top has these tags and components. A table's `<tr>` cannot
   * hold rows, so it is left empty, and is replaced before the next paint.
   */
  canHold({ box, slot }: Content, rootTypes: () => readonly unknown[]): boolean {
    if (box.localName !== 'tr' || this.#templates.keepsRowBox(slot, rootTypes)) return true;
    // The framework is rendering, and nothing may change meanwhile.
    queueMicrotask(() => this.#updateTemplates());
    return false;
  }

  /** A layout reads where its rows start before it places them, so a header cannot wait for `commit`. */
  beforeRows(): void {
    if (!this.portals.hasEmptyStatus) return;
    this.#isBeforeRows = true;
    try {
      this.portals.fill();
    } finally {
      this.#isBeforeRows = false;
    }
  }

  commit(): void {
    if (!this.#element!.isUpdatePending) this.#itemsAreDue = false;
    this.portals.fill();
  }

  afterRows(): void {
    this.#listener.arranged?.(this.#element!['repeater'].rows, this.#element!);
  }

  onReset(): boolean {
    return this.restore(() => true) || this.#writeDefaults();
  }

  #updateTemplates(): void {
    const element = this.#element!;
    if (this.#templates.update(element, this.#slots, this.#props)) element.requestUpdate();
  }

  /** Returns whether there are any that the props do not overrule. */
  #writeDefaults(): boolean {
    const hasChoice = this.#twoWay.choices.some((name) => this.#props[name] !== undefined);
    const defaults = hasChoice ? [] : Object.entries(this.#defaults);
    for (const [name, value] of defaults) this.#write(name, value);
    return defaults.length > 0;
  }

  #write(name: string, value: unknown): void {
    const element = this.#element!;
    // With an update due, a setter leaves the rows to it, and so to a moment at which the framework can render.
    element.requestUpdate();
    if (!this.#twoWay.has(name)) Reflect.set(element, name, value);
    // One choice has several names, such as `value` and `selectedItem`. The others follow without being news.
    else if (this.#twoWay.write(name, value)) void element.updateComplete.then(() => this.#twoWay.takeChanges());
    if (name === 'items') this.#itemsAreDue = true;
  }

  #connect(element: CollectionElement): void {
    const { name, tag, type, events } = this.#description;
    if (!((element as Element) instanceof type)) {
      throw new Error(
        `${name} cannot use <${tag}>, which another copy of bind-elements defined. ` +
          'Load the package once, and not beside its single file.',
      );
    }
    this.#element = element;
    const repeater = element['repeater'];
    this.#twoWay = new TwoWay(
      element,
      this.#properties.map(({ name }) => name),
      (item) => repeater.source.findKey(item),
    );
    for (const type of [...events, SYNC_EVENT]) element.addEventListener(type, (event) => this.#onEvent(event));

    this.portals.connect(repeater);
    repeater.renderer = this;
    element['features'].add(this);
    element.requestUpdate();
  }

  #onEvent(event: Event): void {
    // Those of an element or a control inside a row bubble up to here.
    if (event.target !== this.#element) return;
    const isChoice = this.#twoWay.choiceEvents.has(event.type);
    if (isChoice || event.type === SYNC_EVENT) {
      const changes = this.#twoWay.takeChanges();
      if (!isChoice && changes.length > 0 && this.#loopGuard.isLooping(this.#props.items)) return;
      for (const [name, value] of changes) this.#listener.changed(name, value);
    }
    if (event.type !== SYNC_EVENT) this.#listener.event(event);
    if (isChoice) this.#listener.chose(event.type);
  }
}
