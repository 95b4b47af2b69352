import type { ItemGetter } from '../../src/items/item-getter.js';
import { labelOf } from '../../src/items/item-label.js';
import { BindSpinner } from '../spinner/index.js';
import { ROW, STATUS_SLOTS, type Description, type Printer, type Props } from './description.js';
import { indexOfKey, itemsOf, keyGetterOf } from './print.js';

export interface SpinnerEvents {
  input: Event;
  change: Event;
}

export interface SpinnerTwoWay<T, Key> {
  value: Key | null;
  selectedItem: T | null;
  selectedIndex: number;
  open: boolean;
}

export const SPINNER: Description = {
  name: 'BindSpinner',
  tag: 'bind-spinner',
  type: BindSpinner,
  events: ['input', 'change'],
  slots: { item: ROW, dropdown: ROW, placeholder: ['index'], ...STATUS_SLOTS },
  model: ({ multiple }) => (multiple ? 'values' : 'value'),
  undefinedStyle: 'display:inline-block;min-width:10em;max-width:100%;vertical-align:middle',
  print: printSpinner,
};

/** The box of `.control` in the spinner's styles, with room for the arrow. */
const CONTROL = {
  display: 'block',
  boxSizing: 'border-box',
  minHeight: 'calc(1lh + 0.8em + 2px)',
  padding: '0.4em 1.9em 0.4em 0.75em',
  border: '1px solid var(--bind-border, color-mix(in srgb, currentColor 45%, transparent))',
  borderRadius: 'var(--bind-radius, 0.375em)',
  background: 'var(--bind-surface, Field)',
  color: 'FieldText',
  overflow: 'hidden',
  whiteSpace: 'nowrap',
};

/** The closed control, with the chosen item or the placeholder. */
function printSpinner(props: Props, { element, slot }: Printer): unknown {
  const { value, selectedItem, selectedIndex, itemLabel, placeholder } = props;
  const key = selectedItem == null ? value : keyGetterOf(props)(selectedItem, -1);
  const index = key == null ? Number(selectedIndex ?? -1) : indexOfKey(props, key);
  const item = index < 0 ? selectedItem : itemsOf(props).at(index);
  const face =
    item == null
      ? element('span', { style: { opacity: '0.7' } }, placeholder)
      : (slot('item', item, index, false) ?? labelOf(item, index, itemLabel as ItemGetter));
  return element('span', { style: CONTROL }, face);
}
