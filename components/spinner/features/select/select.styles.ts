import { css } from '@lit/reactive-element';

/** Only an important declaration in `::slotted` beats the page's own rules for a select. */
export const selectStyles = css`
  .native {
    position: relative;
    height: 0;
    visibility: hidden;
  }
  .native ::slotted(:not(select)) {
    display: none !important;
  }
  /* It ends where the control does, so that the browser's message points there. */
  .native ::slotted(select) {
    position: absolute !important;
    inset: auto 0 0 !important;
    box-sizing: border-box !important;
    width: 100% !important;
    min-width: 0 !important;
    height: 2em !important;
    min-height: 0 !important;
    margin: 0 !important;
    opacity: 0 !important;
    visibility: inherit !important;
    pointer-events: none !important;
    transition: none !important;
  }
  .native.reporting {
    visibility: inherit;
  }
  .control:has(~ .native:focus-within) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  :host(:not(:disabled)) .control.disabled {
    opacity: 0.5;
  }
  /* The end of a group. */
  .popup ::slotted([role='group']:empty) {
    min-height: 0;
    padding: 0;
    border-top: 1px solid var(--_line);
  }
  /* An option may have no text. */
  .popup ::slotted([role='option']:empty)::before {
    content: '\\a0';
  }
`;
