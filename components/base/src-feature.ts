import type { PropertyValues } from '@lit/reactive-element';
import type { LoadStatus } from '../../src/collections/protocol.js';
import { SrcLoader } from '../../src/loading/src-loader.js';
import type { CollectionContext, CollectionElement } from './collection-element.js';
import type { Feature } from './features.js';

/** Gives an element the items of the file at its `src`. */
export class SrcFeature implements Feature {
  readonly #host: CollectionElement;
  readonly #loader = new SrcLoader((items) => (this.#host.items = items));
  #started = false;

  constructor({ host }: CollectionContext) {
    this.#host = host;
  }

  update(changed: PropertyValues): void {
    const { src, itemsPath } = this.#host;
    if (!this.#started || changed.has('src') || changed.has('itemsPath')) void this.#loader.load(src, itemsPath);
    this.#started = true;
  }

  loadStatus(): LoadStatus | undefined {
    return this.#loader.status.value;
  }
}
