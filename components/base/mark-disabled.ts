import type { Row } from '../../src/items/row.js';
import { setAttribute } from './set-attribute.js';

const marked = new WeakSet<Element>();

/** Shows what `itemEnabled` said of a row. An `aria-disabled` that the template set is left alone. */
export function markDisabled({ box, template }: Row, disabled = !template.enabled): void {
  if (disabled) {
    marked.add(box);
    setAttribute(box, 'aria-disabled', true);
  } else if (marked.delete(box)) {
    box.removeAttribute('aria-disabled');
  }
}
