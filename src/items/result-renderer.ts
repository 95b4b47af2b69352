import { isComment, isText } from '../template/content.js';
import type { Dependant } from '../template/part.js';
import { missingFeature } from '../template/missing-feature.js';

/** Shows what a function returned in `parent`, before `end`. Gives whatever in it must be stopped with its view. */
type ResultRenderer = (result: unknown, parent: ParentNode, end: ChildNode | null) => Dependant | void;

/** Without the `lit` feature, a function can give only text. */
let renderer: ResultRenderer = (result, _parent, end) => {
  if (Object(result) === result) throw missingFeature('lit');
  // All that is between the row's two comments is the last text, or what someone has made of it.
  const text = String(result ?? '');
  if (isText(end!.previousSibling) && end!.previousSibling.data === text) return;
  while (!isComment(end!.previousSibling)) end!.previousSibling!.remove();
  end!.before(text);
};

export const renderResult: ResultRenderer = (...parts) => renderer(...parts);

export function setResultRenderer(next: ResultRenderer): void {
  renderer = next;
}
