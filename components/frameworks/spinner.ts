import type { ItemGetter } from '../../src/items/item-getter.js';
import { labelOf } from '../../src/items/item-label.js';
import type { SearchEvent } from '../spinner/events.js';
import { BindSpinner } from '../lean/spinner.js';
import { ROW, STATUS_SLOTS, type Description, type Printer, type Props } from './description.js';
import { indexOfKey, itemsOf, keyGetterOf } from './print.js';

export interface SpinnerEvents<T> {
  input: Event;
  change: Event;
  search: SearchEvent<T>;
  retry: Event;
}

export interface SpinnerTwoWay<T, Key> {
  /** An array of keys is emptied, and never null. */
  value: Key | (Key extends readonly unknown[] ? never : null);
  values: Key[];
  selectedItem: T | null;
  selectedItems: T[];
  selectedIndex: number;
  open: boolean;
  query: string;
}

export const SPINNER: Description = {
  name: 'BindSpinner',
  tag: 'bind-spinner',
  type: BindSpinner,
  events: ['input', 'change', 'search', 'retry'],
  slots: { item: ROW, dropdown: ROW, chip: ROW, create: ['query'], placeholder: ['index'], ...STATUS_SLOTS },
  model: ({ multiple }) => (multiple ? 'values' : 'value'),
  undefinedStyle: 'display:inline-grid;grid-template-columns:minmax(0,auto);max-width:100%;vertical-align:middle',
  print: printSpinner,
};

/** The box of `.control` in the spinner's styles, with room for the arrow. */
const CONTROL = {
  display: 'block',
  boxSizing: 'border-box',
  minHeight: 'calc(1lh + 0.8em + 2px)',
  padding: '0.4em 2.1em 0.4em 0.75em',
  border: '1px solid var(--bind-border, color-mix(in srgb, currentColor 45%, transparent))',
  borderRadius: 'var(--bind-radius, 0.375em)',
  background: 'var(--bind-surface, Field)',
  color: 'FieldText',
  overflow: 'hidden',
  whiteSpace: 'nowrap',
};

/** As in the spinner's styles, it gives a least width that yields to the page's. */
const STRUT = { display: 'block', width: '10em', maxWidth: '100%' };
const FACE = { display: 'block' };
const CHIP = { display: 'inline-block', verticalAlign: 'top', marginInlineEnd: '0.75em' };

/** The closed control, with the chosen items or the placeholder. */
function printSpinner(props: Props, { element, slot }: Printer): unknown {
  const faces = chosenIn(props).map(([item, index]) => {
    const chip = props.multiple ? slot('chip', item, index, false) : undefined;
    const face = chip ?? slot('item', item, index, false) ?? labelOf(item, index, props.itemLabel as ItemGetter);
    return element('span', { style: props.multiple ? CHIP : FACE }, face);
  });
  const placeholder = element('span', { style: { opacity: '0.7' } }, props.placeholder);
  const control = element('span', { style: CONTROL }, ...(faces.length > 0 ? faces : [placeholder]));
  return element('span', { style: { display: 'contents' } }, control, element('span', { style: STRUT }));
}

/** Each chosen item and its index, which is -1 for one that is not among the items. */
function chosenIn(props: Props): [unknown, number][] {
  const { multiple, value, values, selectedItem, selectedItems, selectedIndex } = props as Partial<BindSpinner>;
  const present = (list: Iterable<unknown> = []): unknown[] => [...list].filter((each) => each != null);
  const given = present(multiple ? (selectedItems ?? []) : [selectedItem]);
  if (given.length > 0) return given.map((item) => [item, indexOfKey(props, keyGetterOf(props)(item, -1))]);
  const keys = present(multiple ? (values ?? [value].flat()) : [value]);
  const indexes = keys.length > 0 ? keys.map((key) => indexOfKey(props, key)) : [selectedIndex ?? -1];
  const items = itemsOf(props);
  return indexes.flatMap((index) => (index < 0 || items.at(index) === undefined ? [] : [[items.at(index), index]]));
}
