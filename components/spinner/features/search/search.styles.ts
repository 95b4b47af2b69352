import { css } from '@lit/reactive-element';

export const searchStyles = css`
  /* The field lies over the face, and one of the two is seen. */
  input {
    z-index: 1;
    width: 0;
    min-width: 100%;
    margin: 0;
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    text-overflow: ellipsis;
  }
  /* The placeholder is spoken from the field, and drawn by the face. */
  input::placeholder,
  input.label:not(:focus) {
    opacity: 0;
  }
  input:is(.query, .label:focus):not([hidden]) + .face {
    opacity: 0;
  }
  /* WebKit paints no highlight on text that cannot be selected. */
  :host([searchable]) ::slotted([role='option']) {
    user-select: text;
    -webkit-user-select: text;
  }
`;
