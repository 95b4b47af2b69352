import type { Row } from '../../src/items/row.js';
import { fromControl } from '../interaction/controls.js';
import { ItemClickEvent } from './events.js';
import type { ListContext } from './list-feature.js';

/** Turns a click on an enabled row, but not on a control in it, into `item-click`. */
export function onListClick(row: Row, event: MouseEvent, { host, features }: ListContext): void {
  if (!row.template.enabled || fromControl(event, rootOf(row))) return;
  const { item, index } = row;
  features.named.selection?.onActivate(index, event);
  host.dispatchEvent(new ItemClickEvent(item, index));
}

/** A layout that is one link or button is the row, although it has a box around it. */
function rootOf({ box }: Row): Element {
  const [child, second] = box.children;
  const isControl =
    box.hasAttribute('data-row') && !second && (child?.localName === 'a' || child?.localName === 'button');
  return isControl && child.textContent.trim() === box.textContent.trim() ? child : box;
}
