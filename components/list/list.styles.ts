import { css } from 'lit';

export const listStyles = css`
  :host {
    overflow: auto;
    position: relative;
    min-width: 0;
    min-height: 0;
  }
  /* The length of all its rows must not widen the boxes around it. */
  :host([data-sideways]) {
    contain: inline-size;
    contain-intrinsic-inline-size: 16em;
  }
  :host([data-follows]) {
    overflow: visible;
  }
  ::slotted([data-row]) {
    display: contents;
  }
  .stage:not([data-flow])[data-boxes] ::slotted([data-row]),
  ::slotted([data-row][slot]),
  ::slotted([data-row][data-sticky]),
  ::slotted([data-row][data-full-span]) {
    display: block;
  }
  .stage:not([data-flow]) ::slotted(:is([slot], [data-sticky], [data-full-span])) {
    grid-column: 1 / -1;
  }
  .stage:not([data-flow]) ::slotted([data-sticky]) {
    top: 0;
  }
  ::slotted([data-dragging]) {
    position: relative;
    z-index: 2;
    opacity: 0.9;
    background: Canvas;
    box-shadow: 0 4px 16px #0005;
    cursor: grabbing;
  }
  ::slotted([data-drop]) {
    box-shadow: inset var(--_drop) var(--_accent) !important;
    outline: 2px dashed transparent;
    outline-offset: -2px;
  }
  ::slotted([data-drop='top']) {
    --_drop: 0 3px;
  }
  ::slotted([data-drop='bottom']) {
    --_drop: 0 -3px;
  }
  ::slotted([data-drop='left']) {
    --_drop: 3px 0;
  }
  ::slotted([data-drop='right']) {
    --_drop: -3px 0;
  }
  .spoken {
    position: absolute;
    top: 0;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
