import { css } from '@lit/reactive-element';
import { findEnabled } from '../../../interaction/navigation.js';
import type { ListContext, ListFeature } from '../../list-feature.js';

interface Request {
  readonly index: number;
  /** Aborts when the request is met, or the user has turned to something else. */
  readonly waiting: AbortController;
  /** The row that the view was last sent to. */
  scrolledTo?: number;
}

/** `focusIndex`. While the list is too short, the last row has the focus, which makes a paged list load on. */
export class IndexFocus implements ListFeature {
  static readonly order = 65;
  static readonly styles = css`
    .stage:not([data-flow]) ::slotted([data-row][tabindex]) {
      display: block;
    }
  `;

  readonly #context: ListContext;
  #request: Request | undefined;

  constructor(context: ListContext) {
    this.#context = context;
  }

  request(index: number): void {
    const { host, features } = this.#context;
    this.#end();
    const waiting = new AbortController();
    const options = { capture: true, passive: true, signal: waiting.signal };
    const page = host.ownerDocument;
    for (const type of ['keydown', 'pointerdown', 'wheel']) page.addEventListener(type, () => this.#end(), options);
    page.addEventListener('focusin', () => host.matches(':focus-within') || this.#end(), options);
    this.#request = { index, waiting };
    features.named['scroll-state']?.cancel();
    host.requestUpdate();
  }

  keptIndexes(): number[] {
    return [this.#target];
  }

  afterRows(): void {
    const { host, repeater, layout } = this.#context;
    const request = this.#request;
    const row = request && !host.isUpdatePending && repeater.rowAt(this.#target);
    if (!row) return;
    const { index, box } = row;
    const isLastChance = index >= request.index || request.index === Infinity;
    if (isLastChance && !repeater.source.isPlaceholder(index)) this.#end();
    if (request.scrolledTo !== index) void layout().scrollTo((request.scrolledTo = index), { align: 'nearest' });
    if (!box.hasAttribute('tabindex')) {
      // Rows take no focus in this list, so this one does only for as long as it has it.
      box.tabIndex = -1;
      box.addEventListener('blur', () => box.removeAttribute('tabindex'), { once: true });
    }
    box.focus({ preventScroll: true });
  }

  stop(): void {
    this.#end();
  }

  /** The row to focus for now, or -1. A group's header stands for its first option. */
  get #target(): number {
    if (!this.#request) return -1;
    const { repeater, pattern } = this.#context;
    const rows = { count: repeater.source.length, isEnabled: (index: number) => !pattern().isHeader(index) };
    const index = Math.min(this.#request.index, rows.count - 1);
    const after = findEnabled(rows, index, 1);
    return after < 0 ? findEnabled(rows, index, -1) : after;
  }

  #end(): void {
    this.#request?.waiting.abort();
    this.#request = undefined;
  }
}
