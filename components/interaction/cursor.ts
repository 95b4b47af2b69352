import type { ListChange, ReadonlyObservableList } from '../../src/collections/protocol.js';
import { mapPlace, mapThrough } from '../../src/geometry/map-index.js';
import type { Pattern } from '../patterns/pattern.js';
import { findEnabled, navigate, type Navigable } from './navigation.js';
import { Typeahead } from './typeahead.js';

/** The rows that a cursor moves among. */
export interface CursorRows extends Navigable {
  readonly list: ReadonlyObservableList<unknown> | undefined;
  /** Gives the text that typeahead looks at. Undefined where letters have another use, as in a text field. */
  readonly label: ((index: number) => string) | undefined;
}

/** Where a key leads. `row` is -1 for typed letters that no label starts with. */
export interface Move {
  row: number;
  isTyped: boolean;
}

/** The row that the keyboard is at, in a list or in a spinner's popup, and the keys that move it. */
export class Cursor {
  /** An index, or -1 for none. */
  row = -1;
  readonly #pattern: () => Pattern;
  readonly #typeahead = new Typeahead();

  /** `pattern` gives the active pattern, which says what rows the cursor passes over. */
  constructor(pattern: () => Pattern) {
    this.#pattern = pattern;
  }

  /** Where a key leads from a row. Undefined if it moves no cursor. Call it for every key, since some end a typed word. */
  moveFor(event: KeyboardEvent, from: number, rows: CursorRows): Move | undefined {
    const items = this.#withoutHeaders(rows);
    const { label, count, isEnabled, list } = items;
    if (label && this.#typeahead.accept(event)) {
      return { row: this.#typeahead.find(from, count, label, isEnabled, list), isTyped: true };
    }
    const row = event.altKey ? undefined : navigate(items, event.key, from);
    return row === undefined ? row : { row, isTyped: false };
  }

  /** Stays with its item, which is at `next` after the changes. If that has left, it goes to a neighbour. */
  follow(
    changes: readonly ListChange<unknown>[],
    rows: Pick<Navigable, 'count' | 'isEnabled'>,
    next = mapThrough(this.row, changes),
  ): void {
    if (this.row < 0 || next >= 0) return void (this.row = next);
    const items = this.#withoutHeaders(rows);
    const after = findEnabled(items, mapPlace(this.row, changes), 1);
    this.row = after < 0 ? findEnabled(items, items.count - 1, -1) : after;
  }

  #withoutHeaders<Rows extends Pick<Navigable, 'count' | 'isEnabled'>>(rows: Rows): Rows {
    const pattern = this.#pattern();
    return { ...rows, count: rows.count, isEnabled: (index) => rows.isEnabled(index) && !pattern.isHeader(index) };
  }
}
