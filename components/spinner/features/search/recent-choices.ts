import type { Entry } from '../../../../src/selection/choice.js';
import { asText } from '../../choice-rules.js';

/** This many items that are no longer chosen are remembered. */
const CAPACITY = 1000;

/** The items that have been chosen, for a reset or an undo that names only their keys when the results lack them. */
export class RecentChoices {
  readonly #byKey = new Map<unknown, Entry>();
  #noted: readonly Entry[] | undefined;

  note(chosen: readonly Entry[]): void {
    if (chosen === this.#noted) return;
    this.#noted = chosen;
    if (this.#byKey.size > CAPACITY + chosen.length) this.#byKey.clear();
    for (const entry of chosen) this.#byKey.set(asText(entry.key), entry);
  }

  recall(key: unknown): Entry | undefined {
    return this.#byKey.get(asText(key));
  }
}
