import type { ReadonlyObservableList } from '../../src/collections/protocol.js';
import { findEnabled, navigate } from '../interaction/navigation.js';
import { Typeahead } from '../interaction/typeahead.js';

const PAGE = 10;

/** What the keys act on. */
export interface KeyTarget {
  readonly count: number;
  readonly list: ReadonlyObservableList<unknown> | undefined;
  readonly open: boolean;
  /** Whether the combobox is a text field, which has its own use for letters, Space, Home and End. */
  readonly editable: boolean;
  readonly multiple: boolean;
  /** The option that is highlighted, or while closed the one that is chosen. -1 for none. */
  readonly active: number;
  isEnabled(position: number): boolean;
  label(position: number): string;
  /** Opens, if need be, and highlights an option. */
  highlight(position: number): void;
  /** Chooses an option, unless it is -1. */
  pick(position: number): void;
  /** Closes. `cancels` says that what was typed is taken back. */
  close(cancels: boolean): void;
}

/** The keys of the ARIA combobox, select-only or editable. */
export class SpinnerKeys {
  readonly #typeahead = new Typeahead();

  /** Returns whether the key is used up. */
  handle(event: KeyboardEvent, box: KeyTarget): boolean {
    const { key, altKey } = event;
    const { open, active, count, editable, multiple } = box;
    if (editable && /^(?: |Home|End)$/.test(key)) return false;
    if (!editable && this.#typeahead.accept(event)) {
      const found = this.#typeahead.find(active, count, box.label, box.isEnabled, box.list);
      box.highlight(found < 0 ? active : found);
      return true;
    }
    if (event.ctrlKey || event.metaKey) return false;
    const isConfirmation = key === 'Enter' || key === ' ';
    const leaves = key === 'Tab' || (altKey && key === 'ArrowUp');
    if (open && (isConfirmation || leaves || key === 'Escape')) {
      if (isConfirmation || (leaves && !editable && !multiple)) box.pick(active);
      if (!isConfirmation || !multiple) box.close(key === 'Escape');
      return key !== 'Tab';
    }
    if (!open && (isConfirmation || /^(?:ArrowUp|ArrowDown|F4)$/.test(key))) {
      box.highlight(active < 0 ? findEnabled(box, 0, 1) : active);
      return true;
    }
    if (altKey || (!open && key.startsWith('Page'))) return false;
    const target = navigate({ ...box, keys: ['ArrowUp', 'ArrowDown'], page: PAGE }, key, active);
    if (target !== undefined) box.highlight(target);
    return target !== undefined;
  }
}
