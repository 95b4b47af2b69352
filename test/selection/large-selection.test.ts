import { expect } from '@open-wc/testing';
import { MergeObservableList, ObservableList, PagedList } from 'bind-elements';
import { skipUnloaded, watchChanges } from '../../src/collections/protocol.js';
import { Choice } from '../../src/selection/choice.js';
import { press, type, until } from '../support/index.js';
import { mount, range } from '../support/mount.js';
import { seeded } from '../support/seeded.js';

/** A choice of the items of `list`, which counts how many keys it takes. */
function choiceOf(list) {
  const feed = watchChanges(list, () => {});
  const source = {
    list,
    keysTaken: 0,
    getKey: undefined,
    get length() {
      return list.length;
    },
    at: (index) => list.at(index),
    isPlaceholder: () => false,
    keyOf: (item) => (source.keysTaken++, item),
    findKey: (item) => item,
  };
  const choice = new Choice(source, () => ({ limit: Infinity, absence: 'dropped' }));
  const { selection } = choice;
  const sync = () => choice.follow({ changes: feed.take(), reloaded: false, resumed: false });
  return { source, selection, choice, sync };
}

/** Ten million rows, of which a few pages are loaded. It counts the reads of a row. */
function hugeList() {
  const list = new PagedList({
    pageSize: 50,
    load: async ({ offset }) => ({
      items: range(50).map((i) => (offset + i === 5e6 ? 'far' : `#${offset + i}`)),
      total: 1e7,
    }),
  });
  const counted = Object.assign(list, { reads: 0 });
  counted.at = (index) => (counted.reads++, PagedList.prototype.at.call(list, index));
  list.demand(5e6 + 20, 5e6 + 20);
  list.demand(0, 0);
  return counted;
}

describe('a large selection', () => {
  it('has the items, order and indexes of a plain search after random edits', () => {
    for (let seed = 0; seed < 8; seed++) {
      const random = seeded(seed);
      let id = 6000;
      const list = new ObservableList(range(id));
      const { selection, choice, sync } = choiceOf(list);
      let chosen = new Set(list.filter(() => random(4) <= seed % 4));
      choice.requestAll('items', [...chosen]);
      for (let step = 0; step < 40; step++) {
        for (let edits = step ? 1 + random(4) : 0; edits > 0; edits--) {
          const count = 1 + random([2, 2, 30, list.length >> 2][random(4)]);
          const [from, to] = [random(list.length - count), random(list.length - count)];
          [
            () => list.move(from, to, count),
            () => list.splice(from, count, ...range(count + random(2)).map(() => id++)),
            () => list.insertAll(to, list.splice(from, count)),
            () => list.set(from, id++),
            () => [list.at(to), list.at(from)].forEach((item, i) => list.set(i ? to : from, item)),
          ][random(5)]();
        }
        sync();
        chosen = new Set(list.filter((item) => chosen.has(item)));
        const toggled = random(list.length);
        selection.set(toggled, !chosen.delete(list.at(toggled)!) && !!chosen.add(list.at(toggled)!));
        sync();
        const expected = [...list.entries()].filter(([, item]) => chosen.has(item));
        expect(selection.all.map(({ index, item }) => [index, item]).join()).to.equal(expected.join());
        expect(choice.getAll('items').join()).to.equal(expected.map(([, item]) => item).join());
      }
    }
  });

  it('looks only at the items that an edit touches, and keeps its array while they stay', () => {
    const list = new ObservableList(range(50_000));
    const { source, selection, choice, sync } = choiceOf(list);
    choice.requestAll('items', [...list, 'awaited']);
    sync();
    const items = choice.getAll('items');
    source.keysTaken = 0;
    list.unshift(-1);
    list.push(-2);
    const { version } = selection;
    sync();
    expect(selection.version).to.equal(version);
    expect(choice.getAll('items')).to.equal(items);
    list.push('awaited' as any, list.removeAt(1));
    list.removeAt(1);
    sync();
    expect(source.keysTaken).to.be.below(20);
    expect([choice.getAll('items').length, choice.getAll('items')[0], ...choice.getAll('items').slice(-2)]).to.eql([
      50_000,
      2,
      'awaited',
      0,
    ]);
  });
});

describe('ten million paged rows', () => {
  const ROW = '<template slot="item"><p>@{item}</p></template><template slot="placeholder"><p>…</p></template>';

  it('are passed over up to the next loaded page, also in a merge', async () => {
    const list = hugeList();
    await until(() => list.at(5e6));
    const merge = new MergeObservableList().insertItem('a').insertList(list).insertList(list).insertItem(undefined);
    const found = [0, 50, 51, 5e6 + 51, 1.5e7 + 51].map((index) => skipUnloaded(merge, index));
    expect(found).to.eql([0, 50, 5e6 + 1, 1e7 + 1, 2e7 + 1]);
  });

  it('are not visited by Ctrl+A or by typeahead', async () => {
    const items = hugeList();
    const list: any = await mount(
      `<bind-list layout="linear" selection="multiple" style="height: 200px">${ROW}</bind-list>`,
    );
    list.items = items;
    await until(() => items.at(5e6) && list.textContent.includes('#0'));
    list.focus();
    await press('Control+a');
    expect([list.selectedItems.length, list.selectedItems[50]]).to.eql([100, 'far']);
    await type('z');
    await press('Escape');
    await type('f');
    await until(() => document.activeElement!.textContent === 'far');
    expect(items.reads).to.be.below(20_000);
  });

  it('are not visited by the typeahead of a spinner', async () => {
    const items = hugeList();
    const spinner: any = await mount(`<bind-spinner>${ROW}</bind-spinner>`);
    spinner.items = items;
    await until(() => items.at(5e6));
    await spinner.updateComplete;
    spinner.focus();
    await type('f');
    await press('Enter');
    expect(spinner.selectedItem).to.equal('far');
    expect(items.reads).to.be.below(20_000);
  });
});
