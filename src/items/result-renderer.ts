import type { Dependant } from '../template/part.js';
import { missingFeature } from '../template/missing-feature.js';

/** Shows what a function returned in `parent`, before `end`. Gives whatever in it must be stopped with its view. */
type ResultRenderer = (result: unknown, parent: ParentNode, end: ChildNode | null) => Dependant | void;

/** Without the `lit` feature, a function can give only text. */
let renderer: ResultRenderer = (result, parent, end) => {
  if (Object(result) === result) throw missingFeature('lit');
  const text = String(result ?? '');
  if (end!.previousSibling instanceof Text) end!.previousSibling.data = text;
  else parent.insertBefore(new Text(text), end);
};

export const renderResult: ResultRenderer = (...parts) => renderer(...parts);

export function setResultRenderer(next: ResultRenderer): void {
  renderer = next;
}
