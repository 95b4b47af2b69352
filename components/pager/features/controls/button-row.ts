import { createElement } from '../../../base/create-element.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { slotsIn, type SlotRange } from '../../course.js';

export function createButton(attributes: Record<string, string | number>, onClick: () => void): HTMLButtonElement {
  const button = createElement('button', { type: 'button', ...attributes });
  button.addEventListener('click', onClick);
  return button as HTMLButtonElement;
}

export interface ButtonRowOptions {
  /** The part name of a button. */
  name: 'tab' | 'dot';
  /** The most buttons at a time, an odd number. So any number of pages costs the same. */
  limit: number;
  parent: HTMLElement;
  /** The child that follows the buttons. */
  before?: HTMLElement;
  choose(number: number): void;
}

/**
 * Numbered buttons around a current one, which is their one tab stop. A button never gets another number: a screen
 * reader speaks when the focus moves, and not when the focused button is relabelled.
 */
export class ButtonRow {
  /** The numbers that have buttons. */
  range: SlotRange = [0, -1];
  readonly buttons = new Map<number, HTMLButtonElement>();

  constructor(readonly options: ButtonRowOptions) {}

  show(count: number, current: number, describe: (button: HTMLButtonElement, number: number) => void): void {
    const { name, limit, parent, before, choose } = this.options;
    const { buttons } = this;
    const focused = (parent.getRootNode() as ShadowRoot).activeElement;
    const hadFocus = [...buttons.values()].some((button) => button === focused);
    const first = Math.max(0, Math.min(current - (limit - 1) / 2, count - limit));
    const numbers = slotsIn((this.range = [first, Math.min(first + limit, count) - 1]));
    let next = before ?? null;
    for (const number of numbers.reverse()) {
      if (!buttons.has(number)) {
        const added = createButton({ class: name }, () => choose(number));
        buttons.set(number, parent.insertBefore(added, next));
      }
      const button = (next = buttons.get(number)!);
      setAttribute(button, 'part', number === current ? `${name} current-${name}` : name);
      setAttribute(button, 'tabindex', number === current ? 0 : -1);
      describe(button, number);
    }
    if (hadFocus) buttons.get(current)?.focus({ preventScroll: true });
    for (const [number, button] of buttons) {
      if (numbers.includes(number)) continue;
      button.remove();
      buttons.delete(number);
    }
  }
}
