// The arrow that opens a node. It is a pseudo-element, since the row's nodes belong to its template or its framework.
import { css } from '@lit/reactive-element';
import type { Row } from '../../../../src/items/row.js';

/** React writes a bare attribute as "true". Any other value is another library's. */
export const TOGGLE = '[data-toggle=""], [data-toggle="true"]';

/** A click this many pixels beside the arrow still means it. */
const SLACK = 4;

/**
 * For the tree that the list is in, since `::slotted` reaches no cell, and loses to any reset. A row is indented by a
 * border, which leaves its padding to the page and lets its background fill the line.
 */
export const twistyRules = css`
  [data-node] {
    --_indent: calc(var(--_depth) * var(--bind-indent, 1.25em));
  }
  [data-node]:not(tr, :has(> tr, > tbody), [data-top]) {
    border-inline-start: var(--_indent) solid transparent !important;
  }
  :where([data-node]:not(tr, :has(> tr, > tbody), :has([data-toggle=''], [data-toggle='true'])))::before,
  :where(:is(tr[data-node], [data-node] > tr:first-of-type, [data-node] > tbody:first-child > tr:first-of-type):not(:has([data-toggle=''], [data-toggle='true'])) > :first-child)::before {
    content: '';
    flex: none;
    float: inline-start;
    width: 1.25em;
    height: 1lh;
    background: currentColor;
    opacity: 0.65;
    rotate: var(--_turn);
    clip-path: var(--_shape, inset(50%));
    animation: var(--_spin, none);
    forced-color-adjust: none;
  }
  :where(:is(tr[data-node], [data-node] > tr:first-of-type, [data-node] > tbody:first-child > tr:first-of-type) > :first-child)::before,
  :where(:is(tr[data-node], [data-node][data-table-box]) :is([data-toggle=''], [data-toggle='true'])) {
    margin-inline-start: var(--_indent);
  }
  /* The box that we put around a row's content has no look of the page's to respect. */
  :where([data-node][data-row]:not(:has(> tr, > tbody, [data-toggle=''], [data-toggle='true']))) {
    position: relative;
    padding-inline-start: 1.25em !important;
  }
  :where([data-node][data-row]:not(:has(> tr, > tbody)))::before {
    position: absolute;
    inset-inline-start: 0;
    top: calc(50% - 0.5lh);
  }
  [data-node] {
    --_shape: initial;
    --_spin: initial;
    --_turn: 0deg;
  }
  :is([data-node='closed'], [data-node='open']) {
    --_shape: polygon(
      calc(50% - 0.13em) calc(50% - 0.36em),
      calc(50% + 0.23em) 50%,
      calc(50% - 0.13em) calc(50% + 0.36em),
      calc(50% - 0.23em) calc(50% + 0.26em),
      calc(50% + 0.03em) 50%,
      calc(50% - 0.23em) calc(50% - 0.26em)
    );
  }
  [data-node='closed']:dir(rtl) {
    --_turn: 180deg;
  }
  [data-node='open'] {
    --_turn: 90deg;
  }
  [data-node='busy'] {
    --_shape: circle(0.28em);
    --_spin: bind-node-busy 0.6s infinite alternate;
  }
  :where([data-node='busy'] :is([data-toggle=''], [data-toggle='true'])) {
    animation: var(--_spin);
  }
  :where([data-node='leaf'] :is([data-toggle=''], [data-toggle='true'])) {
    visibility: hidden;
  }
  :where([data-retry]) {
    color: light-dark(#b3261e, #ffb4ab);
    cursor: pointer;
  }
  :where(tr[data-node='notice'] > :only-child) {
    white-space: nowrap;
    overflow: visible !important;
  }
  /* There a transparent border would be drawn. */
  @media (forced-colors: active) {
    [data-node]:not(tr, :has(> tr, > tbody), [data-top]):not([aria-selected='true']) {
      border-inline-start-color: Canvas !important;
    }
  }
  @keyframes bind-node-busy {
    to {
      opacity: 0.15;
    }
  }
`.cssText;

/** Whether a click is on a row's own toggle, or if it has none, on the arrow. */
export function isOnTwisty(event: MouseEvent, { box }: Row): boolean {
  const own = [...box.querySelectorAll(TOGGLE)];
  if (own.length > 0) return own.some((toggle) => event.composedPath().includes(toggle));
  const holder = box.querySelector(':scope > :is(td, th), :scope[data-table-box] :is(td, th)') ?? box;
  const [style, arrow] = [getComputedStyle(holder), getComputedStyle(holder, '::before')];
  const padding = arrow.position === 'absolute' ? '0' : style.paddingInlineStart;
  const start = [style.borderInlineStartWidth, padding, arrow.marginInlineStart].reduce(
    (sum, length) => sum + parseFloat(length),
    0,
  );
  const { left, right } = holder.getBoundingClientRect();
  const along = style.direction === 'rtl' ? right - event.clientX : event.clientX - left;
  return along >= start - SLACK && along < start + parseFloat(arrow.width);
}
