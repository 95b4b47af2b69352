import { windowOf } from '../../../base/window-of.js';
import { hearWrites } from './heard-writes.js';
import type { OptionList } from './option-list.js';
import { SAVED_CHOICE } from './saved-choice.js';

const EVERYTHING: MutationObserverInit = { subtree: true, childList: true, characterData: true, attributes: true };

/** Calls `onChange` whenever the options, or which of them are selected, may have changed. */
export class SelectWatcher {
  readonly #host: HTMLElement;
  readonly #onChange: () => void;
  readonly #observer: MutationObserver;
  #listening: AbortController | undefined;
  #stopHearing: (() => void) | undefined;
  #wasEdited = false;

  constructor(host: HTMLElement, onChange: () => void) {
    this.#host = host;
    this.#onChange = onChange;
    this.#observer = new MutationObserver((records) => {
      this.#note(records);
      onChange();
    });
  }

  get isWatching(): boolean {
    return !!this.#listening;
  }

  /** Watches these children and no others. The signal is aborted when that ends. */
  watch(children: readonly Element[]): AbortSignal {
    this.stop();
    const host = this.#host;
    const { signal } = (this.#listening = new AbortController());
    const options = { capture: true, signal };
    for (const child of children) this.#observer.observe(child, EVERYTHING);
    // A morph strips this attribute, and may have selected other options without a trace.
    this.#observer.observe(host, { attributeFilter: [SAVED_CHOICE] });
    const onEvent = ({ target }: Event): void => {
      if (target !== host) this.#onChange();
    };
    for (const type of ['input', 'change']) host.addEventListener(type, onEvent, options);
    // A form resets its controls after its event, and a browser may restore them for Back after the page's.
    const onNextTask = (): void => void setTimeout(this.#onChange);
    host.getRootNode().addEventListener('reset', onNextTask, options);
    windowOf(host).addEventListener('pageshow', onNextTask, options);
    return signal;
  }

  /** Hears of scripts that select among these options, and no others. */
  hear({ select, all }: OptionList): void {
    this.#stopHearing?.();
    this.#stopHearing = hearWrites([select ?? [], all.map(({ option }) => option)].flat(), this.#onChange);
  }

  /** Whether anything in the children was edited since this was last asked. */
  consumeEdited(): boolean {
    this.#note(this.#observer.takeRecords());
    const wasEdited = this.#wasEdited;
    this.#wasEdited = false;
    return wasEdited;
  }

  stop(): void {
    this.#observer.disconnect();
    this.#listening?.abort();
    this.#stopHearing?.();
    this.#listening = this.#stopHearing = undefined;
  }

  #note(records: readonly MutationRecord[]): void {
    this.#wasEdited ||= records.some(({ target }) => target !== this.#host);
  }
}
