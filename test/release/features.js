// Runs in the page: for each entry of bind-elements/features, a use that works only with it.
import { html } from 'lit';
import { ItemBinding } from 'bind-elements/lean/list';
import 'bind-elements/lean/pager';
import 'bind-elements/lean/spinner';
import 'bind-elements/lean/view';
import { eventually } from './page.js';

async function show(markup, properties) {
  const main = document.querySelector('main');
  main.innerHTML = markup;
  await Object.assign(main.firstChild, properties).updateComplete;
  return main.firstChild;
}

const ROW = '<template slot="item"><p>@{item}</p></template>';
const items = Array.from({ length: 200 }, (_, index) => index);
const list = (attributes, templates = ROW) => show(`<bind-list ${attributes}>${templates}</bind-list>`, { items });

/** Whether the element, or its shadow tree, comes to have a match. */
async function has(shown, selector) {
  const element = await shown;
  return eventually(() => element.querySelector(selector) ?? element.shadowRoot.querySelector(selector));
}

async function hasText(shown, text) {
  const element = await shown;
  return eventually(() => element.textContent === text);
}

const USES = {
  async animation() {
    const element = await list('animated');
    element.items = items.slice(1);
    await element.updateComplete;
    return element.getAnimations({ subtree: true }).length > 0;
  },
  carousel: () => has(show('<bind-pager autoplay items="[1, 2]"></bind-pager>'), '[part~=autoplay]'),
  async forms() {
    const markup = '<bind-view><template><textarea value="@{name}"></textarea></template></bind-view>';
    return (await show(markup, { variables: { name: 'Ada' } })).querySelector('textarea')?.value === 'Ada';
  },
  async grid() {
    const grids = [];
    for (const layout of ['grid', 'staggered']) {
      const element = await list(`layout="${layout}" span-count="2"`);
      const leftOf = (index) => element.querySelectorAll('p')[index]?.getBoundingClientRect().left;
      grids.push(await eventually(() => leftOf(1) > leftOf(0)));
    }
    return grids.every(Boolean) && USES.virtual();
  },
  lit() {
    const itemBinding = ItemBinding.of('item', ({ item }) => html`<b>${item}</b>`);
    return has(show('<bind-list items="[1]"></bind-list>', { itemBinding }), 'b');
  },
  'pager-controls': () => has(show('<bind-pager controls items="[1, 2]"></bind-pager>'), '[part~=dot]'),
  async reorder() {
    const element = await show(`<bind-list reorderable>${ROW}</bind-list>`, { items: [1, 2] });
    element.focus();
    const key = { key: 'ArrowDown', altKey: true, bubbles: true, composed: true, cancelable: true };
    document.activeElement.dispatchEvent(new KeyboardEvent('keydown', key));
    return hasText(element, '21');
  },
  async 'scroll-state'() {
    const first = await list('');
    await first.scrollToIndex(50);
    const second = await show(`<bind-list>${ROW}</bind-list>`, { items, scrollState: first.scrollState });
    return eventually(() => second.scrollTop > 0);
  },
  selection: () =>
    has(show('<bind-list selection="single"></bind-list>', { items, selectedItem: 1 }), '[aria-selected=true]'),
  'spinner-clear': () => has(show('<bind-spinner clearable items="[1]" value="1"></bind-spinner>'), '[part~=clear]'),
  'spinner-multiple': () =>
    has(show('<bind-spinner multiple items="[1]" values="[1]"></bind-spinner>'), '[part~=chip]'),
  'spinner-search': () => has(show('<bind-spinner searchable></bind-spinner>'), '[part~=input]'),
  src: () => hasText(show('<bind-list src="data:application/json,[4]"></bind-list>'), '4'),
  async sticky() {
    const header = '<template slot="item" sticky when="@{item === 0}"><h2>Group</h2></template>';
    return has(show(`<bind-spinner open items="[0, 1]">${header}${ROW}</bind-spinner>`), '[role=group]');
  },
  async table() {
    const row = '<template slot="item"><tr><td>@{item}</td></tr></template>';
    return (await has(list('layout="table"', row), '[role=cell]')) && USES.virtual();
  },
  async virtual() {
    const element = await list('layout="linear"');
    const rows = element.getElementsByTagName('p');
    return (await eventually(() => rows.length > 0 && rows.length < items.length)) && USES['scroll-state']();
  },
  async warnings() {
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    await list('', '<template slot="item"><p>{{ item }}</p></template>');
    return eventually(() => warnings.some((message) => message.includes('@{item}')));
  },
};

export function featureWorks(name) {
  if (!USES[name]) throw new Error(`Add a use of "${name}" to test/release/features.js.`);
  return USES[name]();
}
