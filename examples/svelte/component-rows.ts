import { ItemBinding, layout, type Binding, type RowAdapter } from 'bind-elements';
import { getAllContexts, mount, onDestroy, unmount, type Component } from 'svelte';

/** Properties that make an element show `Row` for each item. Call it while a component starts. */
export function componentRows<T>(Row: Component<{ item: T }>) {
  const context = getAllContexts();
  const mounted = new Map<Binding, object>();
  const end = (binding: Binding) => {
    const row = mounted.get(binding);
    if (row) void unmount(row);
    mounted.delete(binding);
  };
  // An element that leaves the page keeps its rows, and so does not call onRecycleBinding.
  onDestroy(() => mounted.forEach((_, binding) => end(binding)));

  const adapter: RowAdapter<T> = {
    onBindBinding(binding, item) {
      mounted.set(binding, mount(Row, { target: binding.nodes[0] as Element, props: { item }, context }));
    },
    onRecycleBinding: end,
  };
  return { adapter, itemBinding: ItemBinding.of<T>('item', layout`<div></div>`) };
}
