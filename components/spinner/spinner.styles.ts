import { css } from '@lit/reactive-element';

export const spinnerStyles = css`
  :host {
    display: inline-block;
    min-width: 10em;
    max-width: 100%;
    vertical-align: middle;
    --_radius: var(--bind-radius, 0.375em);
  }
  :host(:disabled) {
    opacity: 0.5;
  }
  .control {
    display: flex;
    align-items: center;
    gap: 0.75em;
    box-sizing: border-box;
    height: 100%;
    min-height: calc(1lh + 0.8em + 2px);
    padding: 0.4em 0.75em;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--bind-surface, Field);
    color: FieldText;
    cursor: default;
    user-select: none;
    -webkit-user-select: none;
  }
  .face {
    flex: auto;
    min-width: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .placeholder {
    opacity: 0.7;
  }
  .arrow {
    flex: none;
    width: 0.4em;
    height: 0.4em;
    margin-top: -0.25em;
    border: solid;
    border-width: 0 2px 2px 0;
    rotate: 45deg;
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
    background: var(--bind-surface, Canvas);
    box-shadow: 0 6px 24px #0003;
    overscroll-behavior: contain;
  }
  ::slotted(*) {
    margin: 0;
  }
  .popup ::slotted(*) {
    padding: 0.4em 0.75em;
  }
`;
