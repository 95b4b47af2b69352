// Lets a function layout return a Lit result.
import { render, type RootPart } from 'lit/html.js';
import { setResultRenderer } from '../../src/items/result-renderer.js';

const roots = new WeakMap<Node, RootPart>();

setResultRenderer((result, parent, end) => {
  const known = roots.get(end ?? parent);
  // A row that was rendered before this module was loaded has plain text.
  if (!known && end?.previousSibling instanceof Text) end.previousSibling.remove();
  known?.setConnected(true);
  const root = render(result, parent as HTMLElement, { renderBefore: end });
  roots.set(end ?? parent, root);
  const stop = (): void => root.setConnected(false);
  return { stop, dispose: stop };
});
