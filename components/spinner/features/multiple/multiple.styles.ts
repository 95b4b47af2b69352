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
    min-height: 24px;
    padding: 0 0.25em;
    border: 0;
    border-radius: var(--_radius);
    background: none;
    color: inherit;
    font: inherit;
    unicode-bidi: plaintext;
  }
  .more:enabled:is(:hover, :focus-visible) {
    background: var(--_hover);
    cursor: pointer;
  }
  .more:focus-visible {
    outline-offset: -2px;
  }
  /* The chips and the field share the lines. The arrow and the clear button stay beside the first. */
  .wraps {
    position: relative;
    flex-wrap: wrap;
    gap: 2px 0.225em;
    padding-block: 3px;
    padding-inline: 0.3em 2em;
    --_middle: calc(0.5lh + var(--_pad));
  }
  :host([clearable]) .wraps {
    padding-inline-end: 3.25em;
  }
  .wraps .chips {
    display: contents;
  }
  .wraps :is(.chip, .more) {
    order: -1;
    box-sizing: border-box;
    max-width: 100%;
  }
  /* The field takes a new line while the text is typed. A chip that did so on leaving would move what is being clicked. */
  :host([multiple][searchable]) .wraps .field {
    flex-basis: calc(3.5em + var(--_typed));
    padding-inline-start: 0.25em;
  }
  .wraps .arrow {
    position: absolute;
    inset-inline-end: 0.75em;
    top: calc(var(--_middle) - 0.175em - 1px);
  }
  .wraps .clear {
    position: absolute;
    inset-inline-end: 1.6em;
    top: var(--_middle);
    margin: 0;
    translate: 0 -50%;
  }
`;
