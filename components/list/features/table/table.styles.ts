import { css } from '@lit/reactive-element';

export const tableStyles = css`
  .stage[data-flow^='table'] {
    display: block;
  }
  /* With a fixed layout, the first row decides the columns, whichever others exist. */
  .stage[data-flow^='table'] .frame {
    display: table;
    table-layout: fixed;
    width: 100%;
    border-spacing: 0;
    isolation: isolate;
  }
  .stage[data-flow^='table'] .frame :is(.rows, .window) {
    display: contents;
  }
  .stage[data-flow^='table'] .rows::after {
    content: none;
  }
  .stage[data-flow^='table'] .rows .spacer {
    display: table-row;
    position: static;
    padding: 0;
  }
  /* It must not be that first row. */
  .stage[data-flow^='table'] [data-headless] .rows .spacer:first-child {
    display: table-caption;
  }
  .stage[data-flow^='table'] ::slotted(:not(template, [hidden], script, style)) {
    display: table-row;
  }
  .stage[data-flow^='table'] ::slotted([data-row]:not([hidden])) {
    display: table-row-group;
  }
  .stage[data-flow^='table'] .frame ::slotted([role='caption']) {
    display: table-caption;
    caption-side: bottom;
  }
  .stage[data-flow^='table'] ::slotted([slot='header']) {
    position: sticky;
    top: 0;
    z-index: 2;
    background: Canvas;
  }
  .stage[data-flow^='table'] ::slotted([data-sticky]) {
    top: var(--_header-end);
  }
  .stage[data-flow^='table'] ::slotted([aria-selected]:hover) {
    background: var(--_hover);
  }
  .stage[data-flow^='table'] ::slotted([aria-selected='true']:not([hidden])) {
    background: var(--_selected);
  }
`;
