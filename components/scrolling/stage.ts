import { createElement, createSlots } from '../base/create-element.js';

/**
 * The shadow tree inside a box that scrolls rows, with the named slots that come before and after them. In a plain list
 * none of it has a box. layout.styles.ts says what each element is for.
 */
export function createStage(before: string[], after: string[]): HTMLElement {
  const div = (name: string, ...children: Node[]): HTMLElement => createElement('div', { class: name }, ...children);
  const rows = div('rows', div('spacer'), div('window', createElement('slot'), div('gauge')), div('spacer'));
  return div('stage', div('frame', ...createSlots(...before), rows, ...createSlots(...after)));
}
