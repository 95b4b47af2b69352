// Compiled against the installed package. It passes when exactly the marked lines are errors.
import {
  ItemBinding,
  ObservableList,
  OnItemBindClass,
  type BindList,
  type BindPager,
  type BindSpinner,
} from 'bind-elements';

class City {
  name = '';
}

const cities = new ObservableList([new City()]);
const list = document.createElement('bind-list') as BindList<City>;
list.items = cities.filtered((city) => city.name);
list.itemKey = (city) => city.name;
list.itemBinding = ItemBinding.of('city', ({ city, index }) => `${index + 1} ${city.name}`);
list.itemBinding = (binding, city) => binding.set('item', city.name);
list.itemBinding = new OnItemBindClass<City>().map(City, 'city', ({ city }) => city.name);
list.selectedItem?.name.trim();
// @ts-expect-error The items are cities.
list.items = new ObservableList([1]);
// @ts-expect-error A city has no title.
list.itemBinding = ItemBinding.of('item', ({ item }) => item.title);
// @ts-expect-error Nor has it in a key.
list.itemKey = (city) => city.title;
// @ts-expect-error There is no such layout.
list.layout = 'spiral';

document.querySelector('bind-list')?.addEventListener('item-move', (event) => event.to - event.from);
// @ts-expect-error A click has an index, and no destination.
list.addEventListener('item-click', (event) => event.to);

export const pager: BindPager = document.createElement('bind-pager');
export const spinner: BindSpinner = document.createElement('bind-spinner');
export const refs: Record<string, Element> = document.createElement('bind-view').refs;
