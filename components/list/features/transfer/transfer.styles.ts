import { css } from '@lit/reactive-element';

export const transferStyles = css`
  /* An empty list may have no size of its own, and must still be hit. */
  :host([data-vacant]) {
    min-width: 2.5em;
    min-height: 2.5em;
  }
  ::slotted(:is([data-dragging='dragged'], [data-dragging='cut'])) {
    opacity: 0.45;
  }
  :host([data-drop]),
  ::slotted([data-drop='on']) {
    outline: 2px solid var(--_accent) !important;
    outline-offset: -2px !important;
    box-shadow: inset 0 0 0 100vmax var(--_selected) !important;
  }
  [part='drag-preview'] {
    inset: 0 auto auto 0;
    overflow: visible;
    margin: 0;
    padding: 0;
    border: 0;
    background: Canvas;
    box-shadow: 0 6px 20px #0005;
    opacity: 0.92;
    pointer-events: none;
  }
  [data-faint] {
    background: none;
    box-shadow: none;
  }
  [data-faint] > :first-child {
    opacity: 0.35 !important;
  }
  [part='drag-count'] {
    position: absolute;
    top: -0.8em;
    min-width: 1.6em;
    box-sizing: border-box;
    padding: 0 0.45em;
    border: 1px solid transparent;
    border-radius: 1em;
    background: var(--_accent);
    color: Canvas;
    font: 600 0.8rem/1.5 system-ui, sans-serif;
    text-align: center;
  }
  [part='drag-count']:empty {
    display: none;
  }
`;
