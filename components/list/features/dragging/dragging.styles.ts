import { css } from '@lit/reactive-element';
import { visuallyHidden } from '../../../base/visually-hidden.styles.js';

export const draggingStyles = css`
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
    ${visuallyHidden}
    top: 0;
  }
`;
