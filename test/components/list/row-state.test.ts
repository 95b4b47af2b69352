import { expect } from '@open-wc/testing';
import { ObservableList, PagedList } from 'bind-elements';
import { click, drag, type, until } from '../../support/index.js';
import { frames, mount, range, texts, tick } from '../../support/mount.js';
import { virtual } from './geometry.js';

describe('the state of a row', () => {
  it('does not pass to another item after the row was bound again', async () => {
    const { list, items } = await virtual(500, 'layout="linear"', { row: '<p><input></p>' });
    const input = list.querySelector('input');
    await click(input);
    await type('draft');
    input.blur();
    items.set(0, 0);
    await list.scrollToIndex(300);
    expect(input.isConnected).to.equal(false);
  });

  for (const [markup, property, value, initial] of [
    ['<bind-pager items="[1, 2, 3]"></bind-pager>', 'currentIndex', 2, 0],
    ['<bind-spinner items="[1, 2, 3]"></bind-spinner>', 'selectedIndex', 2, -1],
    ['<bind-list items="[1, 2]" selection="single"></bind-list>', 'selectedItem', 2, null],
  ] as const) {
    it(`does not pass to another item when a script has set an inner element's ${property}`, async () => {
      const { list } = await virtual(500, 'layout="linear"', { row: `<div class="outer">${markup}</div>` });
      const inner = () => [...list.querySelectorAll('.outer > *')];
      inner()[0][property] = value;
      await frames();
      await list.scrollToIndex(300);
      await frames();
      expect([...new Set(inner().map((element) => element[property]))]).to.eql([initial]);
    });
  }

  it('includes `selected` in a pager inside it', async () => {
    const pager = '<bind-pager items="[1, 2]"><template slot="item"><p>@{selected}</p></template></bind-pager>';
    const list = await mount(`<bind-list items="[0]"><template slot="item">${pager}</template></bind-list>`);
    expect(texts(list)).to.eql(['true', 'false']);
  });

  it("keeps the template's own aria-disabled", async () => {
    const { list, items } = await virtual(1, '', { row: '<p aria-disabled="@{true}"></p>' });
    items.unshift(1);
    await tick();
    expect(list.querySelectorAll('[aria-disabled=true]').length).to.equal(2);
  });

  it('leaves its form at once, though it fades', async () => {
    const row = '<p><input name="x" required value="@{item || null}"></p>';
    const { list, items } = await virtual(3, 'animated', { row, around: '<form>' });
    const form = list.closest('form');
    items.removeAt(0);
    await list.updateComplete;
    expect([texts(list).length, new FormData(form).getAll('x'), form.checkValidity()]).to.eql([3, ['1', '2'], true]);
  });

  it('unchecks no other radio as it fades', async () => {
    const radio = '<input type="radio" name="r" checked>';
    const { list, items } = await virtual(1, 'animated', { row: `<p>${radio}</p>`, around: `${radio}<form>` });
    items.clear();
    await list.updateComplete;
    expect(list.closest('form').previousSibling.checked).to.equal(true);
  });

  it('is dragged by all of it, when only the rows of a list inside have handles', async () => {
    const columns = new ObservableList(range(2, (id) => ({ id, cards: new ObservableList([1, 2]) })));
    const list = await mount(
      `<bind-list reorderable><template slot="item"><div><h2>@{item.id}</h2>
        <bind-list reorderable items="@{item.cards}"><template slot="item"><p><b data-handle>@{item}</b></p></template></bind-list>
      </div></template></bind-list>`,
      { items: columns },
    );
    const two = (selector) => [...list.querySelectorAll(selector)].slice(0, 2) as [Element, Element];
    await drag(...two('b'));
    await drag(...two('h2'));
    expect(columns.map(({ id, cards }) => `${id}: ${cards.join()}`)).to.eql(['1: 1,2', '0: 2,1']);
  });

  it('stays selected when its page was dropped and the list is moved', async () => {
    const load = async ({ offset, limit }) => ({ items: range(limit, (i) => offset + i), total: 10_000 });
    const items = new PagedList({ pageSize: 5, load });
    const list = await mount('<bind-list layout="linear" selection="single" style="height: 200px"></bind-list>', {
      items,
      selectedItem: 0,
    });
    await until(() => list.querySelector('[aria-selected=true]'));
    for (let index = 100; items.at(0) !== undefined; index += 100) {
      await list.scrollToIndex(index);
      await until(() => items.at(index));
    }
    list.parentNode.append(list);
    await list.updateComplete;
    expect(list.selectedItems).to.eql([0]);
  });
});

describe('the hooks of a row', () => {
  const logging = (log) => ({
    onBindBinding: (_, item) => log.push(item.name),
    onRecycleBinding: () => log.push('end'),
  });

  it('end each binding before the next', async () => {
    const log = [];
    const list = await mount('<bind-list item-key="id"></bind-list>', { adapter: logging(log) });
    for (const items of [[{ id: 1, name: 'a' }], [{ id: 1, name: 'b' }], []]) {
      await Object.assign(list, { items }).updateComplete;
    }
    expect(log).to.eql(['a', 'end', 'b', 'end']);
  });

  it("go to the adapter that bound a spinner's closed control", async () => {
    const [first, second] = [[], []];
    const spinner = await mount('<bind-spinner selected-index="0"></bind-spinner>', {
      items: [{ name: 'a' }],
      adapter: logging(first),
    });
    await Object.assign(spinner, { adapter: logging(second) }).updateComplete;
    expect([first, second]).to.eql([['a', 'end'], ['a']]);
  });

  it("end for a spinner's closed control when a condition removes it", async () => {
    const log = [];
    const variables = { shown: true, items: [{ name: 'a' }], adapter: logging(log) };
    const spinner = '<bind-spinner items="@{items}" adapter="@{adapter}" selected-index="0"></bind-spinner>';
    const view = await mount(
      `<bind-view><template><template when="@{shown}">${spinner}</template></template></bind-view>`,
      {
        variables,
      },
    );
    await Object.assign(view, { variables: { ...variables, shown: false } }).updateComplete;
    expect(log).to.eql(['a', 'end']);
  });
});
