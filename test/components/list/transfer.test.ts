import { expect } from '@open-wc/testing';
import { ObservableField, ObservableList } from 'bind-elements';
import {
  captureErrors,
  click,
  drag,
  expectAccessible,
  hover,
  press,
  skipUnless,
  swipe,
  until,
} from '../../support/index.js';
import { frames, range, record, stage } from '../../support/mount.js';
import { at, board, CARD, focusedId, previewOf, spoken } from './board.js';

const TABLE_ROW = '<tr data-id="@{item}" style="height: 30px"><td>@{item}</td></tr>';
const marks = (root) => root.querySelectorAll('[data-drop], [data-dragging]').length;
const isInView = (row, list) => {
  const [own, frame] = [row.getBoundingClientRect(), list.getBoundingClientRect()];
  return own.top >= frame.top - 1 && own.bottom <= frame.bottom + 1;
};

describe('dragging between lists', () => {
  // The fractions are of a point that means "before", and its mirror image means "after".
  for (const [attributes, down, across, style] of [
    ['', 0.2, 0.5],
    ['layout="linear"', 0.2, 0.5],
    ['layout="linear" reverse', 0.8, 0.5],
    ['layout="linear" orientation="horizontal"', 0.5, 0.2],
    ['layout="linear" orientation="horizontal"', 0.5, 0.8, 'direction: rtl'],
    ['layout="grid"', 0.5, 0.2],
    ['layout="grid"', 0.5, 0.8, 'direction: rtl'],
    ['layout="staggered"', 0.5, 0.2],
    ['layout="table"', 0.2, 0.5],
  ] as any) {
    it(`puts a row before or after another, with ${attributes || 'no layout'} ${style ?? ''}`, async () => {
      const row = attributes.includes('table') ? TABLE_ROW : CARD;
      const { root, lists, card, text } = await board(['abc', 'xy'], attributes, { row, style });
      const events = record(root, 'item-transfer', (event) => [event.target, event.items, event.source, event.to]);
      await drag(card('a'), at(card('y'), down, across));
      expect([text(), events, focusedId()]).to.eql(['bc xay', [[lists[1], ['a'], lists[0], 1]], 'a']);
      await drag(card('c'), at(card('x'), 1 - down, 1 - across));
      expect([text(), spoken(lists[1]), marks(root)]).to.eql(['b xcay', 'c moved to List 1, 2 of 4', 0]);
      await expectAccessible(root);
    });
  }

  it("follows the page's own arrangement of a plain list", async () => {
    const { lists, card, text } = await board(['abc', 'xyz']);
    Object.assign(lists[1].style, { display: 'flex', flexDirection: 'row-reverse', alignItems: 'start' });
    await frames();
    await drag(card('a'), at(card('y'), 0.9, 0.8), {
      beforeRelease: () => expect(card('y').dataset.drop).to.equal('right'),
    });
    expect(text()).to.equal('bc xayz');
  });

  it('moves within a list only if that is reorderable, and not to another group', async () => {
    const { card, text, root } = await board(
      ['abc', 'xyz', 'pq'],
      ['drag-group="a"', 'drag-group="a" reorderable', 'drag-group="b"'],
    );
    const moves = record(root, 'item-move', ({ item, from, to }) => [item, from, to]);
    await drag(card('a'), card('c'));
    await drag(card('a'), card('p'));
    await drag(card('x'), card('z'));
    expect([text(), moves]).to.eql(['abc yzx pq', [['x', 0, 2]]]);
  });

  it('carries the selection in its order, shows the count, and selects it at the other end', async () => {
    const { lists, card, text } = await board(['abcde', 'xy'], 'selection="extended" keep-selection');
    await click(card('d'));
    await click(card('b'), 'Control');
    await drag(card('d'), at(card('x'), 0.8), {
      beforeRelease: () => expect(previewOf(lists[0]).querySelector('[part=drag-count]').textContent).to.equal('2'),
    });
    expect([text(), lists[0].selectedItems, lists[1].selectedItems]).to.eql(['ace xbdy', [], ['b', 'd']]);
    expect(spoken(lists[1])).to.equal('2 items moved to List 1, 2 of 4');
    await drag(card('y'), at(card('a'), 0.2));
    expect([text(), lists[1].selectedItems]).to.eql(['yace xbd', ['b', 'd']]);
  });

  for (const kind of ['list', 'array']) {
    it(`moves a selection within an ${kind} by events that can be replayed`, async () => {
      const { lists, card, text } = await board(
        [kind === 'list' ? 'abcdef' : [...'abcdef']],
        ['reorderable selection="extended"'],
      );
      const copy = [...'abcdef'];
      lists[0].addEventListener('item-move', ({ from, to }) => copy.splice(to, 0, ...copy.splice(from, 1)));
      lists[0].selectedItems = [...'abf'];
      await drag(card('b'), at(card('d'), 0.8));
      expect([text(), copy.join(''), lists[0].selectedItems.join('')]).to.eql(['cdabfe', 'cdabfe', 'abf']);
    });
  }

  it('changes an array by a copy, and a field by setting it', async () => {
    const [array, field] = [Object.freeze([...'ab']), new ObservableField([...'xy'])];
    const { lists, card, text } = await board([array, field]);
    await drag(card('a'), at(card('x'), 0.2));
    await drag(card('y'), at(card('b'), 0.8));
    expect([text(), lists[1].items]).to.eql(['by ax', field]);
  });

  it('leaves a read-only list to the listener, and does the other half only after it', async () => {
    const all = new ObservableList([...'abc']);
    const { root, lists, card, text } = await board([all.filtered(() => true), 'x']);
    await drag(card('a'), at(card('x'), 0.8));
    await drag(card('x'), card('b'));
    expect(text()).to.equal('abc x');
    root.addEventListener('item-transfer', ({ target, items, to }) =>
      target === lists[0] ? all.insertAll(to, items) : all.remove(items[0]),
    );
    await drag(card('a'), at(card('x'), 0.8));
    await drag(card('x'), at(card('b'), 0.8));
    expect([text(), focusedId()]).to.eql(['bxc a', 'x']);
  });

  it('does not repeat a move that the listener has made', async () => {
    const { root, card, text } = await board(['ab', 'x']);
    root.addEventListener('item-transfer', ({ target, source, items }) => {
      source.items.remove(items[0]);
      target.items.push(items[0]);
    });
    await drag(card('a'), at(card('x'), 0.2));
    expect([text(), focusedId()]).to.eql(['b xa', 'a']);
  });

  it('puts equal texts side by side, but leaves an item whose key the target has', async () => {
    const { lists, card, text } = await board(['ab', 'ab']);
    await drag(card('a'), at(lists[1], 0.9));
    lists[1].itemKey = (item) => item;
    lists[1].items.pop();
    await drag(card('b'), at(lists[1], 0.9));
    expect(text()).to.equal('b ab');
  });

  it('is cancelled by the page, by Escape, and by a release over nothing or over a cover', async () => {
    const { root, lists, card, text } = await board(['abc', 'xy']);
    await drag(card('a'), card('x'), { beforeRelease: () => press('Escape') });
    await drag(card('a'), at(lists[0], 0.2, 1.1));
    const cover = stage('<div style="position: fixed; inset: 0 0 0 170px"></div>');
    await drag(card('a'), card('x'));
    cover.remove();
    root.addEventListener('item-transfer', (event) => event.preventDefault());
    await drag(card('a'), card('x'));
    expect([text(), marks(root), previewOf(lists[0])]).to.eql(['abc xy', 0, null]);
    await until(() => spoken(lists[1]) === 'a not moved');
  });

  it('asks canDrop about each place once, and again at the drop', async () => {
    const { root, lists, card, text } = await board(['abc', 'xy']);
    const asked = [];
    lists[1].canDrop = (drop) => (asked.push(drop), drop.index > 0);
    await drag(card('a'), at(card('x'), 0.2), {
      steps: 1,
      beforeRelease: () => frames(5).then(() => expect(root.querySelector('[data-drop]')).to.equal(null)),
    });
    expect(asked).to.eql([{ items: ['a'], source: lists[0], item: undefined, index: 0, parent: null }]);
    await drag(card('a'), at(card('x'), 0.8), { beforeRelease: () => (lists[1].canDrop = () => false) });
    const errors = captureErrors();
    lists[1].canDrop = () => JSON.parse('{');
    await drag(card('a'), card('x'));
    expect([text(), errors.map(({ message }) => message.includes('canDrop'))]).to.eql(['abc xy', [true]]);
  });

  for (const layout of ['', 'layout="linear"']) {
    it(`drops into an empty list that has no height, with ${layout || 'no layout'}`, async () => {
      const { lists, card, text } = await board(['a', ''], layout, { style: 'align-items: start' });
      lists[1].style.height = '';
      await drag(card('a'), lists[1], { beforeRelease: () => expect(lists[1].dataset.drop).to.equal('on') });
      expect([text(), focusedId()]).to.eql([' a', 'a']);
    });

    it(`shows rows that are dropped at the very top, with ${layout || 'no layout'}`, async () => {
      const { lists, card } = await board(['ab', new ObservableList(range(500))], layout);
      await drag(card('a'), at(card(0), 0.2));
      await frames();
      expect([lists[1].items.at(0), isInView(card('a'), lists[1]), focusedId()]).to.eql(['a', true, 'a']);
    });

    it(`scrolls a list while a row is held at its edge, with ${layout || 'no layout'}`, async () => {
      const { lists, card } = await board(['ab', new ObservableList(range(500))], layout);
      await drag(card('a'), at(lists[1], 0.98), { beforeRelease: () => until(() => lists[1].scrollTop > 600) });
      await frames();
      expect([lists[1].items.indexOf('a') > 20, isInView(card('a'), lists[1])]).to.eql([true, true]);
    });
  }

  it('scrolls the board, although it snaps, and the page', async () => {
    const style = 'width: 300px; overflow: auto; scroll-snap-type: x mandatory; margin-bottom: 3000px';
    const { root, lists, card, text } = await board(['ab', 'x', 'y', 'z'], '', { style });
    for (const list of lists) list.style.scrollSnapAlign = 'start';
    await drag(card('a'), at(root, 0.5, 0.98), {
      beforeRelease: () => until(() => root.scrollLeft >= root.scrollWidth - root.clientWidth - 1),
    });
    expect([text(), getComputedStyle(root).scrollSnapType]).to.eql(['b x y za', 'x mandatory']);
    await drag(card('z'), { x: 100, y: innerHeight - 3 }, { beforeRelease: () => until(() => scrollY > 100) });
  });

  it('shows a preview in the top layer that looks like the row, and adds nothing to the page', async () => {
    customElements.define(
      'card-badge',
      class extends HTMLElement {
        connectedCallback() {
          if (!this.shadowRoot) this.attachShadow({ mode: 'open' }).innerHTML = '<i>new</i>';
        }
      },
    );
    stage('<style>div > bind-list p { background: rgb(1, 2, 3) } p::after { content: "!" }</style>');
    const row = '<p data-id="@{item}" style="height: 30px">@{item} <card-badge></card-badge></p>';
    const { root, lists, card } = await board(['ab', 'x'], '', { row, style: 'overflow: hidden; translate: 5px' });
    const { width, height } = card('a').getBoundingClientRect();
    await drag(
      card('a'),
      { x: 500, y: 400 },
      {
        beforeRelease() {
          const preview = previewOf(lists[0]);
          const rect = preview.firstChild.getBoundingClientRect();
          expect([preview.matches(':popover-open'), preview.textContent]).to.eql([true, 'a new!']);
          expect([rect.width, rect.height, getComputedStyle(preview.firstChild).backgroundColor]).to.eql([
            width,
            height,
            'rgb(1, 2, 3)',
          ]);
          expect([rect.x + width / 2 - 500, rect.y + height / 2 - 400].map(Math.abs).every((off) => off <= 1)).to.equal(
            true,
          );
          expect(root.querySelectorAll('p').length).to.equal(3);
        },
      },
    );
  });

  it('works across shadow roots, also closed ones', async () => {
    const { lists, card, text } = await board(['ab', 'x']);
    const [a, x] = [card('a'), card('x')];
    for (const list of lists) stage().attachShadow({ mode: 'closed' }).append(list);
    await frames();
    await drag(
      a.isConnected ? a : lists[0].querySelector('p'),
      at(x.isConnected ? x : lists[1].querySelector('p'), 0.8),
    );
    expect(text()).to.equal('b xa');
  });

  it('never drops a row into a list that is inside it', async () => {
    const row = `<div data-id="@{item}">@{item}<bind-list drag-group="cards" items="[]" style="height: 60px"></bind-list></div>`;
    const { lists, card, text } = await board(['ab'], '', { row });
    const [own, other] = lists[0].querySelectorAll('bind-list');
    await drag(at(card('a'), 0.1), own);
    expect(text()).to.equal('ab');
    await drag(at(card('a'), 0.1), other);
    expect([text(), other.items]).to.eql(['b', ['a']]);
  });

  it('moves by a long press', async function () {
    skipUnless(this, 'touch');
    const { lists, card, text } = await board(['abc', 'xy'], 'layout="linear"');
    await swipe(card('b'), at(card('x'), 0.8), { afterPress: () => until(() => previewOf(lists[0])) });
    expect(text()).to.equal('ac xby');
  });
});

