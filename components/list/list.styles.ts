import { css } from '@lit/reactive-element';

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
    display: flow-root;
    overflow: visible;
  }
  .stage,
  .frame,
  .rows,
  .spacer,
  .window,
  .gauge,
  ::slotted([data-row]) {
    display: contents;
  }
  ::slotted([data-row][slot]),
  ::slotted([data-row][data-sticky]),
  ::slotted([data-row][data-full-span]) {
    display: block;
  }
  .stage:not([data-flow]) ::slotted(:is([slot], [data-sticky], [data-full-span])) {
    grid-column: 1 / -1;
  }
  .stage:not([data-flow]) ::slotted([data-sticky]) {
    position: sticky !important;
    top: 0;
    z-index: 1;
    background: Canvas;
  }
`;
