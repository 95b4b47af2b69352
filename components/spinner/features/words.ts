import { css } from '@lit/reactive-element';
import { createElement } from '../../base/create-element.js';
import type { SpinnerContext } from '../spinner-context.js';
import type { SpinnerFeature } from '../spinner-feature.js';
import type { SpinnerStrings } from '../spinner-strings.js';

const DEFAULT_STRINGS: SpinnerStrings = {
  clear: 'Clear',
  prompt: 'Type to search',
  empty: 'No results',
  loading: 'Loading…',
  error: 'The results could not be loaded',
  results: (count) => (count === 1 ? '1 result' : `${count} results`),
  more: (count) => `+${count}`,
  remove: (label) => `Remove ${label}`,
  added: (label) => `${label} added`,
  removed: (label) => `${label} removed`,
};

/** What the features build on to show and speak words: the `strings`, and a live region. */
export class Words implements SpinnerFeature {
  static readonly styles = css`
    .spoken {
      position: fixed;
      width: 1px;
      height: 1px;
      overflow: hidden;
      clip-path: inset(50%);
      white-space: nowrap;
    }
  `;

  readonly #context: SpinnerContext;
  readonly #region = createElement('div', { class: 'spoken', role: 'status' });

  constructor(context: SpinnerContext) {
    this.#context = context;
  }

  updateControl(): void {
    if (!this.#region.parentNode) this.#context.part('.popup').after(this.#region);
  }

  /** `detail` is the count or the label, for the strings that are functions. */
  get(name: keyof SpinnerStrings, detail?: number | string): string {
    const { host, repeater } = this.#context;
    const read = (strings: Partial<SpinnerStrings> | null | undefined): string | undefined => {
      const entry = strings?.[name];
      return typeof entry === 'function' ? entry.call(strings, detail as never) : entry;
    };
    return repeater.owner.guard(`strings.${name}`, () => read(host.strings)) ?? read(DEFAULT_STRINGS)!;
  }

  announce(text: string): void {
    this.#region.textContent = text;
  }
}