describe('a list that changes during a drag', () => {
  for (const [what, change, result] of [
    ['the item is removed', ([from]) => from.items.remove('b'), 'ac xy'],
    [
      'the item is removed and comes back',
      async ([from]) => (from.items.remove('b'), await frames(), from.items.push('b')),
      'acb xy',
    ],
    ['the item moves', ([from]) => from.items.move(1, 2), 'ac xby'],
    ['the source gets other items', ([from]) => (from.items = [...'qb']), 'q xby'],
    ['the target is emptied', ([, to]) => to.items.clear(), 'ac b'],
    [
      'the source leaves the page',
      ([from]) => from.replaceWith(Object.assign(document.createElement('div'), { style: 'width: 150px' })),
      'abc xy',
    ],
    ['the target leaves the page', ([, to]) => to.remove(), 'abc xy'],
    ['the target leaves the group', ([, to]) => (to.dragGroup = 'other'), 'abc xy'],
    ['the source leaves the group', ([from]) => (from.dragGroup = null), 'abc xy'],
  ] as any) {
    it(`loses and doubles nothing if ${what}`, async () => {
      const { lists, card, text } = await board(['abc', 'xy']);
      await drag(card('b'), at(card('x'), 0.8), { beforeRelease: () => change(lists) });
      expect([text(), marks(lists[0]) + marks(lists[1]), previewOf(lists[0])]).to.eql([result, 0, null]);
    });
  }

  it('carries the newest version of an item, and the rest of a selection', async () => {
    const row = '<p data-id="@{item.id}">@{item.id}</p>';
    const items = new ObservableList([{ id: 'a' }, { id: 'b' }, { id: 'c' }]);
    const { lists, card } = await board([items, []], 'item-key="id" selection="multiple" all-selected', { row });
    await drag(card('a'), lists[1], {
      beforeRelease() {
        items.shift();
        items.set(0, { id: 'b', edited: true } as any);
      },
    });
    expect([items.length, lists[1].items]).to.eql([0, [{ id: 'b', edited: true }, { id: 'c' }]]);
  });
});

