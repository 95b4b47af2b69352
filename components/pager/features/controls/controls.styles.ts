import { css } from '@lit/reactive-element';

export const controlsStyles = css`
  button {
    flex: none;
    border: 0;
    padding: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button:hover {
    background: var(--_hover);
  }
  button:is(:disabled, [aria-disabled='true']) {
    background: none;
    opacity: 0.4;
    cursor: default;
  }
  .tabs {
    display: flex;
    flex: none;
    position: relative;
    overflow-x: auto;
    contain: inline-size;
    scrollbar-width: none;
    box-shadow: inset 0 -1px var(--_line);
  }
  [role='tab'] {
    padding: 0.6em 1em;
    white-space: nowrap;
  }
  [role='tab'][aria-selected='true'] {
    padding-bottom: calc(0.6em - 3px);
    border-bottom: 3px solid var(--_accent);
  }
  .controls {
    display: flex;
    justify-content: center;
    align-items: center;
    padding: 0.25em;
  }
  .controls button {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: 50%;
  }
  .controls .dot {
    flex: 0 1 24px;
    min-width: 0;
  }
  .controls .arrow {
    width: 36px;
    height: 36px;
  }
  .controls button::before {
    content: '';
    box-sizing: border-box;
    width: 9px;
    height: 9px;
  }
  .dot::before {
    border: 1px solid;
    border-radius: 50%;
  }
  .dot[aria-current]::before {
    border: 4px solid var(--_accent);
    background: var(--_accent);
  }
  .arrow::before {
    border: solid;
    border-width: 2px 2px 0 0;
    rotate: 45deg;
  }
  .previous {
    scale: -1;
  }
  .arrow:dir(rtl) {
    rotate: 180deg;
  }
  .vertical .arrow {
    rotate: 90deg;
  }
`;
