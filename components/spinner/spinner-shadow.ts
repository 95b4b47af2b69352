import { createElement, createSlots } from '../base/create-element.js';
import { createStage } from '../scrolling/stage.js';

/** The closed control, and the box around the options. Features add their text field and buttons to the control. */
export function createSpinnerShadow(): { control: HTMLElement; popup: HTMLElement; children: HTMLElement[] } {
  const [face] = createSlots('face');
  face.append(createElement('span', { class: 'placeholder', part: 'placeholder' }));
  const control = createElement(
    'div',
    { class: 'control', part: 'control' },
    createElement('div', { class: 'field' }, createElement('div', { class: 'face' }, face)),
    createElement('span', { class: 'arrow', part: 'arrow' }),
  );
  const stage = createStage([], ['empty', 'loading', 'error']);
  stage.dataset.flow = 'linear vertical';
  const popup = createElement(
    'div',
    { class: 'popup', id: 'popup', part: 'popup', popover: 'manual', tabindex: -1 },
    stage,
  );
  // When the highlighted option goes with the popup, Orca silently moves to the first thing in the popup's parent. If
  // the focus then arrives at that same thing, it is not spoken. So the popup has a parent of its own, in which Orca
  // finds the live region, also when it searches on from a popup that lingers empty. Any ARIA attribute keeps that
  // parent in the accessibility tree.
  const popupParent = createElement(
    'div',
    { class: 'popup-parent', 'aria-busy': 'false' },
    popup,
    createElement('div', { class: 'announcer', role: 'status' }),
  );
  return { control, popup, children: [control, popupParent, createElement('div', { class: 'strut' })] };
}
