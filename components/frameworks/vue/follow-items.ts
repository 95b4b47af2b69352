import { isReactive, onScopeDispose, watch } from 'vue';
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
  let stop: (() => void) | undefined;
  let hasEnded = false;
  onScopeDispose(() => {
    hasEnded = true;
    stop?.();
  });
  const label: Question = (item, index) => labelOf(item, index, props.itemLabel as ItemGetter);
  return (shown) => {
    stop?.();
    const questions = [props.itemEnabled, props.itemSticky, props.itemFullSpan, hasLabels && label].filter(Boolean);
    if (hasEnded || questions.length === 0) return;
    // Its result is a new array each time, so any change of what it read counts. The element then updates, and calls
    // this again. A watcher that waited for Vue's next tick could be replaced before it had told of the change.
    const ask = (): unknown => (questions as Question[]).map((question) => askAbout(shown, question));
    stop = watch(ask, onChange, { flush: 'sync', once: true });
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
