import { css } from '@lit/reactive-element';
import { visuallyHidden } from '../../../base/visually-hidden.styles.js';

export const controlsStyles = css`
  .tab,
  .more,
  .arrow,
  .dot {
    flex: none;
    border: 0;
    padding: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  /* After a tap, the hover would stay. */
  @media not (pointer: coarse) {
    :is(.tab, .more, .arrow, .dot):hover {
      background: var(--_hover);
    }
  }
  button:is(.tab, .arrow, .dot):is(:disabled, [aria-disabled='true']) {
    background: none;
    opacity: 0.4;
    cursor: default;
  }

  .tabs {
    --_from: 0px;
    --_to: 0px;
    --_side: right;
    display: flex;
    flex: none;
    position: relative;
    overflow-x: auto;
    contain: inline-size;
    scrollbar-width: none;
    box-shadow: inset 0 -1px var(--_line);
  }
  .tabs:dir(rtl) {
    --_side: left;
  }
  .tabs.has-previous {
    --_from: 28px;
  }
  .tabs.has-next {
    --_to: 28px;
  }
  /* The first layer spares the line under the tabs. */
  .has-previous,
  .has-next {
    mask:
      linear-gradient(to top, red 1px, transparent 0),
      linear-gradient(
        to var(--_side),
        transparent var(--_from),
        red calc(2 * var(--_from)) calc(100% - 2 * var(--_to)),
        transparent calc(100% - var(--_to))
      );
  }
  .tab {
    min-height: 44px;
    padding: calc(0.5em + 3px) 1em 0.5em;
    border-bottom: 3px solid transparent;
    border-radius: 0.4em 0.4em 0 0;
    color: color-mix(in srgb, currentColor 75%, transparent);
    font-weight: 500;
    white-space: nowrap;
  }
  .tab[aria-selected='true'] {
    border-color: var(--_accent);
    color: inherit;
  }
  .more {
    position: absolute;
    inset-inline-end: 0;
    width: 32px;
  }
  .more[data-end='previous'] {
    inset-inline: 0 auto;
  }

  .controls {
    display: flex;
    justify-content: center;
    align-items: center;
    padding: 0.5em;
  }
  .more,
  .arrow,
  .dot {
    display: grid;
    place-content: center;
  }
  :is(.more, .arrow, .dot)::before {
    content: '';
    box-sizing: border-box;
    width: 8px;
    height: 8px;
  }
  .arrow {
    width: var(--_target);
    height: var(--_target);
    margin-inline: 0.5em;
    border: 1px solid color-mix(in srgb, var(--_line) 60%, transparent);
    border-radius: 50%;
  }
  :is(.arrow, .more)::before {
    border: solid;
    border-width: 2px 2px 0 0;
    border-radius: 1px;
    transform: translateX(-1.5px) rotate(45deg) scale(1.1);
  }
  .previous,
  [data-end='previous'] {
    scale: -1;
  }
  :is(.arrow, .more):dir(rtl) {
    rotate: 180deg;
  }
  .vertical .controls .arrow {
    rotate: 90deg;
  }
  .dot {
    flex-basis: 24px;
    width: 24px;
    min-width: 0;
    height: var(--_target);
    border-radius: 12px;
  }
  /* How far the dots shrink tells how many of them fit. */
  .measuring .dot {
    flex-shrink: 1;
  }
  .dot::before {
    border-radius: 4px;
    background: color-mix(in srgb, currentColor 45%, transparent);
  }
  /* More dots lie beyond this one. */
  .edge::before {
    scale: 0.6;
  }
  .dot[aria-current]::before {
    width: 18px;
    background: var(--_accent);
  }
  @media (prefers-reduced-motion: no-preference) {
    .dot::before {
      transition: width 0.2s;
    }
  }
  .lingering {
    ${visuallyHidden}
    min-height: 0;
    padding: 0;
  }

  @media (forced-colors: active) {
    .tabs {
      border-bottom: 1px solid;
    }
    .tab {
      border-color: Canvas;
    }
    .dot::before {
      border: 1px solid;
    }
    .pager button:is(.tab, .arrow, .dot):is(:disabled, [aria-disabled='true']) {
      color: GrayText;
      opacity: 1;
    }
    .arrow {
      border-color: currentColor;
    }
  }
`;
