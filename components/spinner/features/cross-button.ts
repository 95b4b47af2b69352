import { css } from '@lit/reactive-element';
import { createElement } from '../../base/create-element.js';

/** A button with a cross. It is not a tab stop, and a press leaves the focus where it is. */
export function createCrossButton(part: string, onClick: () => void): HTMLButtonElement {
  const button = createElement('button', { class: `cross ${part}`, part, type: 'button', tabindex: -1 });
  button.addEventListener('mousedown', (event) => event.preventDefault());
  button.addEventListener('click', onClick);
  return button as HTMLButtonElement;
}

export const crossButtonStyles = css`
  .cross {
    position: relative;
    flex: none;
    width: max(24px, 1lh + var(--_pad) - 0.4em);
    height: max(24px, 1lh + var(--_pad));
    padding: 0;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    opacity: 0.7;
  }
  .cross:enabled:is(:hover, :focus-visible) {
    background: var(--_hover);
    opacity: 1;
    cursor: pointer;
  }
  .cross::before,
  .cross::after {
    content: '';
    position: absolute;
    inset: calc(50% - 0.75px) calc(50% - 0.375em);
    background: currentColor;
    forced-color-adjust: none;
    rotate: 45deg;
  }
  .cross::after {
    rotate: -45deg;
  }
`;
