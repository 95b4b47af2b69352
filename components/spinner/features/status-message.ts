import { css } from '@lit/reactive-element';
import { createElement } from '../../base/create-element.js';
import type { SpinnerContext } from '../spinner-context.js';
import type { SpinnerFeature } from '../spinner-feature.js';
import { Words } from './words.js';

type State = 'loading' | 'error' | 'empty';

/** Says in the popup why there is nothing to choose, where no template does, and lets the user retry a failed load. */
export class StatusMessage implements SpinnerFeature {
  static readonly order = 30;
  static readonly styles = css`
    /* Loading and failure are seen even under a long list of older options. */
    .status,
    :is(:host([searchable]) .popup, .stale) :is(slot[name='loading'], slot[name='error']) {
      display: block;
      position: sticky;
      z-index: 2;
      bottom: 0;
      background: var(--_surface);
    }
    .message {
      padding: var(--_pad) 0.75em;
      color: color-mix(in srgb, currentColor 70%, transparent);
    }
    .retry {
      margin: 0 0.75em calc(2 * var(--_pad));
      font: inherit;
    }
  `;

  readonly #context: SpinnerContext;
  readonly #words: Words;
  readonly #text = createElement('div', { class: 'message', part: 'message' });
  /** It is no tab stop, since the focus stays in the control, where Enter does the same. */
  readonly #retry = createElement('button', { class: 'retry', part: 'retry', type: 'button', tabindex: -1 });
  readonly #box = createElement('div', { class: 'status', hidden: '' }, this.#text, this.#retry);
  /** What the live region was last given from here. */
  #spoken = '';

  constructor(context: SpinnerContext) {
    this.#context = context;
    this.#words = context.features.use(Words);
    this.#retry.addEventListener('click', () => context.status.load?.retry());
  }

  /** The name of the status template that is due. */
  get state(): State | undefined {
    const { status, repeater } = this.#context;
    const state = status.load?.state ?? 'idle';
    return state !== 'idle' ? state : repeater.source.length === 0 ? 'empty' : undefined;
  }

  get addsContent(): boolean {
    return !!this.#name;
  }

  updateControl(): void {
    if (!this.#box.parentNode) this.#context.part('slot[name=empty]').before(this.#box);
  }

  statusChanged(): void {
    const { host, query } = this.#context;
    const name = this.#name;
    const text = name ? this.#words.get(name) : '';
    this.#box.hidden = !name;
    this.#text.textContent = text;
    this.#retry.hidden = name !== 'error';
    this.#retry.textContent = this.#words.get('retry');
    // With a query, the search announces its outcome.
    const spoken = host.open && !query && (name === 'loading' || name === 'error') ? text : '';
    if (spoken !== this.#spoken) this.#words.announce((this.#spoken = spoken));
  }

  onKey({ key, target }: KeyboardEvent): boolean {
    const { host, status, dropDown, combobox } = this.#context;
    const choosesNothing = key === 'Enter' && host.open && target === combobox.element && dropDown.active < 0;
    if (!choosesNothing || this.state !== 'error') return false;
    status.load!.retry();
    return true;
  }

  /** The string that is shown for want of the status template that is due. */
  get #name(): State | 'prompt' | undefined {
    const { host, status, features, dropDown, query } = this.#context;
    const { state } = this;
    if (!state || status.shown.has(state)) return undefined;
    if (state === 'empty' && features.named['spinner-create']?.isOffered) return undefined;
    const awaitsText = (host.filter === 'none' || host.creatable) && !query;
    if (host.searchable) return state === 'empty' && awaitsText ? 'prompt' : state;
    return state === 'error' || (state === 'loading' && dropDown.count === 0) ? state : undefined;
  }
}
