import { css } from '@lit/reactive-element';

/** The declarations that keep an element from the eye and the pointer, but not from a screen reader. */
export const visuallyHidden = css`
  position: absolute;
  width: 1px;
  height: 1px;
  overflow: hidden;
  clip-path: inset(50%);
  white-space: nowrap;
`;
