import { css } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import type { Row } from '../../../../src/items/row.js';
import { prefersReducedMotion } from '../../../base/reduced-motion.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { Animator, stopIfRecycled } from './animator.js';

/** Animates inserts, removals and moves. */
export class ListAnimation implements ListFeature {
  static readonly order = 50;
  static readonly styles = css`
    .stage[data-animated]:not([data-flow]) ::slotted([data-row]) {
      display: block;
    }
  `;

  readonly #context: ListContext;
  /** Exists only during an update that is animated. */
  #animator: Animator | undefined;

  constructor(context: ListContext) {
    this.#context = context;
  }

  update(): void {
    this.#context.part('.stage').toggleAttribute('data-animated', !!this.#context.host.animated);
  }

  beforeRows({ changes, reloaded }: ItemsUpdate): void {
    const { host, repeater, layout, visible } = this.#context;
    this.#animator = undefined;
    if (changes.length === 0 || !host.animated || prefersReducedMotion()) return;
    const rows = repeater.onPage();
    const isFirstFill = reloaded && rows.length === 0;
    // A list that was hidden or out of the page has lost its scroll position, so its rows are not where they were seen.
    const wasAway = !layout().viewport.last && visible().last >= 0;
    if (!isFirstFill && !wasAway) this.#animator = new Animator(this.#context, rows);
  }

  decorate(row: Row): void {
    stopIfRecycled(row);
  }

  exit(row: Row): boolean {
    return !!this.#animator?.exit(row);
  }

  afterRows(): void {
    this.#animator?.play();
    this.#animator = undefined;
  }
}
