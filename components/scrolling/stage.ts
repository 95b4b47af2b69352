import { createElement, createSlots } from '../base/create-element.js';

/** The shadow tree inside a box that scrolls rows, with the named slots that come before and after them. */
export function createStage(before: string[], after: string[]): HTMLElement {
  const rows = createElement('div', { class: 'rows' }, createElement('slot'));
  const frame = createElement('div', { class: 'frame' }, ...createSlots(...before), rows, ...createSlots(...after));
  return createElement('div', { class: 'stage' }, frame);
}
