import { css } from '@lit/reactive-element';

/** What every element has: `hidden` that works, and the colours that pages set through `--bind-*` properties. */
export const hostStyles = css`
  :host {
    display: block;
    --_accent: var(--bind-accent, light-dark(#1a5fd0, #8ab4f8));
    --_line: var(--bind-border, color-mix(in srgb, currentColor 45%, transparent));
    --_hover: var(--bind-hover, color-mix(in srgb, currentColor 8%, transparent));
    --_selected: var(--bind-selected, color-mix(in srgb, var(--_accent) 18%, transparent));
  }
  :host([hidden]),
  [name='fallback'] ~ * {
    display: none !important;
  }
  [name='fallback'] {
    gap: inherit;
  }
  @media (forced-colors: active) {
    :host {
      --_accent: Highlight;
    }
    ::slotted([aria-disabled='true']) {
      color: GrayText;
    }
  }
  ::slotted(:focus-visible),
  :focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: -2px;
  }
`;
