import { css } from '@lit/reactive-element';
import type { Entry } from '../../../src/selection/choice.js';
import { visuallyHidden } from '../../base/visually-hidden.styles.js';
import type { SpinnerContext } from '../spinner-context.js';
import type { SpinnerFeature } from '../spinner-feature.js';
import type { SpinnerStrings } from '../spinner-strings.js';

/** A screen reader is told this many of the chosen items by name. */
const SPOKEN_LABELS = 20;

const DEFAULT_STRINGS: Required<SpinnerStrings> = {
  clear: 'Clear',
  prompt: 'Type to search',
  empty: 'No results',
  loading: 'Loading…',
  error: 'The results could not be loaded',
  retry: 'Retry',
  results: (count) => (count === 1 ? '1 result' : `${count} results`),
  more: (count) => `+${count}`,
  expand: (count) => `Show ${count} more`,
  collapse: 'Show fewer',
  create: (text) => `Add “${text}”`,
  creating: (text) => `Adding ${text}…`,
  refused: (text) => `${text} could not be added`,
  remove: (label) => `Remove ${label}`,
  added: (label) => `${label} added`,
  removed: (label) => `${label} removed`,
};

/** What the features build on to show and speak words: the `strings`, and the live region. */
export class Words implements SpinnerFeature {
  static readonly order = 20;
  static readonly styles = css`
    .announcer,
    .spoken {
      ${visuallyHidden}
      position: fixed;
    }
  `;

  readonly #context: SpinnerContext;

  constructor(context: SpinnerContext) {
    this.#context = context;
  }

  /** `detail` is the count or the label, for the strings that are functions. */
  get(name: keyof SpinnerStrings, detail?: number | string): string {
    const { host, repeater } = this.#context;
    const read = (strings: Partial<SpinnerStrings> | null | undefined): string | undefined => {
      const entry = strings?.[name];
      return typeof entry === 'function' ? entry.call(strings, detail as never) : entry;
    };
    const usual = name === 'prompt' && host.creatable ? { prompt: 'Type to add' } : DEFAULT_STRINGS;
    return repeater.owner.guard(`strings.${name}`, () => read(host.strings)) ?? read(usual)!;
  }

  /** The labels of chosen items as one text. Of very many, the rest are counted. */
  list(chosen: readonly Entry[]): string {
    const labels = chosen.slice(0, SPOKEN_LABELS).map(({ item, index }) => this.#context.label(item, index));
    if (chosen.length > labels.length) labels.push(this.get('more', chosen.length - labels.length));
    return labels.join(', ');
  }

  announce(text: string): void {
    this.#context.part('.announcer').textContent = text;
  }

  /** Old words must not be spoken again when the element returns. */
  stop(): void {
    this.announce('');
  }
}
