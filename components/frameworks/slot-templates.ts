import { ItemBinding } from '../../src/items/item-binding.js';
import type { Description, Props } from './description.js';
import { portalTemplate, type PortalListener } from './portal-template.js';
import { tableBoxTag } from './table-boxes.js';

/** For each prop that marks some rows, the attribute of their template. */
const MARKS = { itemSticky: 'sticky', itemFullSpan: 'full-span' };
const MARKED_SLOTS = ['item', 'dropdown'];

const marksIn = (props: Props): [string, string][] => Object.entries(MARKS).filter(([prop]) => props[prop]);

/** Keeps a portal template in an element for each slot that its component was given. */
export class SlotTemplates {
  readonly #description: Description;
  readonly #listener: PortalListener;
  /** By slot, tag and mark. Rows last for as long as their template does. */
  #templates = new Map<string, HTMLTemplateElement>();
  #binding: ItemBinding | undefined;
  /** For a table's slots, the tag that suits their first content. It stays, since new boxes would lose the rows' state. */
  readonly #tableTags = new Map<string, string>();

  constructor(description: Description, listener: PortalListener) {
    this.#description = description;
    this.#listener = listener;
  }

  /** Returns whether the templates changed. */
  update(element: Element, slots: readonly string[], props: Props): boolean {
    const old = this.#templates;
    const next = new Map<string, HTMLTemplateElement>();
    for (const slot of slots) {
      const tag = this.boxTag(slot, props);
      // The first template whose `when` holds is used, so the marked ones come first.
      for (const mark of [...(MARKED_SLOTS.includes(slot) ? marksIn(props) : []), undefined]) {
        const key = `${slot} ${tag} ${mark}`;
        next.set(key, old.get(key) ?? this.#create(slot, tag, mark));
      }
    }
    if (next.size === old.size && [...next.keys()].every((key) => old.has(key))) return false;
    for (const template of old.values()) template.remove();
    element.prepend(...next.values());
    this.#templates = next;
    return true;
  }

  boxTag(slot: string, props: Props): string {
    const tag = this.#description.boxTag?.(slot, props) ?? 'div';
    return tag === 'tr' ? (this.#tableTags.get(slot) ?? tag) : tag;
  }

  /** Learns what is rendered into a table's `<tr>` for a slot. Returns whether the slot is to have such boxes. */
  keepsRowBox(slot: string, rootTypes: () => readonly unknown[]): boolean {
    const types = this.#tableTags.has(slot) ? [] : rootTypes();
    if (types.length > 0) this.#tableTags.set(slot, tableBoxTag(slot, types));
    return (this.#tableTags.get(slot) ?? 'tr') === 'tr';
  }

  /** The element's `itemBinding`: the one in the props, or one that gives each `when` its function. */
  itemBinding(props: Props): unknown {
    const marks = marksIn(props);
    if (marks.length === 0) return props.itemBinding;
    if (props.itemBinding) {
      throw new TypeError(`${this.#description.name} takes ${marks[0][0]} or itemBinding, but not both`);
    }
    if (marks.some(([prop]) => this.#binding?.extras.get(prop) !== props[prop])) {
      this.#binding = new ItemBinding();
      for (const [prop] of marks) this.#binding.bindExtra(prop, props[prop]);
    }
    return this.#binding;
  }

  #create(slot: string, tag: string, mark: [prop: string, attribute: string] | undefined): HTMLTemplateElement {
    const template = portalTemplate(slot, tag, this.#description.slots[slot], this.#listener);
    if (mark) {
      template.setAttribute('when', `@{${mark[0]}(item, index)}`);
      template.setAttribute(mark[1], '');
    }
    return template;
  }
}
