// The page that both frameworks render on a server: each case is a component's name and its props.
const people = (count) => Array.from({ length: count }, (_, id) => ({ id, name: `<P${id}> & co` }));
const few = people(3);
const many = people(1000);
const bounded = { height: '120px' };

export const heightOf = ({ id }) => `${24 + (id % 3) * 8}px`;

export const cases = {
  plain: ['BindList', { items: few }],
  styled: ['BindList', { items: few, style: { display: 'grid', gridTemplateColumns: '1fr 1fr', gap: '5px' } }],
  selected: ['BindList', { items: few, itemKey: 'id', selection: 'single', selectedItem: { id: 1 } }],
  linear: ['BindList', { items: many, layout: 'linear', style: { ...bounded, gap: '4px' } }],
  unbounded: ['BindList', { items: few, layout: 'linear' }],
  grid: ['BindList', { items: many, layout: 'grid', spanCount: 3, style: { ...bounded, gap: '4px' } }],
  sideways: ['BindList', { items: many, layout: 'linear', orientation: 'horizontal', style: bounded }],
  table: ['BindList', { items: many, layout: 'table', style: bounded }],
  details: ['BindList', { items: many, layout: 'table', style: bounded }],
  empty: ['BindList', { items: [] }],
  pager: ['BindPager', { items: many, currentIndex: 5, style: bounded }],
  shelf: [
    'BindPager',
    { items: many, currentIndex: 5, pagesPerView: 3, style: { ...bounded, width: '612px', gap: '6px' } },
  ],
  spinner: ['BindSpinner', { items: many, itemKey: 'id', value: 300, 'aria-label': 'Who' }],
};
