import type { Printer } from './description.js';
import { tableBoxTag } from './table-boxes.js';

const TABLE = { tableLayout: 'fixed', width: '100%', borderSpacing: '0' };

/** What was printed for a slot, once or for each item, and the values that the first of those saw. */
export interface PrintedSlot {
  name: string;
  values: unknown[];
  contents: unknown[];
}

/** A `<table>` that the HTML parser leaves as it is, whether the slots gave cells, rows or whole parts. */
export function printTable(
  { element, fragment, withRootTypes }: Printer,
  slots: readonly PrintedSlot[],
  notice: unknown,
): unknown {
  const printSlot = ({ name, values, contents }: PrintedSlot): unknown =>
    withRootTypes(name, values, (types) => {
      const tag = tableBoxTag(name, types);
      if (tag === 'table') return fragment(...contents);
      const rows = tag === 'tr' ? contents.map((cells) => element('tr', {}, cells)) : contents;
      return element(name === 'header' ? 'thead' : 'tbody', {}, ...rows);
    });
  const caption = notice && element('caption', { style: { captionSide: 'bottom' } }, notice);
  return element(
    'table',
    { style: TABLE },
    caption,
    ...slots.filter(({ contents }) => contents[0] !== undefined).map(printSlot),
  );
}
