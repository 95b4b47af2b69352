import type { ItemsUpdate } from '../collections/items-update.js';

/**
 * What a program has asked to be chosen. It waits for the next update, in which new items may come with it.
 *
 * Frameworks and two-way bindings also set what is chosen already. Such a repeat must not stop the choice from following
 * its item through a change to the list, so it counts only if `items` is assigned in the same update.
 */
export class ChoiceRequest<T> {
  #pending: T | undefined;
  #repeat: T | undefined;

  /** What was asked for and has not been applied yet. */
  get pending(): T | undefined {
    return this.#pending;
  }

  /** `isRepeat` says that `value` is what the element reports as chosen now. */
  ask(value: T, isRepeat = false): void {
    if (isRepeat) this.#repeat = value;
    else this.#pending = value;
  }

  cancel(): void {
    this.#pending = undefined;
  }

  /** Call once in each update. Gives what is to be applied, if anything. */
  take({ reloaded }: ItemsUpdate): T | undefined {
    const value = this.#pending ?? (reloaded ? this.#repeat : undefined);
    this.#pending = this.#repeat = undefined;
    return value;
  }
}
