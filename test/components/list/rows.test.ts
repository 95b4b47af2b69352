import { expect } from '@open-wc/testing';
import { ItemBinding, ObservableField, ObservableList } from 'bind-elements';
import { captureErrors, click, expectAccessible, press, type, until } from '../../support/index.js';
import {
  captureWarnings,
  expectSameNodes,
  frames,
  mount,
  range,
  record,
  stage,
  template,
  texts,
} from '../../support/mount.js';

const LIST = '<bind-list><template slot="item"><p>@{item}</p></template></bind-list>';
const INPUTS = '<bind-list><template slot="item"><p>@{item}<input></p></template></bind-list>';

describe('<bind-list> without a layout', () => {
  for (const [name, edit, touched] of [
    ['an insert', (items) => items.splice(2, 0, 'x'), ['x']],
    ['a removal', (items) => items.removeAt(2), ['c']],
    ['a move down', (items) => items.move(0, 3), ['a']],
    ['a move up', (items) => items.move(4, 1), ['e']],
    ['a change', (items) => items.set(1, 'B'), ['B']],
    ['the same items with one moved', (items) => items.replaceAll([...'eabcd']), ['e']],
  ] as any) {
    it(`touches only its own row for ${name}`, async () => {
      const items = new ObservableList('abcde');
      const list = await mount(LIST, { items });
      const seen = new Set();
      const observer = new MutationObserver((records) => {
        for (const { target, addedNodes, removedNodes } of records) {
          for (const node of target === list ? [...addedNodes, ...removedNodes] : [target]) seen.add(node.textContent);
        }
      });
      observer.observe(list, { childList: true, subtree: true, characterData: true, attributes: true });
      edit(items);
      await list.updateComplete;
      expect([texts(list), [...seen]]).to.eql([items.toArray(), touched]);
    });
  }

  it('keeps focus, caret and typed text in a row that moves', async () => {
    const items = new ObservableList('abc');
    const list = await mount(INPUTS, { items });
    list.querySelector('input').focus();
    await press('x', 'z', 'ArrowLeft');
    items.move(0, 2);
    await list.updateComplete;
    await type('y');
    expect([...list.querySelectorAll('input')].map(({ value }) => value)).to.eql(['', '', 'xyz']);
  });

  it('makes a row of every item, repeated and empty ones too', async () => {
    const list = await mount(LIST, { items: [null, 0, '', 0, undefined, NaN] });
    list.items = [0, null, 0, 0];
    await list.updateComplete;
    expect(texts(list)).to.eql(['0', '', '0', '0']);
  });

  it('takes any iterable, a field, JSON or null, and shows text without a template', async () => {
    const list = await mount(`<bind-list items='["json"]'></bind-list>`);
    const field = new ObservableField(new ObservableList(['field']));
    const seen = [list.textContent];
    for (const change of [
      () => (list.items = new Set(['set'])),
      () => (list.items = ['gen'].values()),
      () => (list.items = field),
      () => field.set(['next']),
      () => (list.items = null),
    ]) {
      change();
      await list.updateComplete;
      seen.push(list.textContent);
    }
    expect(seen).to.eql(['json', 'set', 'gen', 'field', 'next', '']);
  });

  it('refuses what is not a list, and keeps its rows', async () => {
    const [errors, warnings] = [captureErrors(), captureWarnings()];
    const list = await mount(LIST, { items: [1] });
    expect(() => (list.items = 5)).to.throw(/Expected a list.*5/);
    list.setAttribute('items', '[1,');
    list.setAttribute('items', '[object Object],[object Object]');
    await list.updateComplete;
    expect(texts(list)).to.eql(['1']);
    expect(errors[0].message).to.match(/broken JSON.*items attribute/);
    expect(warnings[0]).to.contain('not defined');
  });

  it('says that a binding in items needs a template around the list', async () => {
    const errors = captureErrors();
    const list = await mount(LIST, { items: [1] });
    list.setAttribute('items', '@{books}');
    await list.updateComplete;
    expect(texts(list)).to.eql(['1']);
    expect(errors[0].message).to.match(/no template around it in the items attribute.*<bind-view>/);
  });

  it('diffs a new array by key, and shows an array that was changed in place', async () => {
    const items = [
      { id: 1, t: 'a' },
      { id: 2, t: 'b' },
    ];
    const list = await mount('<bind-list item-key="id"><template slot="item"><p>@{item.t}</p></template></bind-list>', {
      items,
    });
    const [a, b] = list.querySelectorAll('p');
    items[0].t = 'A';
    items.unshift({ ...items.pop(), t: 'B' });
    list.items = items;
    await list.updateComplete;
    expect(texts(list)).to.eql(['B', 'A']);
    expectSameNodes(list.querySelectorAll('p'), [b, a]);
  });

  it('renders two items with one key, and warns once', async () => {
    const warnings = captureWarnings();
    const items = new ObservableList(['a1', 'b1', 'a2']);
    const list = await mount(LIST, { items, itemKey: (item) => item[0] });
    items.push('c1');
    await list.updateComplete;
    expect(texts(list)).to.eql(items.toArray());
    expect(warnings).to.eql(['The items at 0 and 2 share the key "a" (<bind-list>). Make itemKey unique.']);
  });

  it("gives listeners today's item and index, and no item-click for a disabled row", async () => {
    const [items, calls] = [new ObservableList('ab'), []];
    const list = await mount(
      '<bind-list><template slot="item"><p on-click="@{() => calls.push(index)}">@{item}</p></template></bind-list>',
      {
        items,
        itemBinding: ItemBinding.of('item', 'item').bindExtra('calls', calls),
        itemEnabled: (item) => item !== 'a',
      },
    );
    const clicks = record(list, 'item-click', ({ item, index }) => [item, index]);
    const [a, b] = list.querySelectorAll('p');
    items.unshift('x');
    b.click();
    await click(b);
    await click(a);
    expect([calls, clicks, a.ariaDisabled]).to.eql([
      [2, 2, 1],
      [
        ['b', 2],
        ['b', 2],
      ],
      'true',
    ]);
  });

  it('is right after changes while detached or moved, keeps its rows, and stays live', async () => {
    const items = new ObservableList('ab');
    const list = await mount(LIST, { items });
    const row = list.querySelector('p');
    list.remove();
    items.unshift('x');
    await frames(1);
    expect(texts(list)).to.eql(['a', 'b']);
    stage().append(list);
    await list.updateComplete;
    stage().append(list);
    items.push('y');
    await list.updateComplete;
    expect([texts(list), row.isConnected]).to.eql([[...'xaby'], true]);
  });

  it('takes properties that were set before the tag was defined, and a template that comes later', async () => {
    const list: any = template('<bind-list></bind-list>').content.firstChild;
    list.items = [1];
    stage().append(list);
    await list.updateComplete;
    list.insertAdjacentHTML('beforeend', '<template slot="item"><p>#@{item}</p></template>');
    await list.updateComplete;
    expect(list.textContent).to.equal('#1');
    list.innerHTML = '<template slot="item"><p>*@{item}</p></template>';
    await list.updateComplete;
    expect(list.textContent).to.equal('*1');
  });

  it('waits for a template that the parser has only half read', async () => {
    const frame: any = stage('<iframe></iframe>').firstChild;
    const page = frame.contentDocument.open();
    page.write(
      `<script type="module" async src="/components/index.ts"></script><body><bind-list items="[1]"><template slot="item"><p>a`,
    );
    await until(() => page.querySelector('bind-list')?.hasUpdated);
    page.write('@{item}</p></template></bind-list>');
    page.close();
    expect(await until(() => page.querySelector('p')?.textContent)).to.equal('a1');
  });

  it('shows header, footer and empty templates in their places, accessibly', async () => {
    const items = new ObservableList();
    const list = await mount(
      `<bind-list aria-label="Things"><template slot="footer"><p>F</p></template><template slot="empty">None</template>
      <template slot="header"><h2>H</h2></template><template slot="item"><button>@{item}</button></template></bind-list>`,
      { items },
    );
    const topDown = () =>
      [...list.children]
        .filter((child) => child.textContent)
        .sort(
          (a, b) =>
            (a.firstElementChild ?? a).getBoundingClientRect().y - (b.firstElementChild ?? b).getBoundingClientRect().y,
        )
        .map((child) => child.textContent);
    expect(topDown()).to.eql(['H', 'None', 'F']);
    await expectAccessible(list);
    items.push('a');
    await list.updateComplete;
    expect(topDown()).to.eql(['H', 'a', 'F']);
    expect(list.querySelector('button').closest('[role]').role).to.equal('listitem');
    await expectAccessible(list);
  });

  it('is a list of list items, unless the page gave it another role', async () => {
    const list = await mount(LIST, { items: [1] });
    const feed = await mount(LIST.replace('>', ' role="feed">'), { items: [1] });
    expect([list, list.querySelector('p'), feed, feed.querySelector('p')].map(({ role }) => role)).to.eql([
      'list',
      'listitem',
      'feed',
      null,
    ]);
  });

  it("lets the page's CSS arrange the rows", async () => {
    const list = await mount(LIST.replace('>', ' style="display: grid; grid-template-columns: 50px 50px">'), {
      items: [1, 2],
    });
    const [a, b] = [...list.querySelectorAll('p')].map((row) => row.getBoundingClientRect());
    expect([b.x - a.x, b.y - a.y]).to.eql([50, 0]);
  });

  it('scrolls to an index, reports its range and sticks to the end', async () => {
    const items = new ObservableList(range(50));
    const list = await mount(
      '<bind-list style="height: 100px"><template slot="item"><div style="height: 20px">@{item}</div></template></bind-list>',
      { items },
    );
    const [ranges, ends] = [
      record(list, 'range-change', ({ first, last }) => [first, last]),
      record(list, 'end-reached'),
    ];
    await list.scrollToIndex(10);
    await frames();
    expect([list.scrollTop, ranges.at(-1), ends.length]).to.eql([200, [10, 14], 0]);
    await list.scrollToIndex(49, { align: 'end' });
    list.stickToEnd = true;
    await frames();
    items.push(50);
    await frames();
    expect([list.scrollTop, ends.length]).to.eql([920, 2]);
    list.scrollTop = 300;
    items.push(51);
    await frames();
    expect(list.scrollTop).to.equal(300);
  });

  it('takes 200,000 items at once in a virtual layout and 20,000 without', async () => {
    const items = new ObservableList();
    const list = await mount('<bind-list hidden></bind-list>', { items });
    items.insertAll(0, range(20_000));
    await list.updateComplete;
    expect(list.childElementCount).to.equal(20_000);
    list.layout = 'linear';
    list.items = range(200_000);
    await list.updateComplete;
    expect(list.childElementCount).to.equal(0);
  });
});
