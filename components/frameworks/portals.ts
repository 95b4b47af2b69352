import type { Repeater } from '../../src/items/repeater.js';
import { Row } from '../../src/items/row.js';
import { inOwnMicrotask } from '../../src/template/scheduler.js';
import type { View } from '../../src/template/view.js';
import { isSameContent, type Content } from './content.js';
import type { PortalListener } from './portal-template.js';
import { StandIns } from './stand-ins.js';

/** Their rows stand for something that has not loaded. */
const SLOTS_WITHOUT_ITEM = ['placeholder', 'error'];

/**
 * Collects what an element's boxes are to show, and has a framework render all of it in one step.
 *
 * That happens after the element has placed its rows and before it measures them. But React cannot render at every
 * moment: not inside an effect that makes the element update, nor while it prepares a view transition. Then new boxes
 * are measured with a stand-in, and again when their content has come.
 */
export class Portals implements PortalListener {
  /** Renders these contents, if it can before it returns. The component sets it when it mounts. */
  render: ((contents: readonly Content[]) => void) | undefined;
  #repeater: Repeater | undefined;
  readonly #wanted = new Map<View, Content>();
  /** The views whose wanted content has not been rendered. */
  readonly #unfilled = new Set<View>();
  /** What `render` was last given. */
  #given: readonly Content[] | undefined;
  /** What is in the boxes, by id. */
  #shown = new Map<number, Content>();
  readonly #standIns = new StandIns();
  #isOutdated = true;
  #isQueued = false;
  /** Whether `fill` is rendering, after which the element measures the boxes anyway. */
  #isFilling = false;
  #lastId = 0;

  connect(repeater: Repeater): void {
    this.#repeater = repeater;
  }

  show(view: View, slot: string, values: readonly unknown[]): void {
    const old = this.#wanted.get(view);
    const row = view instanceof Row && !SLOTS_WITHOUT_ITEM.includes(slot) ? { key: view.key } : undefined;
    // A new `itemKey` gives the same item another key.
    const continues = old && (!row || Object.is(row.key, old.row!.key) || Object.is(values[0], old.values[0]));
    const content = { id: continues ? old.id : ++this.#lastId, box: view.first as HTMLElement, slot, values, row };
    if (isSameContent(old, content) && Object.is(row?.key, old.row?.key)) return;
    this.#wanted.set(view, content);
    this.#unfilled.add(view);
    this.#outdate();
  }

  end(view: View): void {
    this.#unfilled.delete(view);
    if (this.#wanted.delete(view)) this.#outdate();
  }

  /** Whether a header or the like is waiting for its content. */
  get hasEmptyStatus(): boolean {
    return [...this.#unfilled].some((view) => !(view instanceof Row));
  }

  /** Call when the boxes are about to be measured. */
  fill(): void {
    if (!this.#isOutdated) return;
    if (inOwnMicrotask) {
      this.#isFilling = true;
      try {
        this.#commit();
      } finally {
        this.#isFilling = false;
      }
    } else this.#outdate();
    for (const view of this.#unfilled) {
      const { id, box } = this.#wanted.get(view)!;
      if (!this.#shown.has(id)) this.#standIns.reserve(box);
    }
  }

  /** The component calls this before each change to the boxes, and the result after it. */
  willShow(contents: readonly Content[]): () => void {
    const old = this.#shown;
    const next = (this.#shown = new Map(contents.map((content) => [content.id, content])));
    // A preview must give way to what the element makes of the new items.
    if (contents !== this.#given) this.#isOutdated = true;
    const leaving = [...old.values()].filter(({ id }) => !next.has(id));
    const arriving = contents.filter(({ id }) => !old.has(id));
    const didSwap = this.#standIns.swap(leaving, arriving);
    return () => {
      didSwap();
      this.#didShow();
    };
  }

  #outdate(): void {
    this.#isOutdated = true;
    if (this.#isQueued) return;
    this.#isQueued = true;
    queueMicrotask(() => {
      this.#isQueued = false;
      if (this.#isOutdated) this.#commit();
    });
  }

  #commit(): void {
    this.#isOutdated = false;
    // Content that a preview has rendered already keeps its identity, and so is not rendered twice.
    this.#given = [...this.#wanted.values()].map((content) => {
      const shown = this.#shown.get(content.id);
      return isSameContent(shown, content) && Object.is(shown.row?.key, content.row?.key) ? shown : content;
    });
    this.render?.(this.#given);
  }

  #didShow(): void {
    const filled = [...this.#unfilled].filter((view) => {
      const wanted = this.#wanted.get(view)!;
      return isSameContent(this.#shown.get(wanted.id), wanted);
    });
    for (const view of filled) this.#unfilled.delete(view);
    if (this.#isFilling || filled.length === 0) return;
    for (const view of filled) if (view instanceof Row) view.revision++;
    this.#repeater!.schedule();
  }
}
