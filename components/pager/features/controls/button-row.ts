import { createElement } from '../../../base/create-element.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { slotsIn, type SlotRange } from '../../page-geometry.js';

export function createButton(attributes: Record<string, string | number>, onClick: () => void): HTMLButtonElement {
  const button = createElement('button', { type: 'button', ...attributes });
  button.addEventListener('click', onClick);
  return button as HTMLButtonElement;
}

interface ButtonRowOptions {
  /** The part name of a button. */
  name: 'tab' | 'dot';
  parent: HTMLElement;
  /** The child that follows the buttons. */
  before?: HTMLElement;
  choose(number: number): void;
}

interface RowState {
  count: number;
  current: number;
  /** The most buttons that are seen at a time. So any number of pages costs the same. */
  limit: number;
}

/**
 * Numbered buttons around a current one, which is their one tab stop. A button never gets another number: a screen
 * reader speaks when the focus moves, and not when the focused button is relabelled.
 */
export class ButtonRow {
  /** The numbers whose buttons are seen. */
  range: SlotRange = [0, -1];
  readonly buttons = new Map<number, HTMLButtonElement>();
  readonly #options: ButtonRowOptions;

  constructor(options: ButtonRowOptions) {
    this.#options = options;
  }

  show({ count, current, limit }: RowState, describe: (button: HTMLButtonElement, number: number) => void): void {
    const { name, parent, before, choose } = this.#options;
    const { buttons } = this;
    const { activeElement } = parent.getRootNode() as ShadowRoot;
    const hasFocus = [...buttons.values()].some((button) => button === activeElement);
    const first = Math.max(0, Math.min(current - Math.floor((limit - 1) / 2), count - limit));
    this.range = [first, Math.min(first + limit, count) - 1];
    const seen = slotsIn(this.range);
    // When any button is removed, Orca silently moves to the first one, and so says nothing if the focus arrives there.
    // So the buttons that are out of range by then stay, unseen, until the focus moves on.
    const lingering = hasFocus && current === 0 ? [...buttons.keys()].filter((number) => number < count) : [];
    const kept = new Set([...seen, ...lingering]);

    let next = before ?? null;
    for (const number of [...kept].sort((a, b) => b - a)) {
      if (!buttons.has(number)) {
        const added = createButton({ class: name }, () => choose(number));
        buttons.set(number, parent.insertBefore(added, next));
      }
      const button = (next = buttons.get(number)!);
      const isSeen = seen.includes(number);
      const part = number === current ? `${name} current-${name}` : name;
      button.classList.toggle('lingering', !isSeen);
      setAttribute(button, 'part', isSeen ? part : null);
      setAttribute(button, 'tabindex', number === current ? 0 : -1);
      describe(button, number);
    }
    if (hasFocus) buttons.get(current)?.focus({ preventScroll: true });
    for (const [number, button] of buttons) {
      if (kept.has(number)) continue;
      button.remove();
      buttons.delete(number);
    }
  }
}
