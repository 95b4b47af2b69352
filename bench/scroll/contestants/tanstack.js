// TanStack's core is headless. This follows the life cycle of its framework adapters, with hand-written DOM code.
import { elementScroll, observeElementOffset, observeElementRect, Virtualizer } from '@tanstack/virtual-core';
import { createRow, fillRow } from '../plain-row.js';

export function mount(box, items) {
  box.innerHTML = '<div style="overflow: auto; overflow-anchor: none; contain: strict"><div></div></div>';
  const scroller = box.firstElementChild;
  const content = scroller.firstElementChild;
  content.style.position = 'relative';
  let rows = new Map();
  let scheduled = false;

  const options = (current) => ({
    count: current.length,
    getItemKey: (index) => current[index].id,
    getScrollElement: () => scroller,
    // The true mean, which no other contestant is told.
    estimateSize: () => 58,
    // Its way to keep the position when items are added at the start.
    anchorTo: 'end',
    scrollToFn: elementScroll,
    observeElementRect,
    observeElementOffset,
    onChange: scheduleRender,
  });
  const virtualizer = new Virtualizer(options(items));

  function scheduleRender() {
    if (!scheduled) queueMicrotask(render);
    scheduled = true;
  }

  function render() {
    scheduled = false;
    const old = rows;
    const added = [];
    rows = new Map();
    content.style.height = `${virtualizer.getTotalSize()}px`;
    for (const { key, index, start } of virtualizer.getVirtualItems()) {
      let row = old.get(key);
      if (!old.delete(key)) {
        row = fillRow(createRow(), items[index]);
        row.style.cssText = 'position: absolute; top: 0; left: 0';
        added.push(row);
      }
      if (row.dataset.index !== String(index)) row.dataset.index = index;
      row.style.transform = `translateY(${start}px)`;
      rows.set(key, row);
    }
    for (const row of old.values()) row.remove();
    content.append(...added);
    if (old.size > 0) virtualizer.measureElement(null);
    for (const row of added) virtualizer.measureElement(row);
    virtualizer._willUpdate();
  }

  virtualizer._didMount();
  render();
  return {
    scroller,
    jump: (index) => virtualizer.scrollToIndex(index, { align: 'start' }),
    prepend(item) {
      items = [item].concat(items);
      virtualizer.setOptions(options(items));
      scheduleRender();
    },
  };
}
