// Lets a function layout return a Lit result.
import { nothing, render, type RootPart } from 'lit/html.js';
import { setResultRenderer } from '../../src/items/result-renderer.js';
import { isText } from '../../src/template/content.js';

const roots = new WeakMap<Node, RootPart>();

setResultRenderer((result, parent, end) => {
  const known = roots.get(end ?? parent);
  // A row that was rendered before this module was loaded has plain text.
  if (!known && end && isText(end.previousSibling)) end.previousSibling.remove();
  known?.setConnected(true);
  // Lit would write new text into whatever a translator has put in place of the old.
  const isNewText = Object(result) !== result && end?.previousSibling?.nodeValue !== String(result);
  if (known && end && isNewText) render(nothing, parent as HTMLElement, { renderBefore: end });
  const root = render(result, parent as HTMLElement, { renderBefore: end });
  roots.set(end ?? parent, root);
  const stop = (): void => root.setConnected(false);
  return { stop, dispose: stop };
});
