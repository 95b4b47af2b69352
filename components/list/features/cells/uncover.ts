import { parentOf } from '../../../../src/items/placement.js';
import { supplied } from '../../../../src/template/supplied.js';
import { pageOf } from '../../../scrolling/viewport/find-scroller.js';
import type { ListContext } from '../../list-feature.js';
import { cellsOf, statusLines, type Cell } from './table-lines.js';

/** Scrolls a cell into view, and out from under whatever sticks. Only something stuck can overlap a cell of its table. */
export function uncover(cell: Cell, { host, repeater, layout }: ListContext): void {
  supplied(cell).scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
  const own = cell.getBoundingClientRect();
  const cells = cellsOf(cell.parentElement!);
  const isStuck = (other: Cell): boolean => {
    const { position, left, right } = getComputedStyle(other);
    return position === 'sticky' && (left !== 'auto' || right !== 'auto');
  };
  const isRightToLeft = getComputedStyle(host).direction === 'rtl';
  let [fromLeft, fromRight] = [0, 0];
  for (const other of isStuck(cell) ? [] : cells.filter(isStuck)) {
    const { left, right } = other.getBoundingClientRect();
    const isOnLeft = cells.indexOf(other) < cells.indexOf(cell) !== isRightToLeft;
    if (isOnLeft) fromLeft = Math.max(fromLeft, right - own.left);
    else fromRight = Math.max(fromRight, own.right - left);
  }
  const sideways = fromLeft > 0.5 ? -fromLeft : fromRight;
  if (Math.abs(sideways) > 0.5) sidewaysScroller(host).scrollBy({ left: Math.round(sideways), behavior: 'instant' });

  if (!repeater.rowOf(cell)) return;
  const edgeOf = (line: Element | undefined): DOMRect | undefined => line && cellsOf(line)[0].getBoundingClientRect();
  const fromTop = (edgeOf(statusLines(host, 'header').at(-1))?.bottom ?? -Infinity) - own.top;
  const fromBottom = own.bottom - (edgeOf(statusLines(host, 'footer')[0])?.top ?? Infinity);
  if (Math.max(fromTop, fromBottom) > 1) layout().viewport.scrollBy(fromTop > 1 ? -fromTop : fromBottom);
}

function sidewaysScroller(host: HTMLElement): Element {
  for (let box: HTMLElement | null = host; box; box = parentOf(box)) {
    if (box.scrollWidth > box.clientWidth && /auto|scroll/.test(getComputedStyle(box).overflowX)) return box;
  }
  return pageOf(host);
}
