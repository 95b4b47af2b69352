import { css } from '@lit/reactive-element';
import { visuallyHidden } from '../base/visually-hidden.styles.js';

export const pagerStyles = css`
  :host {
    min-width: 0;
    /* The size of a round button. */
    --_target: 36px;
  }
  @media (pointer: coarse) {
    :host {
      --_target: 44px;
    }
  }
  :host([orientation='vertical']) {
    height: 20rem;
  }
  .pager {
    display: flex;
    flex-direction: column;
    position: relative;
    height: 100%;
    min-height: inherit;
  }
  [hidden] {
    display: none !important;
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
  /* No event tells of a change of direction, so this makes it a resize. */
  .track:dir(rtl) {
    margin-left: 0.05px;
  }
  .vertical .track {
    overflow: hidden auto;
    scroll-snap-type: y mandatory;
  }
  .no-swipe .track {
    overflow: hidden;
    overscroll-behavior: auto;
  }
  .pager .track.pulled {
    scroll-snap-type: none;
    user-select: none;
    -webkit-user-select: none;
  }
  .snap,
  .end {
    grid-area: 1 / 1 / 2 / 2;
    position: absolute;
    /* An empty box adds nothing to the scroller's length, and the track is empty before its first page. */
    min-height: 1px;
    pointer-events: none;
  }
  .snap {
    scroll-snap-align: start;
    scroll-snap-stop: always;
  }
  .track ::slotted(*) {
    grid-area: 1 / 1 / 2 / 2 !important;
    position: relative !important;
    box-sizing: border-box;
    min-width: 0;
    overflow: auto;
  }
  /* Out of the flow, so that only the pages in view give the pager its height. */
  .track ::slotted([data-offscreen]) {
    position: absolute !important;
  }
  /* Fixed, or a screen reader that reveals it would scroll the track, and so turn the page. */
  .announcer {
    ${visuallyHidden}
    position: fixed;
  }
`;
