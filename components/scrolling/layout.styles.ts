import { css } from '@lit/reactive-element';

/**
 * For this structure inside the box that scrolls, where `data-flow` names a virtual layout's type and direction:
 *
 *     <div class="stage" data-flow="linear vertical"><div class="frame">
 *       (header) <div class="rows"><slot></slot></div> (footer)
 *     </div></div>
 *
 * The box's own `display` is left to the page. The frame is as long as its content, which is how a bounded box is told
 * from one that grows; the stage fills the box, to keep a short reversed list at the far end.
 */
export const layoutStyles = css`
  [data-flow],
  [data-flow] .frame {
    display: flex;
    gap: inherit;
    flex: none;
    flex-direction: column;
    overflow-anchor: none;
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
  [data-flow] .frame {
    flex-direction: inherit;
  }
  /* Nothing announces a change of direction, so this makes it a resize. */
  [data-flow~='horizontal'] .frame:dir(rtl) {
    padding-left: 0.05px;
  }
  [data-flow] .rows {
    display: grid;
    gap: inherit;
    flex: none;
    position: relative;
    isolation: isolate;
  }
  [data-flow~='vertical'] .rows {
    grid-template: minmax(0, 1fr) / minmax(0, 1fr);
    overflow-y: clip;
  }
  /* Positioned rows have no say in the width, so this gives one to a list in a box that shrinks to fit. */
  [data-flow~='vertical'] .rows::before {
    content: '';
    display: grid;
    grid-area: 1 / 1 / 2 / -1;
    grid-template-columns: minmax(0, 16em);
  }
  [data-flow='linear vertical'] .rows:not([data-groups]) {
    display: block;
  }
  [data-flow~='horizontal'] .rows {
    grid-template-columns: minmax(0, 1fr);
    /* An empty box cannot be scrolled, and this one is empty before its first row. */
    min-height: 1px;
    overflow-x: clip;
  }
  [data-flow] ::slotted([data-row]) {
    display: flow-root;
  }
  [data-flow] ::slotted([slot]) {
    flex: none;
  }
  [data-flow~='vertical'] .rows ::slotted(*) {
    position: absolute !important;
    inset-inline: 0;
  }
  /* In the flow, all in one cell, so that the tallest gives the list its height. */
  [data-flow~='horizontal'] .rows ::slotted(*) {
    position: relative !important;
    grid-area: 1 / 1 / span 1 / -1;
    justify-self: start;
    width: max-content;
  }
  [data-flow~='horizontal'][data-flow~='reverse'] .rows ::slotted(*) {
    justify-self: end;
  }
  .stage .rows ::slotted([data-sticky]) {
    position: sticky !important;
    z-index: 1;
    background: Canvas;
  }
  [data-flow~='vertical'] .rows ::slotted([data-sticky]) {
    inset-inline: auto;
    grid-area: 1 / 1;
    align-self: start;
  }
  [data-flow~='vertical'][data-flow~='reverse'] .rows ::slotted([data-sticky]) {
    align-self: end;
  }
`;
