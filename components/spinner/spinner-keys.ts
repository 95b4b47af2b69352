import type { ReadonlyObservableList } from '../../src/collections/protocol.js';
import { findEnabled, navigate } from '../interaction/navigation.js';
import { Typeahead } from '../interaction/typeahead.js';

const PAGE = 10;

/** What the keys act on. */
export interface Combobox {
  readonly count: number;
  readonly list: ReadonlyObservableList<unknown> | undefined;
  readonly open: boolean;
  /** The option that is highlighted, or while closed the one that is chosen. -1 for none. */
  readonly active: number;
  isEnabled(index: number): boolean;
  label(index: number): string;
  /** Opens, if need be, and highlights an option. */
  highlight(index: number): void;
  /** Chooses an option, unless it is -1, and closes. */
  commit(index: number): void;
}

/** The keys of the ARIA select-only combobox. */
export class SpinnerKeys {
  readonly #typeahead = new Typeahead();

  /** Returns whether the key is used up. */
  handle(event: KeyboardEvent, box: Combobox): boolean {
    const { key, altKey } = event;
    const { open, active, count } = box;
    if (this.#typeahead.accept(event)) {
      const found = this.#typeahead.find(active, count, box.label, box.isEnabled, box.list);
      box.highlight(found < 0 ? active : found);
      return true;
    }
    if (event.ctrlKey || event.metaKey) return false;
    if (open && (/^(?:Enter| |Tab|Escape)$/.test(key) || (altKey && key === 'ArrowUp'))) {
      box.commit(key === 'Escape' ? -1 : active);
      return key !== 'Tab';
    }
    if (!open && /^(?:Enter| |ArrowUp|ArrowDown|F4)$/.test(key)) {
      box.highlight(active < 0 ? findEnabled(box, 0, 1) : active);
      return true;
    }
    if (altKey || (!open && key.startsWith('Page'))) return false;
    const target = navigate({ ...box, keys: ['ArrowUp', 'ArrowDown'], page: PAGE }, key, active);
    if (target !== undefined) box.highlight(target);
    return target !== undefined;
  }
}
