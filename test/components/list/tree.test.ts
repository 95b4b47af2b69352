import { expect } from '@open-wc/testing';
import { observable, ObservableField, ObservableList, PagedList } from 'bind-elements';
import {
  accessibleNodes,
  captureErrors,
  click,
  doubleClick,
  expectAccessible,
  press,
  skipUnless,
  type,
  until,
} from '../../support/index.js';
import { captureWarnings, frames, mount, range, record, show } from '../../support/mount.js';
import { focusedId } from './board.js';
import { rowOf } from './geometry.js';
import { NODE, outline, parse, tree, twistyOf } from './trees.js';

const FILES = 'a(b c(d e)) f(g) h';
const ids = (items) => items.map(({ id }) => id);

for (const layout of ['', 'layout="linear"', 'layout="table"', 'layout="linear" dir="rtl"']) {
  describe(`a tree with ${layout || 'no layout'}`, () => {
    const [out, into] = layout.includes('rtl') ? ['ArrowRight', 'ArrowLeft'] : ['ArrowLeft', 'ArrowRight'];

    it('has the keys of the ARIA tree', async () => {
      const list = await tree(FILES, `${layout} item-label="id"`);
      const changes = record(list, 'expanded-change', () => list.expandedKeys.join(''));
      const after = async (...keys) => (await press(...keys), `${focusedId()}: ${outline(list)}`);
      expect(await after('Tab', into)).to.equal('a: a .b .c f h');
      expect(await after(into, into)).to.equal('b: a .b .c f h');
      expect(await after('ArrowDown', into, into, 'ArrowDown')).to.equal('e: a .b .c ..d ..e f h');
      expect(await after(out, out)).to.equal('c: a .b .c f h');
      expect(await after('End', out)).to.equal('h: a .b .c f h');
      await type('*');
      expect(await after('Home', 'Enter')).to.equal('a: a f .g h');
      await type('g');
      expect([focusedId(), changes]).to.eql(['g', ['a', 'ac', 'a', 'af', 'f']]);
    });

    it('opens by its arrow, which selects nothing, and indents the children', async () => {
      const list = await tree(FILES, `${layout} selection="extended"`);
      const events = ['item-click', 'item-open'].map((name) => record(list, name));
      await click(twistyOf(rowOf(list, 'a')));
      await doubleClick(twistyOf(rowOf(list, 'c')));
      expect([outline(list), list.selectedItems, events.flat(), focusedId()]).to.eql(['a .b .c f h', [], [], 'c']);
      await click(rowOf(list, 'f'));
      await click(twistyOf(rowOf(list, 'b')));
      expect([outline(list), ids(list.selectedItems)]).to.eql(['a .b .c f h', ['b']]);
      const textStart = (id) => {
        const text = new Range();
        text.selectNodeContents(rowOf(list, id).firstElementChild ?? rowOf(list, id));
        return layout.includes('rtl') ? -text.getBoundingClientRect().right : text.getBoundingClientRect().left;
      };
      expect([textStart('b') - textStart('a'), textStart('h') - textStart('a')].map(Math.round)).to.eql([20, 0]);
      await expectAccessible(list);
    });
  });
}

