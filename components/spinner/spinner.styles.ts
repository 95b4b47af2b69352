import { css } from '@lit/reactive-element';

export const spinnerStyles = css`
  :host {
    display: inline-flex;
    flex-direction: column;
    max-width: 100%;
    vertical-align: middle;
    --_radius: var(--bind-radius, 0.375em);
    --_pad: 0.4em;
  }
  @media (pointer: coarse) {
    :host {
      --_pad: max(0.4em, 22px - 0.5lh);
    }
  }
  :host(:disabled) {
    opacity: 0.5;
  }
  [hidden] {
    display: none !important;
  }
  .control {
    display: flex;
    flex: auto;
    align-items: center;
    box-sizing: border-box;
    height: 100%;
    min-height: calc(1lh + 2 * var(--_pad) + 2px);
    padding: var(--_pad) 0.75em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--bind-surface, Field);
    color: FieldText;
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
  }
  :host([open]) .control {
    border-color: var(--_accent);
  }
  .control:has(.field :focus-visible) {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  /* Makes the element at least 10em wide. Unlike a min-width, it yields to a width that the page gives. */
  .strut {
    width: 10em;
    max-width: 100%;
  }
  .field {
    display: grid;
    grid-template-columns: minmax(0, auto);
    flex: auto;
    min-width: 0;
  }
  .field > * {
    grid-area: 1 / 1;
    outline: none;
  }
  .face {
    min-height: 1lh;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .placeholder {
    opacity: 0.7;
  }
  .arrow {
    flex: none;
    width: 0.35em;
    height: 0.35em;
    margin-inline: 0.75em 0.1em;
    border: solid;
    border-width: 0 2px 2px 0;
    border-radius: 1px;
    opacity: 0.7;
    translate: 0 -25%;
    rotate: 45deg;
  }
  :host([open]) .arrow {
    translate: 0 25%;
    rotate: 225deg;
  }
  .popup-parent {
    position: fixed;
  }
  .popup {
    inset: auto;
    box-sizing: border-box;
    width: var(--bind-popup-width, var(--_width));
    height: auto;
    max-height: min(var(--bind-popup-height, 20em), var(--_room));
    margin: 0;
    padding: 0;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_surface);
    box-shadow:
      0 1px 3px #0002,
      0 8px 24px #0002;
    white-space: normal;
    overflow-wrap: anywhere;
    overscroll-behavior: contain;
    scrollbar-width: thin;
    --_surface: var(--bind-surface, Canvas);
  }
  /* Closed and empty, but still in the accessibility tree. Nothing in it may take the focus. */
  .lingering:not(:popover-open) {
    display: block;
    clip-path: inset(50%);
  }
  .lingering:not(:popover-open) slot[name] {
    display: none !important;
  }
  @supports (anchor-name: --control) {
    .control:has(+ * > .anchored) {
      anchor-name: --control;
    }
    .anchored {
      position-anchor: --control;
      position-visibility: always;
    }
  }
  ::slotted(*) {
    margin: 0;
  }
  .face ::slotted(*) {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .popup ::slotted(*) {
    padding: var(--_pad) 0.75em;
  }
  .popup ::slotted([role='option']) {
    position: relative;
    padding-inline-end: 2em;
  }
  /* A quick reply replaces stale options before they are dimmed. */
  .stale ::slotted([role='option']) {
    transition: opacity 0s 0.3s;
  }
  .popup .stage .rows ::slotted([role='group']) {
    background: var(--_surface);
    color: color-mix(in srgb, currentColor 70%, transparent);
    padding-inline: calc(0.75em / 0.85);
    font-size: 0.85em;
    font-weight: 600;
  }
  /* The tick has no border, which a CSS reset would take away. */
  ::slotted([aria-selected='true'])::after {
    content: '';
    position: absolute;
    inset-inline-end: 0.7em;
    top: calc(50% - 0.45em);
    width: 0.9em;
    height: 0.9em;
    background: var(--_accent);
    clip-path: polygon(0 56%, 11% 45%, 36% 69%, 89% 13%, 100% 24%, 36% 91%);
  }
  ::slotted([data-active]) {
    box-shadow: inset 0 0 0 100vmax var(--_hover);
  }
  .popup:not(.by-pointer) ::slotted([data-active]) {
    border-radius: var(--_radius);
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
  @media (forced-colors: active) {
    ::slotted([aria-selected='true']) {
      outline-offset: -4px !important;
      --_accent: SelectedItemText;
    }
  }
`;
