import type { PropertyValues } from '@lit/reactive-element';
import type { LoadStatus } from '../../src/collections/protocol.js';
import { SrcLoader } from '../../src/loading/src-loader.js';
import type { CollectionContext, CollectionElement } from './collection-element.js';
import type { Feature } from './features.js';

/** Gives an element the items of the file at its `src`. */
export class SrcFeature implements Feature {
  static readonly order = 10;
  /** Whether the items were there before the present `src`, which has not given its own yet. */
  hasStaleItems = false;
  readonly #host: CollectionElement;
  readonly #loader = new SrcLoader((items) => (this.#host.items = items));
  #started = false;

  constructor({ host }: CollectionContext) {
    this.#host = host;
  }

  update(changed: PropertyValues): void {
    const { src, itemsPath } = this.#host;
    if (!this.#started || changed.has('src') || changed.has('itemsPath')) {
      this.hasStaleItems = !!src;
      void this.#loader.load(src, itemsPath);
    }
    if (changed.has('items')) this.hasStaleItems = false;
    this.#started = true;
  }

  loadStatus(): LoadStatus | undefined {
    return this.#loader.status.value;
  }
}
