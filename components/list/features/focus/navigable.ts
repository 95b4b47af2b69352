import type { Row } from '../../../../src/items/row.js';
import { arrowKeys, type Navigable } from '../../../interaction/navigation.js';
import { rectOf } from '../../../scrolling/row-layout.js';
import type { ListContext } from '../../list-feature.js';

/** The list as the arrow keys see it from a row. Lines are found by looking, so the page's own grids work too. */
export function navigableFrom(row: Row, { host, repeater, layout, visible, isEnabled }: ListContext): Navigable {
  const { horizontal, reverse } = layout().viewport;
  const { rows, source } = repeater;
  const across = (other: Row): [number, number] => {
    const known = layout().extentAcross?.(other);
    if (known) return known;
    const { left, right, top, bottom } = rectOf(other);
    return horizontal ? [top, bottom] : [left, right];
  };
  const [near, far] = across(row);
  const inLane = (other: Row): boolean => {
    const [start, end] = across(other);
    return start < far - 1 && end > near + 1;
  };
  const at = rows.indexOf(row);
  const lanes = layout().spans;
  const grid = lanes > 1 || [rows[at - 1], rows[at + 1]].some((other) => other && !inLane(other));
  const { first, last } = visible();
  return {
    count: source.length,
    isEnabled,
    page: Math.max(1, last - first + 1 - lanes),
    keys: arrowKeys(host, horizontal, reverse),
    crossKeys: grid ? arrowKeys(host, !horizontal) : undefined,
    lineStep: !grid
      ? undefined
      : (index, direction) => {
          let i = rows.findIndex((other) => other.index === index);
          for (let next = index + direction; i >= 0 && rows[(i += direction)]?.index === next; next += direction) {
            if (inLane(rows[i])) return next;
          }
          return lanes > 1 ? index + direction * lanes : -1;
        },
  };
}