describe('drop-on', () => {
  const folders = () => board(['abc', 'XYZ'], ['drag-group="mail" selection="extended"', 'drop-on="note mail"']);

  it('tells of a drop on a row, and changes nothing', async () => {
    const { root, lists, card, text } = await folders();
    const drops = record(root, 'item-drop', ({ items, item, source }) => [items, item, source]);
    lists[0].selectedItems = ['a', 'c'];
    await drag(card('c'), at(card('Y'), 0.1), { beforeRelease: () => expect(card('Y').dataset.drop).to.equal('on') });
    expect([text(), drops, spoken(lists[1])]).to.eql([
      'abc XYZ',
      [[['a', 'c'], 'Y', lists[0]]],
      '2 items dropped on Y',
    ]);
  });

  it('takes nothing on a refused or disabled row, or below the rows', async () => {
    const { root, lists, card } = await folders();
    const drops = record(root, 'item-drop');
    Object.assign(lists[1], { canDrop: ({ item }) => item !== 'X', itemEnabled: (item) => item !== 'Y' });
    for (const target of [card('X'), card('Y'), at(lists[1], 0.9)]) await drag(card('a'), target);
    expect(drops).to.eql([]);
  });

  it('shares a row with the places beside it, and takes no row on itself', async () => {
    const { root, card, text } = await board(['abc'], 'drop-on="cards" reorderable');
    const drops = record(root, 'item-drop', ({ item }) => item);
    await drag(card('a'), at(card('a'), 0.5, 0.8));
    await drag(card('a'), card('c'));
    await drag(card('a'), at(card('c'), 0.9));
    expect([text(), drops]).to.eql(['bca', ['c']]);
  });

  it('takes a paste', async () => {
    const { root, lists, card } = await folders();
    const drops = record(root, 'item-drop', ({ items, item }) => `${items} on ${item}`);
    await click(card('b'));
    await press('Control+x', 'Tab', 'ArrowDown', 'Control+v', 'Control+v');
    expect([drops, focusedId(), marks(lists[0])]).to.eql([['b on Y'], 'Y', 0]);
  });
});

