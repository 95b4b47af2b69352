import type { Content } from './content.js';

/** Gives a box something to hold while it has no content, so that it keeps a size. */
export class StandIns {
  readonly #nodes = new WeakMap<Element, ChildNode[]>();

  /** For a new box that is measured before its content comes. Of no size, any number of rows would fit the view. */
  reserve(box: HTMLElement): void {
    if (box.hasChildNodes()) return;
    const filler = document.createElement(box.localName === 'tr' ? 'td' : 'div');
    filler.style.width = '8em';
    filler.style.height = '2em';
    this.#put(box, [filler]);
  }

  /**
   * Call before the framework changes the boxes, and the result after it. A box can outlast its content: it may be
   * fading out, or its element may not have seen the new items yet. It then gets the dead nodes back.
   */
  swap(leaving: readonly Content[], arriving: readonly Content[]): () => void {
    const refilled = new Set(arriving.map(({ box }) => box));
    for (const box of refilled) this.#clear(box);
    const emptied = leaving.map(({ box }) => box).filter((box) => box.isConnected && !refilled.has(box));
    // The element passes the focus on to a neighbour only if the row still has it.
    emptied.find((box) => box.matches(':focus-within'))?.focus({ preventScroll: true });
    const saved = emptied.map((box) => [...box.childNodes]);
    return () => emptied.forEach((box, i) => this.#put(box, saved[i]));
  }

  #put(box: HTMLElement, nodes: ChildNode[]): void {
    const removed = nodes.filter((node) => !node.parentNode);
    this.#nodes.set(box, removed);
    box.append(...removed);
  }

  #clear(box: HTMLElement): void {
    for (const node of this.#nodes.get(box) ?? []) node.remove();
    this.#nodes.delete(box);
  }
}
