import { css } from 'lit';

/** What every element has: `hidden` that works, and the colours that pages set through `--bind-*` properties. */
export const hostStyles = css`
  :host {
    display: block;
    --_accent: var(--bind-accent, light-dark(#1a5fd0, #8ab4f8));
    --_line: var(--bind-border, color-mix(in srgb, currentColor 45%, transparent));
    --_hover: var(--bind-hover, color-mix(in srgb, currentColor 8%, transparent));
    --_selected: var(--bind-selected, color-mix(in srgb, var(--_accent) 18%, transparent));
  }
  :host([hidden]) {
    display: none !important;
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
    }
    ::slotted([aria-selected='true']) {
      forced-color-adjust: none;
      background: SelectedItem !important;
      color: SelectedItemText !important;
    }
    ::slotted([aria-disabled='true']) {
      color: GrayText;
    }
  }
  ::slotted([role='option']) {
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
  }
  ::slotted([role='option']:hover) {
    background: var(--_hover);
  }
  ::slotted([role='option'][aria-selected='true']) {
    background: var(--_selected);
  }
  ::slotted([role='option'][aria-disabled='true']) {
    background: none;
    opacity: 0.5;
  }
  ::slotted(:focus-visible),
  ::slotted([data-active]),
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
`;