describe('a tree', () => {
  it('tells assistive technology the level, place and state of rows far from the top', async function () {
    skipUnless(this, 'a11y-tree');
    const children = range(5000, (n) => ({ id: `n${n}`, children: [{ id: `m${n}` }] }));
    const list = await tree(
      [{ id: 'top', children }],
      `layout="linear" selection="single" expanded-keys='["top", "n4000"]'`,
    );
    await list.focusIndex(4001);
    const items = await accessibleNodes('treeitem');
    const { level, expanded, focused } = items.find(({ name }) => name === 'n4000');
    expect([level, expanded, focused, items.find(({ name }) => name === 'm4000').expanded]).to.eql([
      2,
      true,
      true,
      undefined,
    ]);
    expect(['n4001', 'm4000'].map((id) => `${rowOf(list, id).ariaPosInSet}/${rowOf(list, id).ariaSetSize}`)).to.eql([
      '4002/5000',
      '1/1',
    ]);
    expect((await accessibleNodes('tree')).map(({ name }) => name)).to.eql(['Files']);
  });

  it('is a treegrid in a table', async function () {
    skipUnless(this, 'a11y-tree');
    await tree(FILES, `layout="table" expanded-keys='["a"]'`);
    expect([(await accessibleNodes('treegrid')).length, (await accessibleNodes('gridcell')).length]).to.eql([1, 10]);
    expect((await accessibleNodes('row')).map(({ level, expanded }) => `${level} ${expanded}`)).to.eql([
      '1 true',
      '2 undefined',
      '2 false',
      '1 false',
      '1 undefined',
    ]);
  });

  it('gives its rows depth, expanded and expandable, also in a condition', async () => {
    const list = await tree('a(b()) c', '', {
      row: '<p>@{item.id} @{depth} @{expanded} @{expandable};</p>',
      extra: '<template slot="item" when="@{expanded}"><p>[@{item.id}]</p></template>',
    });
    const text = () => list.textContent.trim();
    expect(text()).to.equal('a 0 false true;c 0 false false;');
    await Object.assign(list, { expandedKeys: ['a', 'b', 'c'] }).updateComplete;
    expect(text()).to.equal('[a]b 1 false false;c 0 false false;');
  });

  it('lets an element of the row replace the arrow, and keeps that out of the tab order', async () => {
    const list = await tree(FILES, 'selection="single"', {
      row: '<div data-id="@{item.id}">@{item.id} <button data-toggle>+</button></div>',
    });
    await click(twistyOf(rowOf(list, 'a')));
    expect([outline(list), getComputedStyle(rowOf(list, 'a'), '::before').content]).to.eql(['a f h', 'none']);
    await click(rowOf(list, 'f').querySelector('button'));
    expect([outline(list), focusedId(), ids(list.selectedItems)]).to.eql(['a f .g h', 'f', ['a']]);
    expect([...list.querySelectorAll('button')].map(({ tabIndex }) => tabIndex)).to.eql([-1, -1, -1, -1]);
  });

  it('binds expanded-keys both ways, and keeps them through new data', async () => {
    const [open, items] = [new ObservableField(['a', 'c']), new ObservableField(null)];
    const { $ } = show(
      `<bind-list items="@{items}" item-children="children" item-key="id" expanded-keys="@={open}"><template slot="item">${NODE}</template></bind-list>`,
      { open, items },
    );
    const list = $('bind-list');
    await frames();
    items.set(parse(FILES));
    await frames();
    await click(rowOf(list, 'f'));
    expect([outline(list), open.get()]).to.eql(['a .b .c ..d ..e f .g h', ['a', 'c', 'f']]);
    const row = rowOf(list, 'd');
    items.set(parse('f(g c(d)) a(b)'));
    await frames();
    expect([outline(list), rowOf(list, 'd') === row]).to.eql(['f .g .c ..d a .b', true]);
    open.set([]);
    await frames();
    expect(outline(list)).to.equal('f a');
  });

  it('follows lists, fields and observable objects, and plain data that is given again', async () => {
    const [live, field, plain] = [new ObservableList([]), new ObservableField([]), [{ id: 'z' }]];
    const object = observable({ id: 'c', children: null });
    const items = [{ id: 'a', children: live }, { id: 'b', children: field }, object, { id: 'd', children: plain }];
    const list = await tree(items, `expanded-keys='["a", "b", "c", "d"]'`);
    expect(rowOf(list, 'a').ariaExpanded).to.equal(null);
    live.push({ id: 'w' });
    field.set([{ id: 'x' }]);
    object.children = [{ id: 'y' }];
    await frames();
    expect([outline(list), rowOf(list, 'a').ariaExpanded]).to.eql(['a .w b .x c .y d .z', 'true']);
    plain.push({ id: 'q' });
    await Object.assign(list, { items }).updateComplete;
    expect(outline(list)).to.equal('a .w b .x c .y d .z .q');
  });

  it('becomes a tree and a list again, whatever comes first', async () => {
    const list = await mount(`<bind-list><template slot="item">${NODE}</template></bind-list>`, {
      items: parse(FILES),
    });
    for (const properties of [{ expandedKeys: ['a'] }, { itemChildren: 'children' }, { itemKey: 'id' }]) {
      await Object.assign(list, properties).updateComplete;
    }
    expect([list.role, outline(list)]).to.eql(['tree', 'a .b .c f h']);
    await Object.assign(list, { itemChildren: null }).updateComplete;
    expect([list.role, list.textContent, list.querySelector('[aria-level], [data-node], [tabindex]')]).to.eql([
      'list',
      'afh',
      null,
    ]);
  });

  it('keeps a selection inside a node that closes, and gives that the focus', async () => {
    const items = parse(FILES, (each) => new ObservableList(each));
    const list = await tree(items, `layout="linear" selection="multiple" expanded-keys='["a", "c"]'`);
    await click(rowOf(list, 'b'));
    await click(rowOf(list, 'e'));
    list.expandedKeys = ['c'];
    await until(() => focusedId() === 'a');
    expect(ids(list.selectedItems)).to.eql(['b', 'e']);
    items.at(0).children.shift();
    await until(() => list.selectedItems.length === 1);
    await press('ArrowRight');
    expect(rowOf(list, 'e').ariaSelected).to.equal('true');
    await press('ArrowLeft');
    list.items = parse(FILES);
    await frames();
    expect(list.selectedItem).to.equal(list.items[0].children[1].children[1]);
    await Object.assign(list, { items: parse('f') }).updateComplete;
    expect(list.selectedItems).to.eql([]);
  });

  it('goes from the last of 100,000 children to their parent, and asks none of them for more', async () => {
    let calls = 0;
    const children = range(100_000, (id) => ({ id }));
    const list = await tree([{ id: 'top', children }], 'layout="linear"', {
      properties: { itemChildren: (item) => (calls++, item.children) },
    });
    await press('Tab', 'ArrowRight', 'End');
    expect(focusedId()).to.equal('99999');
    await press('ArrowLeft');
    expect([focusedId(), list.scrollTop, calls < 200]).to.eql(['top', 0, true]);
  });

  for (const [how, itemChildren] of [
    ['itself', (item) => [item]],
    ['a copy of itself', (item) => [{ ...item }]],
    ['a promise of a copy', async (item) => [{ ...item }]],
  ] as any) {
    it(`says so when a node contains ${how}`, async () => {
      const errors = captureErrors();
      captureWarnings();
      const list = await tree('a', `expanded-keys='["a"]'`, { properties: { itemChildren } });
      expect(errors.map(({ message }) => message).join()).to.include('A tree cannot show data that contains itself');
      expect(outline(list)).to.equal('a .a');
    });
  }

  it('names what is wrong with its properties', async () => {
    const errors = captureErrors();
    await tree('a', '', { properties: { expandedKeys: 'a', itemChildren: () => 5 } });
    await tree(new PagedList({ pageSize: 10, load: async () => ({ items: [], total: 0 }) }));
    expect(errors.map(({ message }) => message.split(/,| in /)[0])).to.eql([
      'Expected an array of keys',
      'Expected an array',
      'A tree needs every item',
    ]);
  });
});

