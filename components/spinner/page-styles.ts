import { supplied } from '../../src/template/supplied.js';
import { addPageStyles } from '../base/page-styles.js';

/**
 * Any rule of the page beats a `::slotted` one, even `* { padding: 0 }`. This undoes such a reset for the rows in the
 * popup, outside any layer and in the layers where resets live. It sets no value, and a class is more specific.
 */
export function undoCssReset(host: HTMLElement): void {
  const rule = `${supplied(window).CSS.escape(host.localName)}>:where(:not([slot^=face])){padding:revert-layer}`;
  addPageStyles(host, `${rule}@layer reset{${rule}}@layer base{${rule}}`);
}
