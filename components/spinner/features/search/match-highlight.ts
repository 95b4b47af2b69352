// optional-feature: Highlight - Without it, the matching text is not marked.
// optional-feature: get - The same.
// optional-feature: set - The same.
// optional-feature: add - The same.
// optional-feature: delete - The same.
import { fold } from '../../../interaction/fold.js';
import { addPageStyles } from '../../page-styles.js';

const NAME = 'bind-match';

/** An option's row, and its label. */
export type Labelled = readonly [box: HTMLElement, label: string];

/** Marks the query in the options with a CSS custom highlight, which leaves the templates' nodes alone. */
export class MatchHighlight {
  #highlight: Highlight | undefined;
  #ranges: Range[] = [];

  show(host: HTMLElement, options: readonly Labelled[], query: string): void {
    this.clear();
    const view = host.ownerDocument.defaultView!;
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
  /** For each unit of the folded text, the character that it came from. */
  const origins: { node: Text; start: number; end: number }[] = [];
  const walker = box.ownerDocument.createTreeWalker(box, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode as Text;
    for (const { 0: character, index: start } of node.data.matchAll(/.\p{M}*/gsu)) {
      text += fold(character);
      while (origins.length < text.length) origins.push({ node, start, end: start + character.length });
    }
  }
  const at = [text.indexOf(query, text.indexOf(label)), text.indexOf(query)].find((index) => index >= 0);
  if (at === undefined || !query) return undefined;
  const [first, last] = [origins[at], origins[at + query.length - 1]];
  const range = box.ownerDocument.createRange();
  range.setStart(first.node, first.start);
  range.setEnd(last.node, last.end);
  return range;
}
