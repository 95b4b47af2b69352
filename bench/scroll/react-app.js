// What the React contestants share: the row, and an application whose state is the array.
import { createElement as h, memo, useState } from 'react';
import { createRoot } from 'react-dom/client';

export const Row = memo(({ item }) => h('div', { className: 'row' }, h('b', null, item.id), ` ${item.text}`));

/** `List` takes `items`, and puts in `handle.current` something that has `scrollToIndex`. */
export function mountApp(box, first, List) {
  const handle = { current: null };
  let setItems;
  function App() {
    const [items, set] = useState(first);
    setItems = set;
    return h(List, { items, handle });
  }
  createRoot(box).render(h(App));
  return {
    get scroller() {
      return box.firstElementChild;
    },
    jump: (index) => handle.current.scrollToIndex(index, { align: 'start' }),
    prepend: (item) => setItems((items) => [item].concat(items)),
  };
}