describe('cutting and pasting rows', () => {
  beforeEach(() => hover({ x: 700, y: 500 }));

  it('moves them before the focused row, or with Shift after it, and says each step', async () => {
    const { lists, text, card } = await board(['abc', 'xy'], 'layout="linear"');
    lists[0].focus();
    await press('Control+x');
    expect([text(), card('a').dataset.dragging]).to.eql(['abc xy', 'cut']);
    expect(spoken(lists[0])).to.match(/^a cut\./);
    await press('Tab', 'ArrowDown', 'Control+v');
    expect([text(), focusedId(), spoken(lists[1])]).to.eql(['bc xay', 'a', 'a moved to List 1, 2 of 3']);
    await press('Control+x', 'Shift+Tab', 'End', 'Control+Shift+v');
    expect(text()).to.equal('bca xy');
  });

  it('reaches an empty list by Tab', async () => {
    const { lists, text } = await board(['ab', '']);
    lists[0].focus();
    await press('Control+x', 'Tab', 'Control+v');
    expect([text(), focusedId()]).to.eql(['b a', 'a']);
    await until(() => !lists[1].hasAttribute('tabindex'));
  });

  it("keeps the cut after a refusal, ends it by Escape before the selection, and speaks the page's words", async () => {
    const { lists, text, card, root } = await board(['abc', 'xy'], 'selection="extended"');
    const strings = {
      several: (n) => `${n}x`,
      cut: (l) => `cut ${l}`,
      refused: (l) => `no ${l}`,
      cancelled: (l) => `off ${l}`,
    };
    for (const list of lists) Object.assign(list, { strings, canDrop: () => false });
    await click(card('a'));
    await press('Shift+ArrowDown', 'Control+x', 'Tab', 'Control+v');
    expect([spoken(lists[0]), spoken(lists[1]), marks(root)]).to.eql(['cut 2x', 'no 2x', 2]);
    await press('Shift+Tab', 'Escape');
    expect([text(), spoken(lists[0]), marks(root), lists[0].selectedItems]).to.eql(['abc xy', 'off 2x', 0, ['a', 'b']]);
  });

  it('marks the cut rows again when they come back into view, and pastes nothing that is gone', async () => {
    const { lists, card, root } = await board([new ObservableList(range(500)), 'x'], 'layout="linear"');
    lists[0].focus();
    await press('Control+x', 'End');
    expect(marks(root)).to.equal(0);
    await press('Home');
    expect(card(0).dataset.dragging).to.equal('cut');
    lists[0].items.shift();
    await press('Tab', 'Control+v');
    expect(lists[1].items.length).to.equal(1);
  });

  it('leaves the keys to a text field in a row, and to a list without the attributes', async () => {
    const row = '<p data-id="@{item}"><input value="text"></p>';
    const { root, lists } = await board(['a', 'x'], ['drag-group="cards"', 'reorderable selection="multiple"'], {
      row,
    });
    root.querySelector('input').select();
    root.querySelector('input').focus();
    await press('Control+x');
    lists[1].focus();
    await press('Control+x');
    expect(marks(root)).to.equal(0);
  });
});
