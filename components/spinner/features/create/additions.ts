import type { Wanted } from '../../../../src/selection/selection.js';
import type { Owner } from '../../../../src/template/owner.js';
import { foldPhrase } from '../../../../src/text/fold.js';
import type { NewItems } from './new-items.js';

interface Addition {
  readonly text: string;
  isAnswered: boolean;
  answer?: unknown;
}

/** What became of some texts. */
export interface Outcome {
  readonly accepted: Wanted[];
  readonly refused: string[];
}

/** The texts that the user has entered and that are not chosen yet. They leave in the order in which they came. */
export class Additions {
  readonly #items: NewItems;
  readonly #owner: Owner;
  readonly #onAnswer: () => void;
  /** By their folded text. */
  readonly #waiting = new Map<string, Addition>();

  /** `onAnswer` is called when a promise has settled. */
  constructor(items: NewItems, owner: Owner, onAnswer: () => void) {
    this.#items = items;
    this.#owner = owner;
    this.#onAnswer = onAnswer;
  }

  get texts(): string[] {
    return [...this.#waiting.values()].map(({ text }) => text);
  }

  /** Passes over a text that is blank, or waiting already. */
  add(text: string): void {
    const phrase = foldPhrase(text);
    if (!phrase || this.#waiting.has(phrase)) return;
    const answer = this.#owner.guard('createItem', () => this.#items.request(text));
    const isPromise = typeof (answer as PromiseLike<unknown> | undefined)?.then === 'function';
    const addition: Addition = { text, isAnswered: !isPromise, answer };
    this.#waiting.set(phrase, addition);
    if (isPromise) void this.#await(addition);
  }

  /** Takes out the texts that are answered, up to the first that is not. */
  takeAnswered(): Outcome {
    const outcome: Outcome = { accepted: [], refused: [] };
    for (const [phrase, { text, isAnswered, answer }] of this.#waiting) {
      if (!isAnswered) break;
      this.#waiting.delete(phrase);
      const wanted = this.#owner.guard('createItem', () => this.#items.accept(answer));
      if (wanted) outcome.accepted.push(wanted);
      else outcome.refused.push(text);
    }
    return outcome;
  }

  cancel(): void {
    this.#waiting.clear();
  }

  async #await(addition: Addition): Promise<void> {
    try {
      addition.answer = await addition.answer;
    } catch (error) {
      addition.answer = null;
      this.#owner.report(error, 'createItem');
    }
    addition.isAnswered = true;
    this.#onAnswer();
  }
}
