// `checked="@={selected}"` in a row. An option may not contain a control, and says itself whether it is selected. So
// there the checkbox is inert, which hides it from screen readers and from Tab, and the list passes it its clicks.
import { untracked } from '@preact/signals-core';
import { Row } from '../../../../src/items/row.js';
import type { Position } from '../../../../src/template/plan.js';
import type { Variables } from '../../../../src/template/variables.js';
import { fromControl } from '../../../interaction/controls.js';

const BINDS_SELECTED = /^@=\{\s*selected\s*\}$/;

const madeInert = new WeakSet<Element>();

/** Has each checkbox or radio of a template that is bound to `selected` turn inert while its row is an option. */
export function prepareCheckboxes(_content: DocumentFragment, positions: Position[]): void {
  for (const { node, spec } of positions) {
    const { read, source } = spec;
    if (!read || !BINDS_SELECTED.test(source) || !(node as Element).matches?.('[type=checkbox], [type=radio]'))
      continue;
    // It is read again whenever the list's `selection` comes or goes.
    spec.read = (part) => {
      const input = part.node as HTMLElement;
      if (isInOption(part.view)) madeInert.add(input);
      if (madeInert.has(input)) input.inert = isInOption(part.view);
      return read(part);
    };
  }
}

function isInOption(view: Variables): boolean {
  let scope: Variables | undefined = view;
  while (scope && !(scope instanceof Row && scope.select)) scope = scope.parent;
  // An extra of that name hides the row's own variable.
  const isRowsOwn = typeof untracked(() => view.lookup('selected')) === 'boolean';
  return isRowsOwn && (scope as Row | undefined)?.box.getAttribute('role') === 'option';
}

/** Turns a click on an inert checkbox, or on its label, into the click that it would have had. Call while capturing. */
export function passClickOn(event: MouseEvent, { box }: Row): void {
  for (const input of box.querySelectorAll<HTMLInputElement>('input[inert]')) {
    if (!madeInert.has(input) || event.target === input || !isAimedAt(event, input, box)) continue;
    event.preventDefault();
    event.stopPropagation();
    if (!input.disabled) input.dispatchEvent(new MouseEvent('click', event));
    return;
  }
}

function isAimedAt(event: MouseEvent, input: HTMLInputElement, box: Element): boolean {
  const label = [...input.labels!].find((each) => each.contains(event.target as Node));
  return (!!label || isOver(event, input)) && !fromControl(event, label ?? box);
}

/** Whether a click went through a checkbox that a framework's row shows, and has made inert itself. */
export function isOnInertCheckbox(event: MouseEvent, { box }: Row): boolean {
  return [...box.querySelectorAll('input[type=checkbox][inert]')].some((input) => isOver(event, input));
}

function isOver({ clientX: x, clientY: y }: MouseEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
}
