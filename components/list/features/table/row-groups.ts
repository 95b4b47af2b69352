import type { Row } from '../../../../src/items/row.js';
import { supplied } from '../../../../src/template/supplied.js';
import { sheetOf } from '../../../base/adopt-styles.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { statusElement } from './status-element.js';
import { kindOf } from './table-markup.js';
import { partStyles } from './table.styles.js';

const ENDS = ['header', 'footer'];
const STICKING = ['position', 'top', 'bottom', 'z-index'];

/** Tells the style sheets what each item holds. Call before the rows are measured. */
export function markItems(rows: readonly Row[]): void {
  for (const { box } of rows) markBox(box);
}

/** The same for the header and the footer. If one is a lone row, its slot becomes its row group. */
export function markEnds(list: Element, frame: Element): void {
  for (const name of ENDS) {
    const box = statusElement(list, name);
    if (box) markBox(box);
    frame.querySelector(`[name=${name}]`)!.toggleAttribute('data-group', !!box && kindOf(box) === 'row');
  }
}

/** WebKit keeps a sticky row inside its group, so there the group must stick as the page says that the row does. */
export function copySticking(list: Element, frame: Element): void {
  for (const slot of frame.querySelectorAll<HTMLSlotElement>(':scope > [data-group]')) {
    const row = statusElement(list, slot.name);
    const style = row && getComputedStyle(row);
    const sticks = style?.position === 'sticky';
    for (const name of STICKING) slot.style.setProperty(`--_${name}`, sticks ? style.getPropertyValue(name) : null);
  }
}

function markBox(box: Element): void {
  const kind = kindOf(box);
  setAttribute(box, 'data-table-box', kind === 'row' ? null : kind);
  if (kind === 'parts') adoptPartStyles(box);
}

/** `::slotted` does not reach the children of a box, so their rules must be in the tree that they are in. */
function adoptPartStyles(box: Element): void {
  const root = supplied(box.getRootNode() as Document | ShadowRoot);
  if (!box.isConnected || !box.ownerDocument.defaultView) return;
  const sheet = sheetOf(partStyles, box.ownerDocument);
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
}
