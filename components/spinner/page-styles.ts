import { sheetOf } from '../base/adopt-styles.js';

/** Adds rules to the tree that the element is in, for what a shadow root's styles cannot do to the rows. */
export function addPageStyles(host: HTMLElement, rules: string): void {
  const sheet = sheetOf(rules, host.ownerDocument);
  const { adoptedStyleSheets } = host.getRootNode() as Document;
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
}

/**
 * Any rule of the page beats a `::slotted` one, even `* { padding: 0 }`. This undoes such a reset for the rows in the
 * popup, outside any layer and in the layers where resets live. It sets no value, and a class is more specific.
 */
export function undoCssReset(host: HTMLElement): void {
  const rule = `${CSS.escape(host.localName)}>:where(:not([slot^=face])){padding:revert-layer}`;
  addPageStyles(host, `${rule}@layer reset{${rule}}@layer base{${rule}}`);
}