describe('a tree that loads its children', () => {
  async function lazy(attributes = 'layout="linear" selection="multiple"', extra = '') {
    const requests = [];
    const itemChildren = ({ id }) => new Promise((resolve, reject) => requests.push({ id, resolve, reject }));
    const properties = { itemChildren, itemHasChildren: ({ id }) => id.length === 1, itemKey: ({ id }) => id };
    return { requests, list: await tree('a b leaf', attributes, { extra, properties }) };
  }

  it('asks when a node is first opened, and shows that it waits', async () => {
    const { list, requests } = await lazy();
    expect([requests, rowOf(list, 'a').ariaExpanded, rowOf(list, 'leaf').ariaExpanded]).to.eql([[], 'false', null]);
    await press('Tab', 'ArrowRight', 'ArrowDown', 'ArrowRight');
    expect([rowOf(list, 'a').ariaBusy, rowOf(list, 'a').dataset.node]).to.eql(['true', 'busy']);
    await press('ArrowLeft');
    requests[1].resolve(parse('b1'));
    requests[0].resolve([]);
    await frames();
    expect([outline(list), rowOf(list, 'a').ariaBusy, rowOf(list, 'a').dataset.node]).to.eql([
      'a b leaf',
      null,
      'open',
    ]);
    list.itemChildren = () => expect.fail('A new function is no reason to load again');
    await press('ArrowRight');
    expect([outline(list), ids(requests)]).to.eql(['a b .b1 leaf', ['a', 'b']]);
  });

  it('loads again for a new version of a node, and shows the old children meanwhile', async () => {
    const { list, requests } = await lazy();
    await press('Tab', 'ArrowRight');
    requests[0].resolve(parse('a1'));
    await frames();
    await Object.assign(list, { items: parse('a') }).updateComplete;
    expect(outline(list)).to.equal('a .a1');
    requests[1].resolve(parse('a2'));
    await until(() => outline(list) === 'a .a2');
  });

  for (const layout of ['layout="linear"', 'layout="table"']) {
    it(`shows a failure under its node, and retries by Enter or a click, with ${layout}`, async () => {
      const { list, requests } = await lazy(`${layout} selection="extended"`);
      const clicks = record(list, 'item-click');
      await press('Tab', 'ArrowRight');
      requests[0].reject(new Error('HTTP 503'));
      await until(() => outline(list) === 'a .! b leaf');
      expect(list.querySelector('[role=alert]').textContent).to.equal('HTTP 503. Press to try again.');
      await expectAccessible(list);
      await press('Control+a');
      expect(ids(list.selectedItems)).to.eql(['a', 'b', 'leaf']);
      await press('ArrowDown', 'Enter');
      expect([outline(list), focusedId()]).to.eql(['a b leaf', 'a']);
      requests[1].reject('down');
      await click(await until(() => list.querySelector('[role=alert]')));
      requests[2].resolve(parse('a1'));
      await until(() => outline(list) === 'a .a1 b leaf');
      expect(clicks).to.eql([]);
    });
  }

  it('shows a failure with the error template', async () => {
    const { list, requests } = await lazy(
      '',
      '<template slot="error"><p>@{error.code} <button on-click="@{() => retry()}">Again</button></p></template>',
    );
    await click(rowOf(list, 'b'));
    requests[0].reject({ code: 7 });
    await until(() => outline(list) === 'a b .! leaf' && list.textContent.includes('7 Again'));
    await click(list.querySelector('button'));
    expect(ids(requests)).to.eql(['b', 'b']);
  });

  it('pages through children that are a PagedList', async () => {
    const load = async ({ cursor = 0 }: any) => ({
      items: range(40, (n) => ({ id: cursor + n })),
      next: cursor < 80 ? cursor + 40 : null,
    });
    const list = await tree([{ id: 'a', children: new PagedList({ load }) }], 'layout="linear"');
    await press('Tab', 'ArrowRight');
    await until(() => rowOf(list, 0));
    expect(rowOf(list, 0).ariaSetSize).to.equal('-1');
    await list.focusIndex(120);
    await until(() => focusedId() === '119' && rowOf(list, 119).ariaSetSize === '120');
  });
});
