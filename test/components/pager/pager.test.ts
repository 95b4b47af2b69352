import { expect } from '@open-wc/testing';
import { observable, ObservableField, ObservableList } from 'bind-elements';
import { click, drag, expectAccessible, offset, press, skipUnless, swipe, until, wheel } from '../../support/index.js';
import { frames, mount, range, record, stage } from '../../support/mount.js';
import { part, rest, QUICK } from './support.js';

const PAGE =
  '<template slot="item"><div class="page" style="min-height: 100px">@{item} <a href="#">link</a></div></template>';

async function pagerOf(count, attributes = '', properties = {}) {
  const items = new ObservableList(range(count, (i) => `p${i}`));
  const pager = await mount(`<bind-pager ${attributes} aria-label="Pages" style="width: 400px">${PAGE}</bind-pager>`, {
    items,
    ...properties,
  });
  return { pager, items, changes: record(pager, 'page-change', ({ item, index }) => [item, index]) };
}

const nameOf = (page) => page.firstChild.data.trim();

/** The page that exactly fills the view, if one does. */
function aligned(pager) {
  const view = part(pager, 'pages').getBoundingClientRect();
  const fills = (page) =>
    ['x', 'y', 'width', 'height'].every((side) => Math.abs(page.getBoundingClientRect()[side] - view[side]) <= 1);
  return [...pager.querySelectorAll('.page')].filter(fills).map(nameOf)[0];
}

const arrival = (pager, name) => until(() => aligned(pager) === name && pager.currentItem === name, `page ${name}`);

