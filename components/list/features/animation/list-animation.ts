import { css } from '@lit/reactive-element';
import type { ItemsUpdate } from '../../../../src/collections/items-update.js';
import type { Row } from '../../../../src/items/row.js';
import { prefersReducedMotion } from '../../../base/reduced-motion.js';
import type { ListContext, ListFeature } from '../../list-feature.js';
import { Animator } from './animator.js';

/** Animates inserts, removals and moves. */
export class ListAnimation implements ListFeature {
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
    const { host, repeater } = this.#context;
    this.#animator = undefined;
    if (changes.length === 0 || !host.animated || prefersReducedMotion()) return;
    const rows = repeater.onPage();
    const isFirstFill = reloaded && rows.length === 0;
    if (!isFirstFill) this.#animator = new Animator(this.#context, rows);
  }

  exit(row: Row): boolean {
    return !!this.#animator?.exit(row);
  }

  afterRows(): void {
    this.#animator?.play();
    this.#animator = undefined;
  }
}
