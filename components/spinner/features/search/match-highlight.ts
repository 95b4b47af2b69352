// optional-feature: Highlight - Without it, the matching text is not marked.
// optional-feature: get - The same.
// optional-feature: set - The same.
// optional-feature: add - The same.
// optional-feature: delete - The same.
import { fold, isPlain } from '../../../../src/text/fold.js';
import { wordsOf } from '../../../../src/text/matches-text.js';
import { windowOf } from '../../../base/window-of.js';
import { addPageStyles } from '../../../base/page-styles.js';

const NAME = 'bind-match';
/** A character, with the marks, half-width voicing marks and Hangul letters that folding may join to it. */
const GRAPHEME = /.(?:\p{M}|\uff9e|\uff9f|[\u1160-\u11ff])*/gsu;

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
    const words = wordsOf(query);
    this.#ranges = options.flatMap(([box, label]) => findMatches(box, fold(label), words));
    for (const range of this.#ranges) this.#highlight.add(range);
  }

  clear(): void {
    for (const range of this.#ranges.splice(0)) this.#highlight!.delete(range);
  }
}

/**
 * The first place of each word in a row's text, looking in the label first. Words that the label has in a row are one
 * match. A match may span several nodes.
 */
function findMatches(box: HTMLElement, label: string, words: readonly string[]): Range[] {
  let text = '';
  /** Each node, with the place in the folded text where it starts. */
  const nodes: [node: Text, start: number][] = [];
  const walker = box.ownerDocument.createTreeWalker(box, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    nodes.push([walker.currentNode as Text, text.length]);
    text += fold(walker.currentNode.nodeValue!);
  }
  const phrase = words.join(' ');
  return (phrase && label.includes(phrase) ? [phrase] : words).flatMap((word) => {
    const from = [text.indexOf(word, text.indexOf(label)), text.indexOf(word)].find((index) => index >= 0);
    if (from === undefined) return [];
    const last = from + word.length - 1;
    const [firstNode, firstStart] = nodes.findLast(([, start]) => start <= from)!;
    const [lastNode, lastStart] = nodes.findLast(([, start]) => start <= last)!;
    const range = box.ownerDocument.createRange();
    range.setStart(firstNode, graphemeAt(firstNode.data, from - firstStart).start);
    range.setEnd(lastNode, graphemeAt(lastNode.data, last - lastStart).end);
    return range;
  });
}

/** The part of a text from which the unit at `offset` of its folded form comes. */
function graphemeAt(text: string, offset: number): { start: number; end: number } {
  if (isPlain(text)) return { start: offset, end: offset + 1 };
  for (const { 0: grapheme, index } of text.matchAll(GRAPHEME)) {
    offset -= fold(grapheme).length;
    if (offset < 0) return { start: index, end: index + grapheme.length };
  }
  return { start: text.length, end: text.length };
}
