/** The user chose a sort in a table's header. Read it from the list's `sort`. */
export class SortChangeEvent extends Event {
  constructor() {
    super('sort-change', { bubbles: true });
  }
}

/** The user has resized a column. Read the widths from the list's `columnWidths`. */
export class ColumnResizeEvent extends Event {
  constructor() {
    super('column-resize', { bubbles: true });
  }
}

declare global {
  interface HTMLElementEventMap {
    'sort-change': SortChangeEvent;
    'column-resize': ColumnResizeEvent;
  }
}
