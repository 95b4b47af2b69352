import { css } from '@lit/reactive-element';

/** The look of rows that can be chosen. */
export const optionStyles = css`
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
  @media (forced-colors: active) {
    ::slotted([aria-selected='true']) {
      forced-color-adjust: none;
      background: SelectedItem !important;
      color: SelectedItemText !important;
    }
  }
`;
