import { fullLength } from '../../src/collections/protocol.js';
import type { ItemSource } from '../../src/items/item-source.js';
import type { Repeater } from '../../src/items/repeater.js';
import type { Row } from '../../src/items/row.js';
import type { Attributes, Give, Pattern } from './pattern.js';

/** What a pattern knows of the rows. */
export interface PatternContext {
  readonly repeater: Repeater;
  layout(): { virtual: boolean };
}

/** The repeaters that have a row for each item, and whose rows say that more are to come. */
const openEnded = new WeakSet<Repeater>();

/** The value for `aria-setsize`, which is -1 while the end is not known. */
export function setSize({ list, length }: ItemSource, uncounted = 0): number {
  const full = fullLength(list, length);
  return full < 0 ? full : full - uncounted;
}

/** The ARIA list. */
export class ListPattern<Context extends PatternContext = PatternContext> implements Pattern {
  readonly container = '.rows';

  constructor(protected readonly context: Context) {}

  collection(): Attributes {
    return { role: 'list' };
  }

  roleOf(_row: Row): string {
    return 'listitem';
  }

  isHeader(_index: number, _row?: Row): boolean {
    return false;
  }

  describeRows(give: Give): void {
    const { repeater, layout } = this.context;
    const { rows, source } = repeater;
    const size = setSize(source);
    const isOpen = size !== source.length;
    // Only some rows exist in a virtual layout, so each says where it is.
    if (layout().virtual) {
      for (const { box, index } of rows) give(box, { 'aria-posinset': index + 1, 'aria-setsize': size });
      return;
    }
    // Where every item has a row, the browser counts them itself, and is wrong only while more are to come.
    if (isOpen) openEnded.add(repeater);
    else if (!openEnded.delete(repeater)) return;
    for (const row of rows) give(row.box, { 'aria-setsize': isOpen && !this.isHeader(row.index, row) ? size : null });
  }
}
