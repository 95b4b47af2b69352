import type { Row } from '../../../../src/items/row.js';
import { createElement } from '../../../base/create-element.js';
import { snapshot } from './snapshot.js';

/** The picture of a row that follows the pointer. It is a popover, so nothing clips or covers it. */
export class Preview {
  readonly #box: HTMLElement;
  readonly #count = createElement('span', { part: 'drag-count' });
  /** Where the pointer holds the row. */
  readonly #grip: [number, number];

  constructor(root: ParentNode, { box }: Row, down: PointerEvent) {
    const { x, y, width, height } = box.getBoundingClientRect();
    const picture = snapshot(box);
    Object.assign(picture.style, { position: 'relative', inset: 0, margin: 0, translate: 'none', outline: 'none' });
    this.#grip = [down.x - x, down.y - y];
    this.#box = createElement('div', { part: 'drag-preview', popover: 'manual', inert: '' }, picture, this.#count);
    const { borderRadius } = picture.style;
    Object.assign(this.#box.style, { width: `${width}px`, height: `${height}px`, borderRadius });
    this.#count.style.left = `${Math.min(this.#grip[0] + 16, width - 12)}px`;
    root.append(this.#box);
    this.#box.showPopover();
  }

  /** Over a row that would take the drop, it lets that row show through. */
  show({ x, y }: PointerEvent, count: number, isOverTarget: boolean): void {
    const text = count > 1 ? count.toLocaleString() : '';
    if (this.#count.textContent !== text) this.#count.textContent = text;
    this.#box.style.translate = `${x - this.#grip[0]}px ${y - this.#grip[1]}px`;
    this.#box.toggleAttribute('data-faint', isOverTarget);
  }

  remove(): void {
    this.#box.remove();
  }
}
