import { css } from '@lit/reactive-element';

export const columnStyles = css`
  .strut {
    position: absolute;
    top: 0;
    inset-inline-start: 0;
  }
  .stage[data-flow^='table'] .frame ::slotted(colgroup[data-resized]) {
    display: none !important;
  }
`;

/**
 * For the page, since a shadow root cannot reach into its header. Any rule of the page beats these, but for the important
 * ones: its rules for all buttons must not paint over a heading.
 */
export const headingStyles = css`
  @layer base {
    :where([slot='header'] th[data-column-heading]) {
      position: relative;
    }
    :where([slot='header'] th[data-column-sorts]) {
      cursor: pointer;
    }
    /* The page's controls stay above our button. */
    :where([slot='header'] th[data-column-heading] :is(a, button, input, select, textarea, label, summary, [tabindex])) {
      position: relative;
      z-index: 1;
    }
    :where([slot='header'][data-resized] :is(colgroup, col)) {
      display: none !important;
    }

    /* A shape, so that it is neither spoken nor copied. The gap before it is part of the box, which no reset removes. */
    :where([slot='header'] th[data-column-sorts])::after {
      content: '';
      display: inline-block;
      width: 1em;
      height: 0.75em;
      background: currentColor;
      opacity: 0.35;
      clip-path: polygon(70% 0, 100% 40%, 40% 40%, 70% 0, 70% 100%, 40% 60%, 100% 60%, 70% 100%);
      pointer-events: none;
    }
    :where([slot='header'] th[data-column-sorts][aria-sort$='scending'])::after {
      background: var(--_accent);
      opacity: 1;
      clip-path: polygon(65% 20%, 100% 80%, 30% 80%);
    }
    :where([slot='header'] th[data-column-sorts][aria-sort='descending'])::after {
      clip-path: polygon(65% 85%, 100% 25%, 30% 25%);
    }
    :where([slot='header'] th[data-column-sorts]:dir(rtl))::after {
      scale: -1 1;
    }

    [data-column-control='sort'] {
      all: unset !important;
      position: absolute !important;
      inset: 0 !important;
    }
    @media (hover: hover) and (forced-colors: none) {
      [data-column-control='sort']:hover {
        background: var(--_hover) !important;
      }
    }
    [data-column-control]:focus-visible {
      outline: 2px solid var(--_accent) !important;
      outline-offset: -2px !important;
    }

    :where([slot='header'] [data-column-control='resize']) {
      position: absolute;
      z-index: 1;
      inset-block: 0;
      inset-inline-end: 0;
      width: 8px;
      cursor: col-resize;
      touch-action: none;
    }
    :where([data-column-control='resize'])::after {
      content: '';
      position: absolute;
      inset-block: 22%;
      inset-inline-end: 0;
      border-inline-end: 1px solid var(--_line);
    }
    :where([data-column-control='resize']:is(:hover, :focus-visible, [data-dragging]))::after {
      inset-block: 0;
      border-inline-end: 3px solid var(--_accent);
    }
    @media (pointer: coarse) {
      :where([slot='header'] [data-column-control='resize']) {
        width: 24px;
      }
    }
    @media (forced-colors: active) {
      :where([slot='header'] th[data-column-sorts])::after {
        forced-color-adjust: none;
        background: CanvasText;
      }
    }
    @media print {
      :where([data-column-control]) {
        visibility: hidden;
      }
    }
  }
`;
