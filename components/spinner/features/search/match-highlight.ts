// optional-feature: Highlight - Without it, the matching text is not marked.
// optional-feature: get - The same.
// optional-feature: set - The same.
// optional-feature: add - The same.
// optional-feature: delete - The same.
import { windowOf } from '../../../base/window-of.js';
import { fold, isPlain } from '../../../../src/text/fold.js';
import { addPageStyles } from '../../page-styles.js';

const NAME = 'bind-match';

/** An option's row, and its label. */
type Labelled = readonly [box: HTMLElement, label: string];

/** Marks the query in the options with a CSS custom highlight, which leaves the templates' nodes alone. */
export class MatchHighlight {
  #highlight: Highlight | undefined;
  #ranges: Range[] = [];

  show(host: HTMLElement, options: readonly Labelled[], query: string): void {
    this.clear();
    const view = windowOf(host);
    if (!query || !view.CSS.highlights) return;
    // Less specific than any rule of the page's for it.
    addPageStyles(host, `@layer base{::highlight(${NAME}){background-color:#fc06;text-decoration:underline}}`);
    this.#highlight = view.CSS.highlights.get(NAME) ?? new view.Highlight();
    view.CSS.highlights.set(NAME, this.#highlight);
    this.#ranges = options.flatMap(([box, label]) => findMatch(box, fold(label), fold(query)) ?? []);
    for (const range of this.#ranges) this.#highlight.add(range);
  }

  clear(): void {
    for (const range of this.#ranges.splice(0)) this.#highlight!.delete(range);
  }
}

/** The query's first place in a row's text, looking in the label first. It may span several nodes. */
function findMatch(box: HTMLElement, label: string, query: string): Range | undefined {
  let text = '';
  /** Each node, with the place in the folded text where it starts. */
  const nodes: [node: Text, start: number][] = [];
  const walker = box.ownerDocument.createTreeWalker(box, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    nodes.push([walker.currentNode as Text, text.length]);
    text += fold(walker.currentNode.nodeValue!);
  }
  const from = [text.indexOf(query, text.indexOf(label)), text.indexOf(query)].find((index) => index >= 0);
  if (from === undefined || !query) return undefined;
  const to = from + query.length;
  const [first, firstStart] = nodes.findLast(([, start]) => start <= from)!;
  const [last, lastStart] = nodes.findLast(([, start]) => start < to)!;
  const range = box.ownerDocument.createRange();
  range.setStart(first, unfoldedLength(first.data, from - firstStart));
  range.setEnd(last, unfoldedLength(last.data, to - lastStart));
  return range;
}

/** The length of the whole characters at the start of a text that fold into `length` units. */
function unfoldedLength(text: string, length: number): number {
  if (isPlain(text)) return length;
  for (const { 0: character, index } of text.matchAll(/.\p{M}*/gsu)) {
    if (length <= 0) return index;
    length -= fold(character).length;
  }
  return text.length;
}
