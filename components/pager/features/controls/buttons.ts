import { html, nothing, type TemplateResult } from 'lit/html.js';
import type { PagerStrings } from '../../pager-strings.js';

const MAX_TABS = 15;
const MAX_DOTS = 9;

export interface ControlsState {
  current: number;
  count: number;
  strings: PagerStrings;
  title(index: number): string;
  isEnabled(index: number): boolean;
  /** The nearest enabled page in a direction, or -1. */
  neighbour(direction: number): number;
  go(index: number): void;
}

/** At most `limit` indexes around the current one, so that any number of pages costs the same. */
function around({ current, count }: ControlsState, limit: number): number[] {
  const first = Math.max(0, Math.min(current - (limit - 1) / 2, count - limit));
  return Array.from({ length: Math.min(limit, count) }, (_, i) => first + i);
}

export function tabs(state: ControlsState): TemplateResult[] {
  return around(state, MAX_TABS).map((index) => {
    const current = index === state.current;
    return html`<button
      type="button"
      role="tab"
      part=${current ? 'tab current-tab' : 'tab'}
      tabindex=${current ? 0 : -1}
      aria-selected=${current}
      aria-posinset=${index + 1}
      aria-setsize=${state.count}
      ?disabled=${!current && !state.isEnabled(index)}
      @click=${() => state.go(index)}
    >${state.title(index)}</button>`;
  });
}

export function arrowsAndDots(state: ControlsState): TemplateResult {
  const { current, count, strings } = state;
  const arrow = (name: 'previous' | 'next', target: number): TemplateResult =>
    // Not `disabled`, which would drop the focus on reaching the last page.
    html`<button
      type="button"
      class="arrow ${name}"
      part="arrow ${name}"
      aria-label=${strings[name]}
      aria-disabled=${target < 0}
      @click=${() => target >= 0 && state.go(target)}
    ></button>`;
  const dots = around(state, MAX_DOTS).map(
    (index) =>
      html`<button
        type="button"
        class="dot"
        part=${index === current ? 'dot current-dot' : 'dot'}
        tabindex=${index === current ? 0 : -1}
        aria-label=${strings.page(index + 1, count)}
        aria-current=${index === current ? 'true' : nothing}
        ?disabled=${index !== current && !state.isEnabled(index)}
        @click=${() => state.go(index)}
      ></button>`,
  );
  return html`${arrow('previous', state.neighbour(-1))}${dots}${arrow('next', state.neighbour(1))}`;
}
