import { createElement, createSlots } from '../base/create-element.js';
import { createStage } from '../scrolling/stage.js';

/** The closed control, which is the combobox. */
export function createControl(): HTMLElement {
  const [face] = createSlots('face');
  face.append(createElement('span', { class: 'placeholder', part: 'placeholder' }));
  return createElement(
    'div',
    { class: 'control', part: 'control', role: 'combobox', 'aria-haspopup': 'listbox', 'aria-controls': 'popup' },
    createElement('div', { class: 'face' }, face),
    createElement('span', { class: 'arrow', part: 'arrow' }),
  );
}

/** The box around the options. */
export function createPopupBox(): HTMLElement {
  const stage = createStage([], ['empty', 'loading', 'error']);
  stage.dataset.flow = 'linear vertical';
  const box = createElement(
    'div',
    { class: 'popup', id: 'popup', part: 'popup', popover: 'manual', tabindex: -1 },
    stage,
  );
  // A press in the popup must not take the focus from the control.
  box.addEventListener('mousedown', (event) => event.preventDefault());
  return box;
}
