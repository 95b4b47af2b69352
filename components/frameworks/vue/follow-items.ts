import { isReactive, ReactiveEffect } from 'vue';
import type { ItemGetter } from '../../../src/items/item-getter.js';
import { labelOf } from '../../../src/items/item-label.js';
import type { Props } from '../description.js';

type Shown = readonly { item: unknown; index: number }[];
type Question = (item: unknown, index: number) => unknown;

/** Starting to iterate follows the whole of a reactive array or set, without reading any of it. */
export function followItems(items: unknown): unknown {
  return isReactive(items) && (Array.isArray(items) || items instanceof Set) && items.values();
}

/**
 * An element calls functions such as `itemEnabled` outside any render, where Vue does not see what they read.
 * The result calls them again for the items that are shown, and `onChange` follows what they read then.
 */
export function followAnswers(props: Props, hasLabels: boolean, onChange: () => void): (shown: Shown) => void {
  let ask: () => void;
  const effect = new ReactiveEffect(() => ask());
  effect.scheduler = onChange;
  const label: Question = (item, index) => labelOf(item, index, props.itemLabel as ItemGetter);
  return (shown) => {
    const questions = [props.itemEnabled, props.itemSticky, props.itemFullSpan, hasLabels && label].filter(Boolean);
    ask = (): void => (questions as Question[]).forEach((question) => askAbout(shown, question));
    effect.run();
  };
}

function askAbout(shown: Shown, question: Question): void {
  for (const { item, index } of shown) {
    try {
      if (item !== undefined) question(item, index);
    } catch {
      // The element has reported it.
    }
  }
}
