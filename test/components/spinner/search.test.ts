import { expect } from '@open-wc/testing';
import { observable, ObservableField, ObservableList, PagedList } from 'bind-elements';
import {
  captureErrors,
  click,
  commitComposition,
  compose,
  expectAccessible,
  press,
  skipUnless,
  type,
  until,
} from '../../support/index.js';
import { frames, range, record, show, texts } from '../../support/mount.js';
import {
  active,
  CITIES,
  cities,
  combobox,
  face,
  option,
  options,
  part,
  posted,
  spinnerWith,
  spoken,
} from './harness.js';

async function searching(text, attributes = '', properties = {}, templates = '') {
  const spinner = await spinnerWith(`searchable ${attributes}`, properties, templates);
  spinner.focus();
  await type(text);
  return spinner;
}

const marked = () => [...CSS.highlights.get('bind-match')].map(String);

describe('<bind-spinner searchable>', () => {
  for (const [query, found, matches] of [
    ['SAN', ['San José', 'Lausanne'], ['San', 'san']],
    ['sao p', ['São Paulo'], ['São P']],
    ['lodz', ['Łódź'], ['Łódź']],
    ['mso ', ['Tromsø'], ['msø']],
  ] as any) {
    it(`finds and marks "${query}"`, async () => {
      const spinner = await searching(query);
      expect([spinner.open, options(spinner), active(spinner), marked()]).to.eql([true, found, found[0], matches]);
      expect(spoken(spinner)).to.equal(found.length === 1 ? '1 result' : 'San José, 2 results');
    });
  }

  for (const [label, query, matches] of [
    ['Korea, South', 'south korea', ['South', 'Korea']],
    ['New  York', 'new york', ['New', 'York']],
    ['1\u202f000 m', '1  000', ['1\u202f000']],
    ['Garðabær', 'er', ['ær']],
    ['Straße 5', 'stras', ['Straß']],
    ['Cafe\u0301 ﬁn', 'n cafe', ['n', 'Cafe\u0301']],
    ['Auto\u00adbahn', 'bahn', ['bahn']],
    ['😀 Ta‘izz', "a'i", ['a‘i']],
    ['ｶﾞｽﾄ JR', 'すと ｊ', ['ｽﾄ J']],
    ['대한민국'.normalize('NFD'), '민', ['민'.normalize('NFD')]],
  ] as any) {
    it(`marks "${query}" in "${label}"`, async () => {
      await spinnerWith('searchable open', { items: cities([label, 'x']), query });
      expect(marked()).to.eql(matches);
    });
  }

  for (const [query, names, best, properties] of [
    ['India', ['British Indian Ocean Territory', 'Indiana', 'India'], 'India'],
    ['ind', ['British Indian Ocean Territory', 'Indiana', 'India'], 'Indiana'],
    ['dia', ['British Indian Ocean Territory', 'India'], 'British Indian Ocean Territory'],
    ['sao  tome', ['São Tomé and Príncipe', ' São Tomé'], ' São Tomé'],
    ['peru', ['Perú', 'Peru'], 'Peru'],
    ['us', ['US', 'us'], 'us'],
    ['mali', ['Somalia', 'Mali', 'Malibu'], 'Malibu', { itemEnabled: ({ name }) => name !== 'Mali' }],
    ['oman', ['Romania', 'Oman'], 'Oman', { filter: () => true }],
    ['a', [...range(300, (i) => `ba${i}`), 'A'], 'A'],
  ] as any) {
    it(`takes "${best}" for "${query}" on Enter`, async () => {
      const spinner = await searching(query, '', { items: cities(names), ...properties });
      const [row, popup] = [option(spinner, best.trim()), part(spinner, 'popup')].map((e) => e.getBoundingClientRect());
      expect([row.top >= popup.top, row.bottom <= popup.bottom + 1]).to.eql([true, true]);
      expect(options(spinner)).to.eql(names.slice(-options(spinner).length).map((name) => name.trim()));
      await press('Enter');
      expect(face(spinner)).to.equal(best);
    });
  }

  it('says what kind of popup it has', async () => {
    const spinner = await searching('osx');
    const kinds = () => [combobox(spinner).ariaHasPopup, part(spinner, 'popup').role];
    expect(kinds()).to.eql(['dialog', 'dialog']);
    await press('Backspace');
    expect(kinds()).to.eql(['listbox', 'listbox']);
  });

  it('follows a label that changes during a search, and what a filter reads', async () => {
    const items = cities(['Lima', 'Tromsø']).map((city) => observable(city));
    const spinner = await searching('o', '', { items });
    items[0].name = 'Rome';
    await type('m');
    expect(options(spinner)).to.eql(['Rome', 'Tromsø']);
    items[1].name = 'Omsk';
    items[0].name = 'Lima';
    await frames(1);
    expect([options(spinner), active(spinner)]).to.eql([['Omsk'], 'Omsk']);
    const wanted = new ObservableField(2);
    await Object.assign(spinner, { filter: ({ id }) => id === wanted.get() }).updateComplete;
    wanted.set(1);
    await frames(1);
    expect(options(spinner)).to.eql(['Lima']);
  });

  it('reads only the labels that an edit touches', async () => {
    const items = new ObservableList(cities(range(5000, (i) => `n${i}`)).map((city) => observable(city)));
    let reads = 0;
    const spinner = await searching('om', '', { items, itemLabel: ({ name }) => (reads++, name) });
    const plain = { id: 0, name: 'Lima' };
    for (const [edit, found] of [
      [() => (items.at(2500).name = 'Rome'), ['Rome']],
      [() => items.unshift(plain), ['Rome']],
      [() => items.set(0, Object.assign(plain, { name: 'Omsk' })), ['Omsk', 'Rome']],
      [() => items.move(0, 4000), ['Rome', 'Omsk']],
      [() => items.removeAt(1), ['Rome', 'Omsk']],
      [() => (items.at(4999).name = 'Como'), ['Rome', 'Omsk', 'Como']],
    ] as any) {
      reads = 0;
      edit();
      await frames(1);
      expect([options(spinner), reads < 50], `${edit}: ${reads} reads`).to.eql([found, true]);
    }
    await click(option(spinner, 'Omsk'));
    expect(spinner.selectedIndex).to.equal(3999);
  });

  it('reads a label again whose index has changed, if it depends on that', async () => {
    const items = new ObservableList(cities());
    const spinner = await searching('2', '', { items, itemLabel: ({ name }, index) => `${index} ${name}` });
    items.removeAt(0);
    await frames(1);
    expect(options(spinner)).to.eql(['2 Łódź']);
  });

  it('marks the label and not the text before it, across elements', async () => {
    const row = '<template slot="item"><p>Loss: <b>@{item.name[0]}</b>@{item.name.slice(1)}</p></template>';
    const spinner = await searching('os', '', { items: cities(['Oslo']) }, row);
    expect(marked()).to.eql(['Os']);
    await press('Escape');
    expect([marked(), spinner.query]).to.eql([[], '']);
  });

  it('chooses with Enter, counting the index among all items, and fires input for that alone', async () => {
    const spinner = await spinnerWith('searchable value="1"', { itemEnabled: (_, index) => index !== 2 });
    const [inputs, searches] = [record(spinner.form, 'input'), record(spinner.form, 'search', ({ query }) => query)];
    await click(spinner);
    expect(options(spinner)).to.eql(CITIES);
    await type('san');
    await expectAccessible(spinner);
    expect([spinner.value, spinner.selectedIndex, posted(spinner), active(spinner)]).to.eql([1, 0, ['1'], 'Lausanne']);
    await press('Enter');
    expect([spinner.selectedIndex, part(spinner, 'input').value, spinner.open]).to.eql([4, 'Lausanne', false]);
    expect([inputs.length, searches]).to.eql([1, ['s', 'sa', 'san', '']]);
    await type('t');
    expect(options(spinner)).to.eql(['Tromsø']);
    await press('Backspace');
    expect(options(spinner)).to.eql(CITIES);
  });

  for (const [way, leave] of Object.entries({
    Escape: () => press('Escape'),
    Tab: () => press('Tab'),
    'a click elsewhere': () => click({ x: 600, y: 400 }),
  })) {
    it(`restores the choice after ${way}`, async () => {
      const spinner = await searching('san', 'value="1"');
      await leave();
      expect([spinner.open, spinner.value, part(spinner, 'input').value, face(spinner)]).to.eql([
        false,
        1,
        'Oslo',
        'Oslo',
      ]);
      await Object.assign(spinner, { open: true }).updateComplete;
      expect([options(spinner), active(spinner)]).to.eql([CITIES, 'Oslo']);
    });
  }

  it('leaves Space, Home and End to the text', async () => {
    const spinner = await searching('an j');
    await press('Home', 's', 'End', 'o');
    expect([spinner.query, options(spinner)]).to.eql(['san jo', ['San José']]);
  });

  it('says that nothing matches, by its template or its strings, and keeps the query on Enter', async () => {
    const plain = await searching('xyz', '', { strings: { empty: 'Ingen treff' } });
    await press('Enter');
    expect([part(plain, 'message').textContent, spoken(plain), plain.query]).to.eql([
      'Ingen treff',
      'Ingen treff',
      'xyz',
    ]);
    await expectAccessible(plain);
    const own = await searching('xyz', '', {}, '<template slot="empty"><p>None</p></template>');
    expect([texts(own), part(own, 'message').offsetHeight]).to.eql([['None'], 0]);
  });

  it('takes a filter of its own, and reports one that is none', async () => {
    const spinner = await searching('2', '', { filter: ({ id }, query) => id % Number(query) === 0 });
    expect(options(spinner)).to.eql(['São Paulo', 'Łódź', 'Tromsø']);
    const errors = captureErrors();
    await Object.assign(spinner, { filter: 'name' }).updateComplete;
    expect(errors[0].message).to.match(/a function or "none", but got "name"/);
  });

  it('follows the list during a search, and keeps the highlight on its item', async () => {
    const items = new ObservableList(cities());
    const spinner = await searching('san', '', { items });
    await press('ArrowDown');
    items.unshift({ id: 7, name: 'Busan' });
    items.removeAt(3);
    await frames();
    expect([options(spinner), active(spinner)]).to.eql([['Busan', 'Lausanne'], 'Lausanne']);
    await Object.assign(spinner, { items: cities(['Lima', 'Sanaa']) }).updateComplete;
    expect(options(spinner)).to.eql(['Sanaa']);
  });

  it('searches 100,000 options, and starts each result from the top', async () => {
    const spinner = await searching('9', '', { items: cities(range(100_000, (i) => `n${i}`)) });
    await press('PageDown', 'PageDown', 'PageDown');
    await type('99');
    expect([options(spinner)[0], part(spinner, 'popup').scrollTop, spoken(spinner)]).to.eql([
      'n999',
      0,
      'n999, 280 results',
    ]);
    await click(option(spinner, 'n1999'));
    expect(spinner.selectedIndex).to.equal(1999);
  });

  it('reads each label once in a search, besides those that it shows', async () => {
    let reads = 0;
    const itemLabel = ({ name }) => (reads++, name);
    await searching('n123', '', { items: cities(range(5000, (i) => `n${i}`)), itemLabel });
    expect(reads).to.be.within(5000, 6000);
  });

  it('searches only what a vast paged list has loaded', async () => {
    const load = async ({ offset, limit }) => ({ items: range(limit, (i) => `n${offset + i}`), total: 1e9 });
    const spinner = await searching('', '', { items: new PagedList({ pageSize: 20, load }), itemKey: null });
    await until(() => spinner.items.length > 0);
    await type('n19');
    await press('Enter');
    expect(spinner.selectedIndex).to.equal(19);
  });

  it('binds the query both ways', async () => {
    const vm = observable({ query: '' });
    const markup = '<bind-spinner searchable items="@{items}" query="@={vm.query}"></bind-spinner>';
    const spinner = show(markup, { vm, items: CITIES }).$('bind-spinner');
    await frames(1);
    await click(spinner);
    await type('os');
    expect(vm.query).to.equal('os');
    vm.query = 'tro';
    await frames(1);
    expect([part(spinner, 'input').value, options(spinner)]).to.eql(['tro', ['Tromsø']]);
    await press('Escape');
    expect(vm.query).to.equal('');
  });

  it('commits nothing while an IME composes', async function () {
    skipUnless(this, 'ime');
    const spinner = await searching('', '', { items: cities(['とうきょう', 'おおさか']) });
    await compose('と');
    expect(options(spinner)).to.eql(['とうきょう']);
    await press('Enter');
    expect([spinner.value, spinner.open]).to.eql([null, true]);
    await commitComposition('とう');
    await press('Enter');
    expect(spinner.value).to.equal(1);
  });

  it('can become searchable and plain again, with its choice and focus', async () => {
    const spinner = await spinnerWith('value="2"');
    spinner.focus();
    await Object.assign(spinner, { searchable: true }).updateComplete;
    await type('tr');
    expect([spinner.selectedIndex, options(spinner)]).to.eql([1, ['Tromsø']]);
    await Object.assign(spinner, { searchable: false }).updateComplete;
    await press('Home', 'Enter');
    expect(spinner.value).to.equal(1);
  });
});

