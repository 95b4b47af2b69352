import { ExpressionError } from '../expression/error.js';
import { messageOf } from '../observable/errors.js';
import { onDemand } from './on-demand.js';
import { supplied } from './supplied.js';

/** Bounds the memory spent on "report once" when every row fails in its own words. */
const REMEMBERED_FAULTS = 1000;

/** What a tree of bindings belongs to: an element, or one call of `inflate`. It reports the tree's faults. */
export class Owner {
  readonly #reported = new Set<string>();

  /**
   * Without an `element` there is no disconnection to end the tree's subscriptions. `isOutdated` says whether the
   * element has an update due, which may remove rows.
   */
  constructor(
    readonly element?: Element,
    readonly isOutdated?: () => boolean,
  ) {}

  /** Sends a fault to `reportError`, unless the same words were sent before. `where` quotes the binding. */
  report(error: unknown, where: string, tag = 'template'): void {
    if (this.element && onDemand.takesOverFault?.(this.element, error)) return;
    const { problem, hint } = error instanceof ExpressionError ? error : { problem: messageOf(error), hint: '' };
    const message = `${problem} in ${where} (<${this.element?.localName ?? tag}>). ${hint ?? ''}`.trim();
    if (this.#reported.has(message)) return;
    if (this.#reported.size === REMEMBERED_FAULTS) this.#reported.clear();
    this.#reported.add(message);
    supplied(globalThis).reportError(new Error(message, { cause: error }));
  }

  /** Runs a user's code. A throw is reported, and gives undefined. */
  guard<T>(where: string, action: () => T): T | undefined {
    try {
      return action();
    } catch (error) {
      this.report(error, where);
      return undefined;
    }
  }
}
