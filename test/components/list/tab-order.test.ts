// Where the focus goes among controls in rows. A list without a layout is the measure.
import { expect } from '@open-wc/testing';
import { ObservableList } from 'bind-elements';
import { press } from '../../support/index.js';
import { frames, mount, range, stage, texts } from '../../support/mount.js';
import { rowOf, visibleRows } from './geometry.js';

async function listWith(attributes, controls, count = 400, extra = '') {
  const root = stage(`<button>before</button><bind-list ${attributes} style="height: 200px">${extra}
    <template slot="item"><div data-id="@{item.id}" style="height: @{24 + item.id % 3 * 10}px">
      <template when="@{item.kind === 'button'}"><button>@{item.id}</button></template>
      <template when="@{item.kind === 'field'}"><input aria-label="@{item.id}"></template>
      <template when="@{item.kind === 'none'}"><button disabled>a</button><a>b</a><button hidden>c</button><button tabindex="-1">d</button></template>
    </div></template></bind-list><button>after</button>`);
  const list: any = root.querySelector('bind-list');
  list.items = range(count, (id) => ({ id, kind: controls[id] }));
  await frames();
  return list;
}

const focused = () => document.activeElement.ariaLabel ?? document.activeElement.textContent;

describe('Tab among rows of which few have a control', () => {
  for (const attributes of ['', 'layout="linear"', 'layout="grid"', 'layout="linear" reverse']) {
    it(`visits each control in turn, both ways, and shows it: <bind-list ${attributes}>`, async () => {
      const list = await listWith(attributes, { 0: 'button', 60: 'none', 100: 'button', 101: 'field', 390: 'button' });
      list.querySelector('button').focus();
      const visits = { Tab: [100, 101, 390, 'after'], 'Shift+Tab': [390, 101, 100, 0] };
      for (const [key, stops] of Object.entries(visits)) {
        for (const stop of stops) {
          await press(key);
          await frames();
          expect(focused(), key).to.equal(String(stop));
          if (stop !== 'after') expect(visibleRows(list).map(({ id }) => id)).to.include(stop);
        }
      }
      if (attributes) expect(list.querySelectorAll('[data-id]').length).to.be.below(60);
    });
  }

  it('goes from a control in the header to the first one in a row', async () => {
    const list = await listWith(
      'layout="linear"',
      { 250: 'button' },
      400,
      '<template slot="header"><button>top</button></template>',
    );
    list.querySelector('button').focus();
    await press('Tab');
    await frames();
    expect([focused(), visibleRows(list).some(({ id }) => id === 250)]).to.eql(['250', true]);
  });

  it('looks 500 rows ahead, and no further', async () => {
    const list = await listWith('layout="linear"', { 0: 'button', 500: 'button', 1001: 'button' }, 2000);
    list.querySelector('button').focus();
    await press('Tab');
    expect(focused()).to.equal('500');
    await press('Tab');
    expect(focused()).to.equal('after');
  });
});

describe('a button that removes its own row', () => {
  const cases = [
    'selection="single"',
    'reorderable animated',
    'layout="linear" selection="multiple"',
    'layout="linear" reorderable',
  ];
  for (const attributes of cases) {
    const removable = async () => {
      const items = new ObservableList(range(3));
      const list = await mount(
        `<bind-list ${attributes} style="height: 200px"><template><div data-id="@{item}"><button>@{item}</button></div></template>`,
        { items },
      );
      list.addEventListener('click', ({ target }) => items.remove(Number(target.textContent)));
      return { list, items };
    };

    it(`passes the focus to the next row, or from the last to the one before: <bind-list ${attributes}>`, async () => {
      const { list } = await removable();
      for (const [removed, next] of [
        [1, 2],
        [2, 0],
      ]) {
        rowOf(list, removed).firstElementChild.focus();
        await press('Enter');
        expect(document.activeElement === rowOf(list, next)).to.equal(true);
      }
      expect(texts(list, '[data-id]:not([inert])')).to.eql(['0']);
    });

    it(`keeps the focus while other rows go: <bind-list ${attributes}>`, async () => {
      const { list, items } = await removable();
      const button = rowOf(list, 1).firstElementChild;
      button.focus();
      items.remove(0);
      await frames();
      expect(document.activeElement === button).to.equal(true);
    });
  }
});
