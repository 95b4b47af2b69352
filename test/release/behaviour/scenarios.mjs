// The scenarios that every release and today's build must act out alike. `since` names the first release that had all
// that a scenario uses. After its `opening`, if it has one, its steps are drawn from `actions`.
import * as act from './actions.mjs';

const FIRST = 'a605758';
const SECOND = '0cbdb81';

const row = (side = 'height', attributes = '', content = '@{item.name} @{index}') =>
  `<template slot="item" ${attributes}><div data-id="@{item.id}" style="${side}: @{item.size}px">${content}</div></template>`;
const headings = (mark) => row('height', `${mark} when="@{item.id % 9 === 0}"`, 'Group @{item.id}');
const STATUS = `<template slot="header"><div style="height: 36px">Top</div></template>
  <template slot="footer"><div style="height: 24px">Bottom</div></template><template slot="empty"><div>None</div></template>`;
const PLACEHOLDER = '<template slot="placeholder"><div style="height: 42px">…</div></template>';
const TABLE_ROWS = `<template slot="header"><tr style="height: 24px"><th style="width: 180px">Name</th><th>Index</th></tr></template>
  <template slot="item"><tr data-id="@{item.id}" style="height: @{item.size}px"><td>@{item.name}</td><td>@{index}</td></tr></template>`;
const CHECKBOX_ROW = row('height', '', '<input type="checkbox" checked="@={selected}"> @{item.name}');

const element = (tag, attributes, style, templates) =>
  `<${tag} ${attributes} item-key="id" aria-label="Plants" style="${style}">${templates}</${tag}>`;

const listActions = { ...act.edits, ...act.scrolling, ...act.resizing, ...act.clicking };

function list(attributes, { templates, more, since = FIRST, name = attributes, ...rest } = {}) {
  templates ??= row(attributes.includes('horizontal') ? 'width' : 'height');
  const markup = element('bind-list', attributes, 'width: 315px; height: 216px', templates);
  return { name: `<bind-list ${name}>`, since, markup, count: 300, actions: { ...listActions, ...more }, ...rest };
}

/** Lists that an ancestor or the page scrolls. They need a page to themselves, so there is one order of events. */
function scrolledLists(name, surround, rest) {
  const markup = surround(element('bind-list', 'layout="linear"', '', row()));
  // These two shorten the page for a moment. The browser then returns to a number of pixels, whose row is an estimate.
  const { 'hide and show': _hide, 'empty and refill': _refill, ...actions } = listActions;
  return { name, since: FIRST, markup, count: 600, actions, fillsPage: true, ...rest };
}

function pager(attributes, more, since = FIRST) {
  const page =
    '<template slot="item"><div data-id="@{item.id}" style="height: 120px">@{item.name} @{index}</div></template>';
  const markup = element('bind-pager', attributes, 'width: 480px; height: 200px', page);
  const actions = { ...act.edits, ...act.paging, ...more };
  // A pager is at rest a while after its pages are.
  return { name: `<bind-pager ${attributes}>`, since, markup, count: 12, actions, quietMs: 250 };
}

function spinner(attributes, more, since = FIRST, templates = row()) {
  const markup = element(
    'bind-spinner',
    `name="plant" ${attributes}`,
    'width: 300px; --bind-popup-height: 160px',
    templates,
  );
  const actions = { ...act.edits, ...act.choosing, ...more };
  return { name: `<bind-spinner ${attributes}>`, since, markup, count: 40, actions };
}

function components(framework) {
  const { 'rename in view': _, ...edits } = act.edits;
  const component = (name, props, actions, rest) => ({
    name: `${name} in ${framework}`,
    since: SECOND,
    framework,
    component: name,
    props: { itemKey: 'id', 'aria-label': 'Plants', style: { width: '315px', height: '216px' }, ...props },
    count: 300,
    actions: { ...edits, ...actions },
    ...rest,
  });
  return [
    component(
      'BindList',
      { layout: 'linear', selection: 'multiple', reorderable: true },
      { ...act.scrolling, ...act.clicking, ...act.selecting, ...act.reordering },
      { opening: ['click a row'] },
    ),
    component('BindPager', { controls: true }, { ...act.paging, ...act.pagerControls }, { count: 12, quietMs: 250 }),
    component('BindSpinner', { name: 'plant', style: { width: '300px', marginBottom: '260px' } }, act.choosing, {
      count: 40,
    }),
  ];
}