describe('<bind-pager>', () => {
  it('has only the pages within offscreen-limit, and a bounded number of tabs and dots', async () => {
    const { pager } = await pagerOf(10_000, 'controls current-index="7000"', { pageTitles: (item) => item });
    expect([aligned(pager), [...pager.querySelectorAll('.page')].map(nameOf)]).to.eql([
      'p7000',
      ['p6999', 'p7000', 'p7001'],
    ]);
    expect(pager.shadowRoot.querySelectorAll('*').length).to.be.below(50);
    await expectAccessible(pager);
    pager.offscreenLimit = 0;
    await pager.updateComplete;
    expect(pager.querySelectorAll('.page')).to.have.length(1);
    pager.next();
    await arrival(pager, 'p7001');
  });

  it('goes where the program says, clamped, without an event', async () => {
    const { pager, changes } = await pagerOf(5);
    pager.currentIndex = 99;
    expect([pager.currentIndex, aligned(pager)]).to.eql([4, 'p4']);
    pager.next();
    pager.previous();
    pager.previous();
    await arrival(pager, 'p2');
    pager.currentItem = 'p1';
    await arrival(pager, 'p1');
    pager.currentIndex = -3;
    await frames(12);
    expect([aligned(pager), changes]).to.eql(['p0', []]);
  });

  for (const [attributes, dx, dy, key] of [
    ['', -1, 0, 'ArrowRight'],
    ['dir="rtl"', 1, 0, 'ArrowLeft'],
    ['orientation="vertical"', 0, -1, 'ArrowDown'],
  ] as any) {
    it(`turns by mouse, wheel and keys: ${attributes}`, async () => {
      const { pager, changes } = await pagerOf(300, attributes);
      await drag(pager, offset(pager, 20 * dx, 20 * dy), QUICK);
      await arrival(pager, 'p0');
      await drag(pager, offset(pager, 120 * dx, 120 * dy), QUICK);
      await arrival(pager, 'p1');
      await rest(pager);
      await wheel(pager, { deltaX: -240 * dx, deltaY: -240 * dy });
      await arrival(pager, 'p2');
      pager.focus();
      await press(key, key, 'End');
      await arrival(pager, 'p299');
      expect(changes.map(([, index]) => index)).to.eql([1, 2, 3, 4, 299]);
      expect(nameOf(document.activeElement)).to.equal('p299');
    });

    it(`turns by touch: ${attributes}`, async function () {
      skipUnless(this, 'touch');
      const { pager, changes } = await pagerOf(300, `${attributes} current-index="200"`);
      await swipe(offset(pager, -130 * dx, -130 * dy), offset(pager, 130 * dx, 130 * dy));
      await arrival(pager, 'p201');
      expect(changes).to.eql([['p201', 201]]);
    });
  }

  it('has a real tab strip that follows its titles', async () => {
    const items = [observable({ title: 'One' }), { title: 'Two' }, { title: 'Three' }];
    const pager = await mount(
      '<bind-pager page-titles="title"><template slot="item"><p>@{item.title}</p></template></bind-pager>',
      { items, itemEnabled: (_, index) => index !== 1 },
    );
    await click(pager.shadowRoot.querySelectorAll('[role=tab]')[2]);
    expect(pager.currentIndex).to.equal(2);
    await press('ArrowLeft');
    items[0].title = 'Uno';
    await pager.updateComplete;
    const tab = pager.shadowRoot.activeElement;
    expect([tab.textContent, tab.ariaSelected, tab.ariaControlsElements[0].role]).to.eql(['Uno', 'true', 'tabpanel']);
    await expectAccessible(pager);
  });

  it('has arrows and dots, whose words can be replaced', async () => {
    const { pager, changes } = await pagerOf(3, 'controls', {
      strings: { next: 'Weiter', page: (n, count) => `${n}/${count}` },
    });
    await click(part(pager, 'previous'));
    await click(part(pager, 'next'));
    await click(pager.shadowRoot.querySelector('[aria-label="3/3"]'));
    await arrival(pager, 'p2');
    expect([changes, part(pager, 'next').ariaLabel, part(pager, 'next').ariaDisabled]).to.eql([
      [
        ['p1', 1],
        ['p2', 2],
      ],
      'Weiter',
      'true',
    ]);
  });

  it('keeps the current item through inserts, and picks a neighbour when it is removed', async () => {
    const { pager, items, changes } = await pagerOf(4, 'current-index="2"');
    const page = pager.querySelector('.page:not([inert])');
    const seen = [];
    for (const change of [
      () => items.unshift('a', 'b'),
      () => items.reverse(),
      () => items.remove('p2'),
      () => items.splice(1),
      () => items.clear(),
      () => items.push('z'),
    ]) {
      change();
      await frames();
      seen.push([pager.currentIndex, pager.currentItem, aligned(pager), page.isConnected]);
    }
    expect(seen).to.eql([
      [4, 'p2', 'p2', true],
      [1, 'p2', 'p2', true],
      [1, 'p1', 'p1', false],
      [0, 'p3', 'p3', false],
      [0, null, undefined, false],
      [0, 'z', 'z', false],
    ]);
    expect(changes).to.eql([]);
  });

  it('shows the same page, aligned and silently, after being hidden, resized and moved', async () => {
    const { pager, changes } = await pagerOf(500, 'current-index="250"');
    for (const change of [
      () => (pager.hidden = true),
      () => (pager.style.width = '333.3px'),
      () => (pager.hidden = false),
    ]) {
      change();
      await frames();
    }
    expect(aligned(pager)).to.equal('p250');
    pager.style.width = '600px';
    await frames();
    expect(aligned(pager)).to.equal('p250');
    stage().append(pager);
    await frames(12);
    expect([aligned(pager), changes]).to.eql(['p250', []]);
  });

  it('never tabs into a page out of view, and leaves keys to the content', async () => {
    const { pager } = await pagerOf(5, 'current-index="2"');
    pager.insertAdjacentHTML('afterend', '<input>');
    pager.focus();
    await press('Tab', 'End');
    expect([nameOf(document.activeElement.parentNode), pager.currentIndex]).to.eql(['p2', 2]);
    await press('Tab');
    expect(document.activeElement.localName).to.equal('input');
  });

  it('binds both ways in either order of arrival, and follows the list', async () => {
    const [items, index, item] = [new ObservableList(), new ObservableField(1), new ObservableField(null)];
    const view = await mount(
      '<bind-view><template><bind-pager ref="pager" items="@{items}" current-index="@={index}" current-item="@={item}"></bind-pager></template></bind-view>',
      { variables: { items, index, item } },
    );
    const seen = [];
    for (const change of [
      () => items.push('a', 'b', 'c'),
      () => items.unshift('z'),
      () => item.set('c'),
      () => (items.unshift('y'), index.set(0)),
      () => index.set(50),
      () => index.set(60),
    ]) {
      change();
      await view.updateComplete;
      seen.push(`${index.get()}${item.get()}`);
    }
    expect(seen).to.eql(['1b', '2b', '3c', '0y', '4c', '4c']);
  });

  it('waits for a current item that is not there yet', async () => {
    const { pager, items } = await pagerOf(2, '', { currentItem: 'late' });
    items.push('late');
    await arrival(pager, 'late');
    expect(pager.currentIndex).to.equal(2);
  });
});
