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
  .stage[data-flow^='table'] ::slotted(:is([data-row], [data-table-box], thead, tbody, tfoot):not([hidden])) {
    display: table-row-group;
  }
  /* A framework's box for whole parts must not start a table of its own. */
  .stage[data-flow^='table'] ::slotted(table) {
    border-collapse: inherit;
    border-spacing: inherit;
  }
  /* Browsers misplace or do not draw a sticky row that shares its group with the spacers. A header group repeats on paper. */
  .stage[data-flow^='table'] [name='header'][data-group],
  .stage[data-flow^='table'] .frame ::slotted([slot='header'][data-table-box='group']:not([hidden])) {
    display: table-header-group;
    break-inside: avoid;
  }
  .stage[data-flow^='table'] [name='footer'][data-group] {
    display: table-row-group;
  }
  .stage[data-flow^='table'] .frame ::slotted(tfoot[slot='footer']:not([hidden])) {
    display: table-footer-group;
    break-inside: avoid;
  }
  .stage[data-flow^='table'] .frame ::slotted([slot][data-table-box='parts']:not([hidden])) {
    display: contents;
  }
  /* Only WebKit has this property. In other browsers a row sticks by itself, and follows the page's CSS at once. */
  @supports (-webkit-nbsp-mode: space) {
    .stage[data-flow^='table'] [data-group] {
      position: var(--_position);
      top: var(--_top);
      bottom: var(--_bottom);
      z-index: var(--_z-index);
    }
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
  .stage[data-flow^='table'] ::slotted(:is([aria-selected], [data-group-selected]):hover) {
    background: var(--_hover);
  }
  .stage[data-flow^='table'] ::slotted(:is([aria-selected='true'], [data-group-selected='true']):not([hidden])) {
    background: var(--_selected);
  }
  .stage[data-flow^='table'][data-extended] ::slotted([data-group-selected]) {
    user-select: none;
    -webkit-user-select: none;
  }
  @media (forced-colors: active) {
    .stage[data-flow^='table'] ::slotted([data-group-selected='true']) {
      forced-color-adjust: none;
      background: SelectedItem !important;
      color: SelectedItemText !important;
    }
  }
`;

/**
 * For the sections inside a box of whole parts. A header's or footer's box draws nothing, so they stick in its place.
 * An item's box is measured, so it stays the row group. The layer lets every rule of the page win, even Tailwind's.
 */
export const partStyles = css`
  @layer base {
    :where([data-table-box='parts'][slot] > :is(thead, tbody, tfoot)) {
      position: inherit;
      top: inherit;
      bottom: inherit;
      z-index: inherit;
      background: inherit;
    }
    :where([data-table-box='parts'][slot='header'] > tbody:not([hidden])) {
      display: table-header-group;
      break-inside: avoid;
    }
    :where([data-table-box='parts']:not([slot]) > :is(thead, tbody, tfoot):not([hidden])) {
      display: contents;
    }
  }
`;
