import { createElement, createSlots } from '../base/create-element.js';
import { createOptionStage } from './option-rows.js';

/** The closed control, and the box around the options. Features add their text field and buttons to the control. */
export function createSpinnerShadow(): [control: HTMLElement, popup: HTMLElement] {
  const [face] = createSlots('face');
  face.append(createElement('span', { class: 'placeholder', part: 'placeholder' }));
  return [
    createElement(
      'div',
      { class: 'control', part: 'control' },
      createElement('div', { class: 'field' }, createElement('div', { class: 'face' }, face)),
      createElement('span', { class: 'arrow', part: 'arrow' }),
    ),
    createElement(
      'div',
      { class: 'popup', id: 'popup', part: 'popup', popover: 'manual', tabindex: -1 },
      createOptionStage(),
    ),
  ];
}
