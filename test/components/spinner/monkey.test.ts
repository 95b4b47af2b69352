import { expect } from '@open-wc/testing';
import { ObservableList } from 'bind-elements';
import { frames, range } from '../../support/mount.js';
import { seeded, SEEDS } from '../../support/seeded.js';
import { chipBoxes, chips, combobox, face, part, posted, spinnerWith } from './harness.js';

const STEPS = 80;
const TEMPLATES = `<template slot="item" sticky when="@{item.title}"><p data-id="@{item.id}">@{item.title}</p></template>
  <template slot="item"><p data-id="@{item.id}">@{item.name}</p></template>`;

/** The rows that a query leaves, worked out the plain way. */
function narrowed(items, query) {
  if (!query) return items;
  const kept = items.filter(({ title, name }) => title || name.replaceAll('É', 'e').includes(query));
  return kept.filter(({ title }, i) => !title || kept[i + 1]?.name);
}

/** Does random things to a spinner, and holds it to a model of its choice. */
async function monkey(seed, attributes) {
  const random = seeded(seed * 31 + attributes.length);
  const word = (letters, length) => range(length, () => letters[random(letters.length)]).join('');
  let nextId = 0;
  const make = (count) =>
    range(count, () => (random(9) ? { id: nextId++, name: word('abÉ', 4) } : { id: nextId++, title: 'ab' }));
  const items = new ObservableList(make(80));
  const spinner = await spinnerWith(`${attributes} clearable style="width: 300px"`, { items }, TEMPLATES);
  const { form, multiple, searchable, filter } = spinner;
  const press = (key) => combobox(spinner).dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const pick = (item) =>
    (chosen = !multiple ? [item] : chosen.includes(item) ? chosen.filter((each) => each !== item) : [...chosen, item]);
  const itemOf = (row) => items.find(({ id }) => id === Number(row.dataset.id));
  const any = (list) => list[random(list.length)];
  let chosen = [];
  let plain = false;

  const edits = [
    () => items.insertAll(random(items.length + 1), make(1 + random(30))),
    () => items.splice(random(items.length), Math.min(items.length - 1, 1 + random(20))),
    () => items.move(random(items.length), random(items.length)),
    () => items.replaceAll([...items.filter(() => random(2)), ...make(10)].reverse()),
    () => (plain = !plain),
  ];
  function edit() {
    any(edits)();
    spinner.items = plain ? items.toArray() : items;
    if (!searchable) chosen = chosen.filter((item) => items.includes(item));
  }
  function type() {
    if (!searchable) return press('ArrowDown');
    part(spinner, 'input').value = random(2) ? (spinner.query ?? '') + word('abe', 1) : word('abe', random(3));
    part(spinner, 'input').dispatchEvent(new Event('input'));
  }
  function clickRow() {
    const row = any(spinner.querySelectorAll(':scope > p:not([slot])'));
    if (row && itemOf(row).name) pick(itemOf(row));
    row?.click();
  }
  const actions = [
    ...[edit, edit, type, type, type, clickRow, clickRow],
    function move() {
      press(any(['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Escape']));
    },
    function enter() {
      const row = combobox(spinner).ariaActiveDescendantElement;
      if (row) pick(itemOf(row));
      press('Enter');
    },
    function removeChip() {
      const place = random(chips(spinner).length);
      chipBoxes(spinner)[place]?.querySelector('button').click();
      if (multiple) chosen.splice(place, 1);
    },
    function setValues() {
      const names = items.filter(({ name }) => name && !random(6));
      chosen = names.slice(0, multiple ? 9 : 1);
      spinner.values = chosen.map(({ id }) => id);
    },
    function clear() {
      if (random(2)) form.reset();
      else part(spinner, 'clear').click();
      chosen = [];
    },
    function resize() {
      spinner.style.width = `${170 + random(300)}px`;
    },
    function scroll() {
      part(spinner, 'popup').scrollBy(0, random(900) - 300);
    },
    function detach() {
      spinner.remove();
      edit();
      form.prepend(spinner);
    },
  ];

  const history = [];
  for (let step = 0; step < STEPS; step++) {
    const action = any(actions);
    history.push(action.name);
    action();
    await frames(action.name === 'resize' ? 3 : 1);
    const where = `at step ${step}, after ${history.slice(-8).join(' ')}`;
    const [ids, names] = ['id', 'name'].map((name) => chosen.map((item) => item[name]));
    expect([spinner.values, posted(spinner)], where).to.eql([ids, ids.map(String)]);
    expect([spinner.selectedIndex, face(spinner)], where).to.eql([
      items.indexOf(chosen[0]),
      multiple ? undefined : names[0],
    ]);
    if (multiple) {
      const folded = Number(part(spinner, 'more').textContent);
      expect(chips(spinner), where).to.eql(names.slice(0, names.length - folded));
    }
    const expected = spinner.open ? narrowed(items.toArray(), filter ? '' : spinner.query) : [];
    const rows = [...spinner.querySelectorAll(':scope > p:not([slot])')];
    const places = rows.map((row) => expected.indexOf(itemOf(row)));
    expect([places.includes(-1), rows.length >= Math.min(expected.length, 6)], where).to.eql([false, true]);
    expect(places, where).to.eql(places.toSorted((a, b) => a - b));
    for (const row of rows.filter((each) => itemOf(each).name)) {
      expect([row.role, row.ariaSelected], where).to.eql(['option', String(chosen.includes(itemOf(row)))]);
    }
  }
}

describe('<bind-spinner> under random use', function () {
  this.timeout(120_000);

  for (let seed = 1; seed <= SEEDS; seed++) {
    for (const attributes of ['searchable', 'multiple', 'multiple searchable', 'multiple searchable filter="none"']) {
      it(`shows its choice and its results with ${attributes} (seed ${seed})`, () => monkey(seed, attributes));
    }
  }
});
