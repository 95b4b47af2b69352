import {
  ApplicationRef,
  createComponent,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  type ComponentRef,
  type Type,
} from '@angular/core';
import { ItemBinding, layout, type Binding, type RowAdapter } from 'bind-elements';

/** Properties that make an element show `Row`, which has an `item` input, for each item. Call it in a constructor. */
export function componentRows<T>(Row: Type<unknown>) {
  const application = inject(ApplicationRef);
  const injectors = { environmentInjector: inject(EnvironmentInjector), elementInjector: inject(Injector) };
  const mounted = new Map<Binding, ComponentRef<unknown>>();
  const end = (binding: Binding) => {
    mounted.get(binding)?.destroy();
    mounted.delete(binding);
  };
  // An element that leaves the page keeps its rows, and so does not call onRecycleBinding.
  inject(DestroyRef).onDestroy(() => mounted.forEach((row) => row.destroy()));

  const adapter: RowAdapter<T> = {
    onBindBinding(binding, item) {
      const row = createComponent(Row, injectors);
      mounted.set(binding, row);
      row.setInput('item', item);
      application.attachView(row.hostView);
      (binding.nodes[0] as Element).replaceChildren(row.location.nativeElement);
      // Now, since the list measures the row next.
      row.changeDetectorRef.detectChanges();
    },
    onRecycleBinding: end,
  };
  return { adapter, itemBinding: ItemBinding.of<T>('item', layout`<div></div>`) };
}
