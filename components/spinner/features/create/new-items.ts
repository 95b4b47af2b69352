import type { ItemGetter } from '../../../../src/items/item-getter.js';
import { labelOf } from '../../../../src/items/item-label.js';
import { check, checkFunction } from '../../../../src/observable/errors.js';
import type { Entry } from '../../../../src/selection/choice.js';
import type { Wanted } from '../../../../src/selection/selection.js';
import { foldPhrase } from '../../../../src/text/fold.js';
import type { SpinnerContext } from '../../spinner-context.js';
import type { SelectFeature } from '../select/select-feature.js';
import { textItem } from './text-item.js';

/** Finds the item that a text stands for: one that is there already, or else a new one. Null is a refusal. */
export class NewItems {
  readonly #context: SpinnerContext;
  /** The chosen items by their folded labels, and the choice that they were read from. */
  #chosen: { of: readonly Entry[]; byLabel: Map<string, Entry> } | undefined;

  constructor(context: SpinnerContext) {
    this.#context = context;
  }

  /** Whether a text is the label of an item, or of a choice that is not among the items. */
  exists(text: string): boolean {
    return this.#context.search!.indexOfLabel(text) >= 0 || !!this.#chosenAs(text);
  }

  /** Call when the labels may have changed. */
  forgetLabels(): void {
    this.#chosen = undefined;
  }

  /** Gives an item, null, or a promise of either. It throws what `createItem` throws. */
  request(text: string): unknown {
    const { createItem } = this.#context.host;
    const existing = this.#existing(text);
    if (existing !== undefined) return existing && new Existing(existing);
    if (createItem != null) return checkFunction(createItem)(text);
    return this.#select ? text : textItem(this.#context, text);
  }

  /** Turns an answer to `request` into something to choose. It throws for an item that could not be shown or posted. */
  accept(answer: unknown): Wanted | null {
    if (answer instanceof Existing) return answer.wanted;
    if (answer == null || answer === false) return null;
    if (this.#select) return this.#acceptOption(this.#select, answer);
    const label = this.#labelOf(answer);
    const wanted = this.#wanted(answer);
    const expected = 'a new item with a label and a key, like the other items, from createItem';
    check(label.trim() && wanted.key != null, expected, answer);
    // `createItem` may have respelt the text. A key of its own tells an item apart from others with its label.
    const existing = wanted.key === answer ? this.#existing(label) : undefined;
    return existing === undefined ? wanted : existing;
  }

  /** The item for a key that a program has set. `createItem` is not asked, since it may write to a server. */
  standIn(key: unknown): Entry | undefined {
    const { getKey } = this.#context.choice.selection.source;
    if (key == null || this.#select) return undefined;
    if (Object(key) === key) return getKey ? undefined : { key, item: key, index: -1 };
    const item = textItem(this.#context, String(key), key);
    try {
      const hasThatKey = String(getKey ? getKey(item, -1) : item) === String(key);
      return hasThatKey && this.#labelOf(item).trim() ? { key, item, index: -1 } : undefined;
    } catch {
      // The page's functions expect its own kind of item, so the key waits for one.
      return undefined;
    }
  }

  get #select(): SelectFeature | undefined {
    return this.#context.children;
  }

  #acceptOption(select: SelectFeature, answer: unknown): Wanted | null {
    const label = labelOf(answer, -1, undefined);
    check(label.trim(), 'a text, or an object with a label, from createItem', answer);
    const existing = this.#existing(label);
    if (existing !== undefined) return existing;
    const { value = label } = answer as { value?: unknown };
    return this.#wanted(select.addOption(label, String(value)));
  }

  #labelOf(item: unknown): string {
    return labelOf(item, -1, this.#context.host.itemLabel as ItemGetter);
  }

  #wanted(item: unknown): Wanted {
    return { key: this.#context.choice.selection.source.findKey(item), item };
  }

  /** Gives null for an item that is disabled, and undefined if there is none. */
  #existing(text: string): Wanted | null | undefined {
    const { search, choice } = this.#context;
    const chosen = this.#chosenAs(text);
    const index = search!.indexOfLabel(text);
    // Of "Sao" and "São", one may be chosen and the other meant.
    if (index < 0 || (chosen && chosen.index < 0)) return chosen;
    const { source } = choice.selection;
    const item = source.at(index);
    return choice.has(index) || this.#isEnabled(item, index) ? { key: source.keyOf(item, index), item } : null;
  }

  /** An item that the query has hidden has no position, by which the drop-down could be asked. */
  #isEnabled(item: unknown, index: number): boolean {
    const { host, repeater, search, dropDown } = this.#context;
    const position = search!.positionOf(index) ?? index;
    if (position >= 0) return dropDown.isEnabled(position);
    return host.itemEnabled ? host.itemEnabled(item, index) : repeater.chooser.isEnabled(item, index);
  }

  #chosenAs(text: string): Entry | undefined {
    const { chosen, label } = this.#context;
    if (this.#chosen?.of !== chosen) {
      const byLabel = new Map(chosen.map((each) => [foldPhrase(label(each.item, each.index)), each]));
      this.#chosen = { of: chosen, byLabel };
    }
    return this.#chosen.byLabel.get(foldPhrase(text));
  }
}

/** Tells an item that was there already from whatever `createItem` may give. */
class Existing {
  constructor(readonly wanted: Wanted) {}
}
