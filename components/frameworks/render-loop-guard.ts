import { warnOnce } from '../warnings/warn-once.js';

/** No working program answers a change with new items this often in one task. */
const MAX_ROUNDS = 25;

/**
 * Without `itemKey`, items that are made in each render give a pager a new current item each time. If the application
 * keeps that in its state it renders again, and so on in microtasks, which would freeze the page.
 */
export class RenderLoopGuard {
  readonly #componentName: string;
  #items: unknown;
  #rounds = 0;

  constructor(componentName: string) {
    this.#componentName = componentName;
  }

  /** Call before reporting a change that the element made by itself. Returns whether to keep it back. */
  isLooping(items: unknown): boolean {
    if (items === this.#items) return false;
    this.#items = items;
    if (this.#rounds++ === 0) setTimeout(() => (this.#rounds = 0));
    if (this.#rounds <= MAX_ROUNDS) return false;
    warnOnce(
      this,
      `${this.#componentName} gets new items whenever it reports its choice, so it would render for ever. ` +
        'Give it an itemKey, or make the items outside the render.',
    );
    return true;
  }
}
