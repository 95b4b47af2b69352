import { expect } from '@open-wc/testing';
import { ObservableList } from 'bind-elements';
import { frames, mount, range } from '../../support/mount.js';

export const sizeOf = (id) => 20 + ((Math.abs(id) * 7919) % 4) * 17;

/** Mounts a list of numbered rows with uneven sizes, in a box of 300 by 300 pixels unless `style` says otherwise. */
export async function virtual(
  count,
  attributes = 'layout="linear"',
  { style = 'height: 300px; width: 300px', row = '', extra = '', around = '<div>' } = {},
) {
  const items = new ObservableList(range(count));
  const size = attributes.includes('horizontal') ? 'width' : 'height';
  row ||= `<p data-id="@{item}" style="margin: 0; ${size}: @{20 + (Math.abs(item) * 7919 % 4) * 17}px">@{item}</p>`;
  const list = await mount(
    `${around}<bind-list ${attributes} style="${style}">${extra}<template slot="item">${row}</template></bind-list>`,
    { items },
  );
  await frames();
  return { list, items };
}

export const rowOf = (list, id) => list.querySelector(`[data-id="${id}"]`);

/** The part of the window through which the list's rows are seen. */
export function viewOf(list) {
  const { left, top } = list.getBoundingClientRect();
  const [x, y] = [left + list.clientLeft, top + list.clientTop];
  return {
    left: x,
    right: x + list.clientWidth,
    top: Math.max(y, 0),
    bottom: Math.min(y + list.clientHeight, document.documentElement.clientHeight),
  };
}

/** The rows in view, in the order of the DOM, with their edges measured from the view's top left corner. */
export function visibleRows(list) {
  const view = viewOf(list);
  return [...list.querySelectorAll('[data-id]:not([inert])')]
    .map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      return {
        id: Number(element.dataset.id),
        element,
        left: left - view.left,
        right: right - view.left,
        top: top - view.top,
        bottom: bottom - view.top,
      };
    })
    .filter(
      (row) =>
        row.bottom > 0.5 &&
        row.right > 0.5 &&
        row.top < view.bottom - view.top - 0.5 &&
        row.left < view.right - view.left - 0.5,
    );
}

export const topOf = (list, id) => rowOf(list, id).getBoundingClientRect().top - viewOf(list).top;

export function expectNoOverlap(rows) {
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 1;
  expect(
    rows.flatMap((a, i) =>
      rows
        .slice(0, i)
        .filter((b) => overlap(a, b))
        .map((b) => [a.id, b.id]),
    ),
    'overlapping rows',
  ).to.eql([]);
}

/** A vertical list's rows fill the view, one against the next. */
export function expectFilled(list) {
  const rows = visibleRows(list);
  const view = viewOf(list);
  expect(rows[0].top, 'top').to.be.at.most(1);
  expect(rows.at(-1).bottom, 'bottom').to.be.at.least(view.bottom - view.top - 1);
  rows.slice(1).forEach((row, i) => expect(row.top, `row ${row.id}`).to.be.closeTo(rows[i].bottom, 1));
}

export async function scroll(element, top) {
  element.scrollTop = top;
  await frames();
}

/** Waits until the list has brought its scrollbar in line, which it does when the scrolling has paused. */
export async function rest() {
  await new Promise((resolve) => setTimeout(resolve, 200));
  await frames();
}

/** Waits until a scroller has stood still for long enough that a list has done all that it does at rest. */
export async function settled(scroller) {
  for (let last; last !== scroller.scrollTop; await rest()) {
    last = scroller.scrollTop;
    await frames();
  }
}
