import { expect } from '@open-wc/testing';
import { MergeObservableList, ObservableList, PagedList } from 'bind-elements';
import { press, until } from '../support/index.js';
import { captureWarnings, frames, mount, range, record, texts } from '../support/mount.js';
import { seeded } from '../support/seeded.js';

/** A paged list over rows that the test can change. Each page answers after its own delay. */
function served(count, delayOf = (_offset) => 0) {
  const rows = range(count, (id) => ({ id }));
  const load = async ({ offset, limit }) => {
    await new Promise((resolve) => setTimeout(resolve, delayOf(offset)));
    return { items: rows.slice(offset, offset + limit).map((row) => ({ ...row })), total: rows.length };
  };
  return { rows, items: new PagedList({ pageSize: 10, load }) };
}

async function refreshed(items) {
  items.refresh();
  await until(() => items.state.get() === 'idle');
  await frames();
}

describe('rows whose items are replaced', () => {
  for (const layout of ['', 'layout="linear"']) {
    it(`show the list through random replacements, with repeated keys too: ${layout}`, async () => {
      captureWarnings();
      const random = seeded(5);
      let made = 0;
      const fresh = () => ({ id: random(12), text: `${made++}` });
      const items = new ObservableList(range(8, fresh));
      const row = '<template slot="item"><p>@{index}:@{item.text}</p></template>';
      const list = await mount(`<bind-list ${layout} item-key="id">${row}</bind-list>`, { items });
      const edits = [
        () => items.set(random(8), fresh()),
        () => items.set(random(8), items.at(random(8))),
        () => items.move(random(8), random(8)),
        () => (items.removeAt(random(8)), items.insertAll(random(8), [fresh()])),
      ];
      for (let step = 0; step < 400; step++) {
        range(1 + random(5), () => edits[random(edits.length)]());
        await list.updateComplete;
        expect(texts(list)).to.eql(items.map(({ text }, index) => `${index}:${text}`));
      }
    });

    it(`follow their keys: ${layout}`, async () => {
      const rows = range(5, (id) => ({ id }));
      const items = new PagedList({ load: async () => ({ items: rows.map((row) => ({ ...row })) }) });
      const row = '<template slot="item"><p><input name="@{item.id}"></p></template>';
      const list = await mount(`<bind-list ${layout} item-key="id">${row}</bind-list>`, { items });
      const inputs = () => [...list.querySelectorAll('input')];
      await until(() => inputs().length === 5);
      const before = inputs();
      before[2].focus();
      rows.unshift({ id: -1 });
      await refreshed(items);
      expect(inputs().map((input) => `${input.name} ${before.indexOf(input)}`)).to.eql(
        range(6, (i) => `${i - 1} ${i - 1}`),
      );
      expect(document.activeElement === before[2]).to.equal(true);
    });
  }
});

for (const [tag, index] of [
  ['bind-list selection="single"', undefined],
  ['bind-spinner', 'selectedIndex'],
  ['bind-pager', 'currentIndex'],
]) {
  const property = tag === 'bind-pager' ? 'currentItem' : 'selectedItem';

  describe(`the choice of <${tag}>`, () => {
    for (const slow of [0, 10]) {
      it(`stays when a refresh moves it to another page, and the page at ${slow} comes last`, async () => {
        const warnings = captureWarnings();
        const { rows, items } = served(20, (offset) => (offset === slow ? 40 : 0));
        const element = await mount(`<${tag} item-key="id">`, { items, [property]: { id: 9 } });
        await until(() => items.at(9) && items.at(10));
        rows.unshift({ id: -1 });
        await refreshed(items);
        expect([element[property] === items.at(10), warnings]).to.eql([true, []]);
      });
    }

    it('ends when a refresh finds it gone', async () => {
      const { rows, items } = served(20, (offset) => offset * 4);
      const element = await mount(`<${tag} item-key="id">`, { items, [property]: { id: 9 } });
      await until(() => items.at(9) && items.at(10));
      rows.splice(9, 1);
      await refreshed(items);
      expect(element[property]).to.eql(tag === 'bind-pager' ? { id: 10 } : null);
    });

    it('can be set by item when the key is the index', async () => {
      const element = await mount(`<${tag}>`, { items: ['a', 'b'], itemKey: (_, index) => index });
      await Object.assign(element, { [property]: 'b' }).updateComplete;
      const options = [...element.querySelectorAll('[role=option]')];
      expect(index ? element[index] : options.findIndex((option) => option.ariaSelected === 'true')).to.equal(1);
    });
  });
}

describe('<bind-spinner> over a paged list', () => {
  it('loads its value through a merge while it is closed', async () => {
    const items = new MergeObservableList().insertItem({ id: 'any' }).insertList(served(20).items);
    const spinner = await mount('<bind-spinner item-key="id" value="2"></bind-spinner>', { items });
    await until(() => spinner.selectedIndex >= 0);
    expect(spinner.selectedIndex).to.equal(3);
  });

  it('keeps its value when an option that has not loaded is chosen', async () => {
    const { items } = served(500, (offset) => (offset > 100 ? 5000 : 0));
    const spinner = await mount('<bind-spinner item-key="id" value="2"></bind-spinner>', { items });
    const changes = record(spinner, 'change');
    await until(() => spinner.selectedIndex === 2);
    spinner.focus();
    await press('Enter', 'End', 'Enter');
    expect([spinner.value, changes]).to.eql([2, []]);
  });
});

describe('a feed that ends in a footer item', () => {
  const feed = () => {
    const rows = new ObservableList();
    return { rows, items: new MergeObservableList().insertList(rows).insertItem('Footer') };
  };
  const LIST = '<bind-list layout="linear" style="height: 200px"></bind-list>';

  it('opens at its start', async () => {
    const { rows, items } = feed();
    const list = await mount(LIST, { items });
    await frames();
    rows.insertAll(0, range(100));
    await frames();
    expect(list.scrollTop).to.equal(0);
  });

  it('fires end-reached until the view is full', async () => {
    const { rows, items } = feed();
    const list = await mount(LIST);
    list.addEventListener('end-reached', () => rows.push(rows.length, rows.length + 1));
    list.items = items;
    await until(() => list.scrollHeight > 300);
    await frames();
    expect(rows.length).to.be.within(10, 30);
  });
});

it('end-reached fires for other results of the same length, and not for fresh copies', async () => {
  const list = await mount('<bind-list layout="linear" item-key="id"></bind-list>');
  const reached = record(list, 'end-reached');
  const counts = [];
  for (const id of [1, 1, 2]) {
    await Object.assign(list, { items: [{ id }] }).updateComplete;
    counts.push(reached.length);
  }
  expect(counts).to.eql([1, 1, 2]);
});
