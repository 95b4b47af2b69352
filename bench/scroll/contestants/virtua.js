// virtua's supported interface is a framework component. Solid's has no virtual DOM to pay for.
import { createComponent, createSignal } from 'solid-js';
import { render } from 'solid-js/web';
import { VList } from 'virtua/solid';
import { createRow, fillRow } from '../plain-row.js';

export function mount(box, items) {
  const [data, setData] = createSignal(items);
  let handle;
  render(
    () =>
      createComponent(VList, {
        get data() {
          return data();
        },
        // Its way to keep the position when items are added at the start.
        shift: true,
        ref: (value) => (handle = value),
        children: (item) => fillRow(createRow(), item),
      }),
    box,
  );
  return {
    scroller: box.firstElementChild,
    jump: (index) => handle.scrollToIndex(index, { align: 'start' }),
    prepend: (item) => setData([item].concat(data())),
  };
}
