// `checked="@={selected}"` in a row. An option may not contain a control, and says itself whether it is selected. So
// there the checkbox is only a picture of that state: it takes clicks, but screen readers, Tab and the focus pass over it.
// `inert` would do the same, but then no click lands on the checkbox, and tools such as Playwright refuse to try.
import { untracked } from '@preact/signals-core';
import { Row } from '../../../../src/items/row.js';
import type { Position } from '../../../../src/template/plan.js';
import type { Variables } from '../../../../src/template/variables.js';
import { setAttribute } from '../../../base/set-attribute.js';
import { fromControl } from '../../../interaction/controls.js';

const BINDS_SELECTED = /^@=\{\s*selected\s*\}$/;

const AS_PICTURE = { role: 'img', 'aria-hidden': 'true', tabindex: '-1' };

/** The checkboxes that are pictures now, each with the attributes that it had before. */
const pictures = new WeakMap<Element, [name: string, value: string | null][]>();

/** Has each checkbox or radio of a template that is bound to `selected` turn into a picture while its row is an option. */
export function prepareCheckboxes(_content: DocumentFragment, positions: Position[]): void {
  for (const { node, spec } of positions) {
    const { read, source } = spec;
    if (!read || !BINDS_SELECTED.test(source) || !(node as Element).matches?.('[type=checkbox], [type=radio]'))
      continue;
    // It is read again whenever the list's `selection` comes or goes.
    spec.read = (part) => {
      setPicture(part.node as HTMLElement, isInOption(part.view));
      return read(part);
    };
  }
}

function setPicture(input: HTMLElement, isPicture: boolean): void {
  const before = pictures.get(input);
  if (isPicture === !!before) return;
  if (before) {
    pictures.delete(input);
    input.removeEventListener('focus', passFocusOn);
  } else {
    pictures.set(
      input,
      Object.keys(AS_PICTURE).map((name) => [name, input.getAttribute(name)]),
    );
    input.addEventListener('focus', passFocusOn);
  }
  for (const [name, value] of before ?? Object.entries(AS_PICTURE)) setAttribute(input, name, value);
}

/** A press focuses the checkbox, and a browser exposes whatever has the focus, in spite of `aria-hidden`. */
function passFocusOn({ currentTarget }: Event): void {
  const input = currentTarget as HTMLElement;
  input.parentElement?.closest<HTMLElement>('[tabindex]')?.focus({ preventScroll: true });
  input.blur();
}

function isInOption(view: Variables): boolean {
  let scope: Variables | undefined = view;
  while (scope && !(scope instanceof Row && scope.select)) scope = scope.parent;
  // An extra of that name hides the row's own variable.
  const isRowsOwn = typeof untracked(() => view.lookup('selected')) === 'boolean';
  return isRowsOwn && (scope as Row | undefined)?.box.getAttribute('role') === 'option';
}

/** Turns a click on the label of such a checkbox into one on the checkbox, with its modifier keys. Call while capturing. */
export function passClickOn(event: MouseEvent, { box }: Row): void {
  for (const input of box.querySelectorAll<HTMLInputElement>('input[role=img]')) {
    if (!pictures.has(input) || event.target === input || !isOnLabel(event, input)) continue;
    event.preventDefault();
    event.stopPropagation();
    if (!input.disabled) input.dispatchEvent(new MouseEvent('click', event));
    return;
  }
}

function isOnLabel(event: MouseEvent, input: HTMLInputElement): boolean {
  const label = [...input.labels!].find((each) => each.contains(event.target as Node));
  return !!label && !fromControl(event, label);
}

/** Whether a click was on such a checkbox, or went through one that a framework's row has made inert itself. */
export function isOnRowCheckbox(event: MouseEvent, { box }: Row): boolean {
  if (pictures.has(event.target as Element)) return true;
  return [...box.querySelectorAll('input[type=checkbox][inert]')].some((input) => isOver(event, input));
}

function isOver({ clientX: x, clientY: y }: MouseEvent, element: Element): boolean {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  return x >= left && x < right && y >= top && y < bottom;
}
