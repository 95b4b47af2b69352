import { css } from '@lit/reactive-element';

export const carouselStyles = css`
  /* Its size changes with the gap and with either number. The odd factors keep two changes from cancelling out. */
  .probe {
    position: fixed;
    top: 0;
    left: 0;
    visibility: hidden;
    display: grid;
    gap: inherit;
    flex-grow: var(--bind-pages-per-view, 0);
    flex-shrink: var(--bind-pages-per-move, 0);
    grid-template: calc(var(--bind-pages-per-move, 0) * 1.3px) 0 / calc(var(--bind-pages-per-view, 0) * 3.7px) 0;
  }
  /* A pager inside a page has numbers of its own. */
  .pager {
    --bind-pages-per-view: initial;
    --bind-pages-per-move: initial;
  }
  .autoplay {
    position: absolute;
    z-index: 1;
    inset-inline-end: 0.5em;
    bottom: 0.5em;
    display: grid;
    place-content: center;
    width: var(--_target);
    height: var(--_target);
    border: 1px solid color-mix(in srgb, var(--_line) 60%, transparent);
    border-radius: 50%;
    padding: 0;
    background: var(--bind-surface, Canvas);
    color: CanvasText;
    font: inherit;
    cursor: pointer;
  }
  .autoplay:hover {
    background-image: linear-gradient(var(--_hover) 0 0);
  }
  .autoplay::before {
    content: '';
    width: 4px;
    height: 12px;
    border-inline: 3px solid;
  }
  .autoplay[part~='play']::before {
    width: 0;
    border-inline-width: 6px;
    clip-path: polygon(15% 0, 100% 50%, 15% 100%);
  }
  /* The bar makes room for the button, and stays centred until that would cost it a dot. */
  .pager .autoplay:not([hidden]) ~ .controls {
    padding-inline-end: calc(var(--_target) + 0.5em);
  }
  .autoplay:not([hidden]) ~ .controls::before {
    content: '';
    flex: 0 1000 var(--_target);
  }
`;
