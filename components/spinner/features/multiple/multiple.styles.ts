import { css } from '@lit/reactive-element';
import { crossButtonStyles } from '../cross-button.js';

export const multipleStyles = css`
  ${crossButtonStyles}
  /* In a crowded row, it may shrink below its default width. */
  :host([multiple]) {
    min-width: 0;
  }
  /* The chips fold to suit the width, so they must have no say in it. */
  :host([multiple]) .control {
    contain: inline-size;
    contain-intrinsic-inline-size: 18em;
  }
  /* Where room is short, the chips give way first, then the text field, and last the count of the chips. */
  :host([multiple]) .field {
    flex: 1 1000 0px;
  }
  :host([multiple][searchable]) .field {
    flex-basis: 3.5em;
  }
  .chips {
    display: flex;
    flex-shrink: 10000000;
    order: -1;
    align-items: center;
    gap: 0.25em;
    min-width: 0;
    margin-block: -1em;
    margin-inline: -0.5em 0.35em;
    overflow: hidden;
    font-size: 0.9em;
    white-space: nowrap;
  }
  .all-folded {
    flex-shrink: 1;
  }
  .chip {
    display: flex;
    flex: none;
    align-items: center;
    min-width: 0;
    padding-inline-start: 0.55em;
    border: 1px solid transparent;
    border-radius: calc(var(--_radius) * 0.75);
    background: var(--_selected);
  }
  .chip .cross {
    height: max(24px, 1lh + 2 * var(--_pad) - 8px);
  }
  .lone .chip {
    flex: initial;
  }
  .content,
  .content ::slotted(*) {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .more {
    flex: none;
    padding-inline: 0.25em;
    unicode-bidi: plaintext;
  }
`;
