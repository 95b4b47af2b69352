// What the Vue contestants share: the row, and an application whose state is the array.
import { createApp, h, shallowRef } from 'vue';

export const Row = {
  props: ['item'],
  setup: (props) => () => h('div', { class: 'row' }, [h('b', props.item.id), ` ${props.item.text}`]),
};

/** `setup` gets the ref of the items, and puts in `handle.value` something that has `scrollToIndex`. */
export function mountApp(box, first, setup) {
  const items = shallowRef(first);
  const handle = shallowRef();
  createApp({ setup: () => setup(items, handle) }).mount(box);
  return {
    scroller: box.firstElementChild,
    jump: (index) => handle.value.scrollToIndex(index, { align: 'start' }),
    prepend: (item) => void (items.value = [item].concat(items.value)),
  };
}
