import type { CSSResultOrNative } from '@lit/reactive-element';
import { sameItems } from '../../src/collections/same-items.js';
import { supplied } from '../../src/template/supplied.js';

/** A constructed style sheet works only in the document for which it was made. */
const sheetsByDocument = new WeakMap<Document, Map<CSSResultOrNative | string, CSSStyleSheet>>();
const adopted = new WeakMap<ShadowRoot, CSSStyleSheet[]>();

/** Gives a shadow root these styles in place of those of the last call, in whichever document it is now. */
export function adoptStyles(shadow: ShadowRoot, styles: readonly CSSResultOrNative[]): void {
  const root = supplied(shadow);
  const { ownerDocument } = root;
  if (!ownerDocument.defaultView) return;
  const sheets = styles.map((style) => sheetOf(style, ownerDocument));
  const old = adopted.get(root) ?? [];
  if (sameItems(sheets, old) && root.adoptedStyleSheets.length > 0) return;
  adopted.set(root, sheets);
  root.adoptedStyleSheets = [...sheets, ...root.adoptedStyleSheets.filter((sheet) => !old.includes(sheet))];
}

/** The one sheet that a document has for a style, or for the text of some rules. */
export function sheetOf(style: CSSResultOrNative | string, owner: Document): CSSStyleSheet {
  const { CSSStyleSheet } = supplied(owner.defaultView!);
  if (style instanceof CSSStyleSheet) return style;
  const sheets = sheetsByDocument.get(owner) ?? new Map<CSSResultOrNative | string, CSSStyleSheet>();
  sheetsByDocument.set(owner, sheets);
  let sheet = sheets.get(style);
  if (!sheet) {
    sheets.set(style, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(typeof style === 'string' ? style : textOf(style));
  }
  return sheet;
}

function textOf(style: CSSResultOrNative): string {
  return 'cssText' in style ? style.cssText : [...style.cssRules].map((rule) => rule.cssText).join('');
}
