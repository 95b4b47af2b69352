import { css } from '@lit/reactive-element';

/**
 * For this structure inside the box that scrolls, where `data-flow` names a virtual layout's type and direction:
 *
 *     .stage[data-flow]     fills the box, to keep a short reversed list at the far end
 *       .frame              is as long as its content, which is how a bounded box is told from one that grows
 *         (header)
 *         .rows             is as long as all rows would be
 *           .spacer         stands for the rows before, where the browser needs something to be there
 *           .window         holds the rows that exist, in normal flow
 *             .gauge        shrinks as they grow, so that one can observe them in a window of fixed size
 *           .spacer         stands for the rows after
 *         (footer)
 *
 * The box's own `display` is left to the page. Flex boxes keep margins from collapsing.
 */
export const layoutStyles = css`
  [data-flow],
  [data-flow] :is(.frame, .rows, .window) {
    display: flex;
    flex: none;
    flex-direction: inherit;
    gap: inherit;
    overflow-anchor: none;
  }
  [data-flow] {
    flex-direction: column;
  }
  [data-flow~='reverse'] {
    flex-direction: column-reverse;
    min-height: 100%;
  }
  [data-flow~='horizontal'] {
    flex-direction: row;
    height: 100%;
    width: max-content;
    min-width: 100%;
  }
  [data-flow~='horizontal'][data-flow~='reverse'] {
    flex-direction: row-reverse;
  }
  /* Nothing announces a change of direction, so this makes it a resize. */
  [data-flow~='horizontal'] .frame:dir(rtl) {
    padding-left: 0.05px;
  }
  [data-flow] .rows {
    position: relative;
    isolation: isolate;
  }
  [data-flow~='horizontal'] .rows {
    /* An empty box cannot be scrolled, and this one is empty before its first row. */
    min-height: 1px;
  }
  /* The rows that happen to exist have no say in the width. This gives one to a list in a box that shrinks to fit. */
  [data-flow~='vertical'] .window {
    contain: inline-size;
  }
  [data-flow~='vertical'] .rows::after {
    content: '';
    display: grid;
    grid-template-columns: minmax(0, 16em);
  }
  [data-flow] .spacer {
    position: absolute;
    display: block;
    inset-inline-start: 0;
    pointer-events: none;
  }
  [data-flow~='vertical'] .spacer {
    min-width: 100%;
  }
  [data-flow~='horizontal'] .spacer {
    top: 0;
    min-height: 100%;
  }
  /* An empty box would not keep the sideways scroll position. */
  .rows:not([data-snaps]) .spacer {
    box-sizing: border-box;
    padding: 1px 0 0 1px;
  }
  [data-flow] .spacer:not([style*='px']) {
    display: none;
  }
  [data-snaps] .spacer {
    scroll-snap-align: start;
  }
  [data-flow] .gauge {
    display: none;
  }
  [data-flow] [data-sized] .gauge {
    display: block;
    flex: 1 1 100000px;
    align-self: start;
  }
  [data-flow~='vertical'] .gauge {
    margin-top: -100000px;
  }
  [data-flow~='horizontal'] .gauge {
    margin-inline-start: -100000px;
  }
  [data-flow] ::slotted([data-row]) {
    display: flow-root;
  }
  [data-flow] ::slotted(*) {
    flex: none !important;
  }
  [data-flow] .window ::slotted(*) {
    position: relative;
  }
  /* As a block would, a row with automatic margins still takes the room that it may. */
  [data-flow~='vertical'] .window ::slotted(*) {
    width: -moz-available;
    width: -webkit-fill-available;
  }
  [data-flow~='horizontal'] .window ::slotted(*) {
    width: max-content;
  }
  [data-flow] .window ::slotted([data-sticky]) {
    position: sticky !important;
    z-index: 1;
    background: Canvas;
  }
  [data-flow$='vertical'] ::slotted([data-sticky]) {
    top: 0;
  }
  [data-flow$='vertical reverse'] ::slotted([data-sticky]) {
    bottom: 0;
  }
  [data-flow$='horizontal'] ::slotted([data-sticky]) {
    inset-inline-start: 0;
  }
  [data-flow$='horizontal reverse'] ::slotted([data-sticky]) {
    inset-inline-end: 0;
  }
  [data-flow~='vertical'] .window ::slotted([data-shift]) {
    position: relative !important;
    top: var(--_shift) !important;
  }
  [data-flow~='horizontal'] .window ::slotted([data-shift]) {
    position: relative !important;
    inset-inline: auto;
    left: var(--_shift) !important;
  }
  /* A drag or an animation of the row outweighs these. */
  [data-flow~='vertical'] ::slotted([data-push]) {
    translate: 0 var(--_push);
  }
  [data-flow~='horizontal'] ::slotted([data-push]) {
    translate: var(--_push);
  }
  [data-flow~='vertical'] ::slotted([data-reserve]) {
    margin-bottom: var(--_reserve) !important;
  }
  [data-flow~='horizontal'] ::slotted([data-reserve]) {
    margin-inline-end: var(--_reserve) !important;
  }
  ::slotted([data-displaced]) {
    opacity: 0 !important;
    pointer-events: none !important;
    transition: none !important;
  }
`;
