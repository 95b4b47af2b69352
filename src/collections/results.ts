import { computed, type ReadonlySignal } from '@preact/signals-core';
import { track } from '../observable/graph.js';

/** Something that has a tracked result. */
export interface Holder {
  /** As of the last `poll`. */
  value?: unknown;
  result?: ReadonlySignal<unknown>;
  group?: Group;
}

type Group = Set<Holder> & { poll?: ReadonlySignal<unknown> };

const GROUP_SIZE = 256;

/**
 * Finds the few results that have changed among many. A computation checks each of its sources when one of them
 * changes, so the results are read in groups, each a computation of its own.
 */
export class Results<H extends Holder> {
  /** Those whose value has changed, for the caller to empty. */
  changed: H[] = [];
  readonly #groups = new Set<Group>();
  #open: Group = new Set();

  /** Gives `holder` the result of `fn`, in place of any that it had. */
  set(holder: H, fn: () => unknown): void {
    this.delete(holder);
    holder.result = computed(fn);
    holder.value = holder.result.peek();
    if (this.#open.size >= GROUP_SIZE) this.#open = new Set();
    const group = (holder.group = this.#open.add(holder));
    group.poll = undefined;
    this.#groups.add(group);
  }

  delete(holder: H): void {
    const { group } = holder;
    if (!group?.delete(holder)) return;
    group.poll = undefined;
    if (!group.size) this.#groups.delete(group);
  }

  /** Updates the values, and tracks them all. */
  poll(): void {
    for (const group of this.#groups) {
      group.poll ??= computed(() => {
        for (const holder of group) {
          if (!Object.is(holder.value, (holder.value = holder.result!.value))) this.changed.push(holder as H);
        }
        return {};
      });
      track(group.poll);
    }
  }
}
