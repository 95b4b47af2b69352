import { supplied } from '../../src/template/supplied.js';
import { sheetOf } from './adopt-styles.js';

/** Adds rules to the tree that the element is in, for what a shadow root's styles cannot do to the rows. */
export function addPageStyles(host: HTMLElement, rules: string): void {
  const sheet = sheetOf(rules, host.ownerDocument);
  const { adoptedStyleSheets } = supplied(host.getRootNode() as Document);
  if (!adoptedStyleSheets.includes(sheet)) adoptedStyleSheets.push(sheet);
}
