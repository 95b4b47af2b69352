import { css } from 'lit';

export const pagerStyles = css`
  :host {
    min-width: 0;
  }
  :host([orientation='vertical']) {
    height: 20rem;
  }
  .pager {
    display: flex;
    flex-direction: column;
    height: 100%;
    min-height: inherit;
  }
  [hidden] {
    display: none !important;
  }
  button {
    flex: none;
    border: 0;
    padding: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button:hover {
    background: var(--_hover);
  }
  button:is(:disabled, [aria-disabled='true']) {
    background: none;
    opacity: 0.4;
    cursor: default;
  }
  .tabs {
    display: flex;
    flex: none;
    position: relative;
    overflow-x: auto;
    contain: inline-size;
    scrollbar-width: none;
    box-shadow: inset 0 -1px var(--_line);
  }
  [role='tab'] {
    padding: 0.6em 1em;
    white-space: nowrap;
  }
  [role='tab'][aria-selected='true'] {
    padding-bottom: calc(0.6em - 3px);
    border-bottom: 3px solid var(--_accent);
  }
  .track {
    display: grid;
    grid-template: minmax(0, 1fr) / 100%;
    flex: auto;
    position: relative;
    min-height: 0;
    overflow: auto hidden;
    overflow-anchor: none;
    overscroll-behavior-x: contain;
    scroll-snap-type: x mandatory;
    scrollbar-width: none;
  }
  /* Nothing announces a change of direction, so this makes it a resize. */
  .track:dir(rtl) {
    margin-left: 0.05px;
  }
  .vertical .track {
    overflow: hidden auto;
    scroll-snap-type: y mandatory;
  }
  .pager .track.pulled {
    scroll-snap-type: none;
    user-select: none;
  }
  .snap,
  .end {
    position: absolute;
    width: 100%;
    height: 100%;
    /* An empty box adds nothing to the scroller's length, and the track is empty before its first page. */
    min-height: 1px;
    pointer-events: none;
  }
  .snap {
    scroll-snap-align: start;
    scroll-snap-stop: always;
  }
  .track ::slotted(*) {
    grid-area: 1 / 1 !important;
    position: relative !important;
    box-sizing: border-box;
    min-width: 0;
    overflow: auto;
  }
  .controls {
    display: flex;
    justify-content: center;
    align-items: center;
    padding: 0.25em;
  }
  .controls button {
    display: grid;
    place-items: center;
    width: 24px;
    height: 24px;
    border-radius: 50%;
  }
  .controls .dot {
    flex: 0 1 24px;
    min-width: 0;
  }
  .controls .arrow {
    width: 36px;
    height: 36px;
  }
  .controls button::before {
    content: '';
    box-sizing: border-box;
    width: 9px;
    height: 9px;
  }
  .dot::before {
    border: 1px solid;
    border-radius: 50%;
  }
  .dot[aria-current]::before {
    border: 4px solid var(--_accent);
    background: var(--_accent);
  }
  .arrow::before {
    border: solid;
    border-width: 2px 2px 0 0;
    rotate: 45deg;
  }
  .previous {
    scale: -1;
  }
  .arrow:dir(rtl) {
    rotate: 180deg;
  }
  .vertical .arrow {
    rotate: 90deg;
  }
`;