describe('the groups of <bind-spinner>', () => {
  const items = [{ title: 'Fruit' }, { name: 'Fig' }, { name: 'Plum' }, { title: 'Nuts' }, { name: 'Pecan' }];
  const TEMPLATES = `<template slot="item" sticky when="@{item.title}"><p>@{item.title}</p></template>
    <template slot="item"><p>@{item.name}</p></template>`;

  it('have labels that neither keys nor the mouse choose', async () => {
    const spinner = await spinnerWith('', { items, itemKey: null }, TEMPLATES);
    spinner.focus();
    const seen = [];
    for (const key of ['ArrowDown', 'ArrowUp', 'ArrowDown', 'ArrowDown', 'Home', 'n']) {
      await press(key);
      seen.push(active(spinner));
    }
    expect(seen).to.eql(['Fig', 'Fig', 'Plum', 'Pecan', 'Fig', 'Fig']);
    const { role, ariaLabel } = option(spinner, 'Nuts');
    const { id, ariaPosInSet, ariaSetSize } = option(spinner, 'Pecan');
    expect([role, ariaLabel, ariaPosInSet, ariaSetSize]).to.eql(['group', 'Nuts', '3', '3']);
    expect(option(spinner, 'Nuts').getAttribute('aria-owns')).to.equal(id);
    await click(option(spinner, 'Nuts'));
    expect([spinner.value, spinner.open, options(spinner)]).to.eql([null, true, ['Fig', 'Plum', 'Pecan']]);
    await expectAccessible(spinner);
  });

  it('leave when a search empties them', async () => {
    const spinner = await searching('p', '', { items, itemKey: null }, TEMPLATES);
    expect([texts(spinner), spoken(spinner)]).to.eql([['Fruit', 'Plum', 'Nuts', 'Pecan'], '2 results']);
    await type('e');
    expect([texts(spinner), active(spinner)]).to.eql([['Nuts', 'Pecan'], 'Pecan']);
    await press('Control+a');
    await type('nuts');
    expect(texts(spinner)).to.eql([]);
  });
});