const selectable = (more) => ({ more: { ...act.selecting, ...more }, opening: ['click a row'] });

export const scenarios = [
  list('', { name: 'without a layout', templates: STATUS + row() }),
  list('selection="multiple" reorderable', selectable(act.reordering)),
  list('stick-to-end'),
  list('layout="linear"', { templates: STATUS + row() }),
  list('layout="linear" reverse'),
  list('layout="linear" stick-to-end'),
  list('layout="linear" orientation="horizontal"'),
  list('layout="linear" orientation="horizontal" dir="rtl" reverse'),
  list('layout="linear" selection="single"', selectable()),
  list('layout="linear" selection="multiple" reorderable', selectable(act.reordering)),
  list('layout="linear"', { name: 'with sticky headers', templates: headings('sticky') + row() }),
  list('layout="grid" span-count="3"', { templates: headings('full-span') + row() }),
  list('layout="grid" reverse'),
  // Which column a row is in after a jump depends on the rows that were seen on the way.
  list('layout="staggered" reverse', {
    actions: { ...act.clicking, push: act.edits.push, 'empty and refill': act.edits['empty and refill'] },
  }),
  ...['offset', 'cursor'].map((paging) =>
    list('layout="linear" selection="single"', {
      name: `paged by ${paging}`,
      templates: PLACEHOLDER + row(),
      paging,
      fillsPage: true,
      actions: { ...act.scrolling, ...act.clicking, 'press ArrowDown': act.selecting['press ArrowDown'] },
    }),
  ),
  list('layout="table" selection="multiple"', {
    since: SECOND,
    templates: TABLE_ROWS,
    ...selectable(act.savingPosition),
  }),
  list('layout="linear" selection="multiple" keep-selection', {
    since: SECOND,
    templates: headings('sticky') + CHECKBOX_ROW,
    ...selectable(act.savingPosition),
  }),

  scrolledLists('a list that scrolls with the page', (list) => `<h1>Title</h1>${list}<h1>End</h1>`),
  scrolledLists('a list that an ancestor scrolls', (list) => `<main class="scroller"><h1>Title</h1>${list}</main>`),
  scrolledLists('two lists that scroll with the page', (list) => `<h1>Upper</h1>${list}<h1>Lower</h1>${list}`, {
    // The number says which list a step is for.
    opening: [
      ['go to a row', 1],
      ['scroll a little', 1],
      ['push', 0],
      ['prepend', 0],
    ],
    subject: 1,
    // Where a605758 ends up depends on timing if both lists grow while they are in view.
    arrival: 'items after the first render',
  }),

  pager('controls', act.pagerControls),
  pager('page-titles="name" current-index="2"', act.pagerTabs),
  pager('orientation="vertical"'),
  pager('loop controls', act.pagerControls, SECOND),
  pager('pages-per-view="2" pages-per-move="2" controls', act.pagerControls, SECOND),

  spinner('required placeholder="Choose"'),
  spinner('value="3"'),
  spinner('searchable clearable value="3"', { ...act.searching, ...act.clearing }, SECOND),
  spinner('multiple values="[3]"', {}, SECOND, headings('sticky') + row()),
  spinner('multiple searchable', act.searching, SECOND),

  {
    name: '<bind-view> with two-way bindings',
    since: FIRST,
    markup: `<bind-view><template><div items="@{items}">
      <template><div data-id="@{item.id}"><input value="@={item.note}"> @{item.name} <template when="@{item.note}">@{item.note.length}</template></div></template>
    </div></template></bind-view>`,
    count: 8,
    fillsPage: true,
    actions: { ...act.edits, ...act.typing },
  },

  ...components('react'),
  ...components('vue'),
];
