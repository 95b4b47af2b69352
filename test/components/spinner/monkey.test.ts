import { expect } from '@open-wc/testing';
import { observable, ObservableList, PagedList } from 'bind-elements';
import { ARRIVALS, arrive } from '../../support/arrivals.js';
import { frames, range, stage } from '../../support/mount.js';
import { seeded, SEEDS } from '../../support/seeded.js';
import { chipBoxes, chips, combobox, face, part, posted } from './harness.js';

const STEPS = 36;
const MODES = ['searchable', 'multiple', 'multiple searchable', 'multiple searchable filter="none"', ''];
const TEMPLATES = `<template slot="item" sticky when="@{item.title}"><p data-id="@{item.id}">@{item.title}</p></template>
  <template slot="item"><p data-id="@{item.id}">@{item.name}</p></template>`;

/** The rows that a query leaves, worked out the plain way. */
function narrowed(items, query) {
  if (!query) return items;
  const kept = items.filter(({ title, name }) => title || name.replaceAll('É', 'e').includes(query));
  return kept.filter(({ title }, i) => !title || kept[i + 1]?.name);
}

/** Does random things to a spinner, and holds it to a model of its choice. */
async function monkey(seed, attributes, arrival) {
  const random = seeded(seed * 31 + attributes.length + arrival.length * 1000);
  const word = (letters, length) => range(length, () => letters[random(letters.length)]).join('');
  let nextId = 0;
  const make = (count) =>
    range(count, () =>
      random(9) ? observable({ id: nextId++, name: word('abÉ', 4) }) : { id: nextId++, title: 'ab' },
    );
  const items = new ObservableList(make(80));
  let chosen = items.filter(({ name }) => name && !random(20)).slice(0, attributes.includes('multiple') ? 9 : 1);
  const spinner: any = stage(
    `<form><bind-spinner aria-label="City" name="city" item-key="id" ${attributes} clearable style="width: 300px"
      values="[${chosen.map(({ id }) => id)}]">${TEMPLATES}</bind-spinner></form>`,
  ).querySelector('bind-spinner');
  await arrive(arrival, { element: spinner, items, library: { PagedList } });
  const { form, multiple, searchable, filter } = spinner;
  const press = (key) => combobox(spinner).dispatchEvent(new KeyboardEvent('keydown', { key, bubbles: true }));
  const pick = (item) =>
    (chosen = !multiple ? [item] : chosen.includes(item) ? chosen.filter((each) => each !== item) : [...chosen, item]);
  const itemOf = (row) => items.find(({ id }) => id === Number(row.dataset.id));
  const any = (list) => list[random(list.length)];
  let plain = false;
  let hasTyped = false;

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
    hasTyped = true;
  }
  function clickRow() {
    const row = any(spinner.querySelectorAll(':scope > p:not([slot])'));
    if (row && itemOf(row).name) pick(itemOf(row));
    row?.click();
  }
  const actions = [
    ...[edit, edit, type, type, type, clickRow, clickRow],
    function rename() {
      const item = any(random(2) ? chosen : narrowed(items.toArray(), spinner.query).slice(0, 8));
      if (item?.name) item.name = word('abÉ', 4);
    },
    async function refill() {
      const all = items.splice(0, items.length);
      spinner.items = items;
      await frames(1);
      items.push(...all);
    },
    function move() {
      press(any(['ArrowDown', 'ArrowUp', 'PageDown', 'PageUp', 'Escape']));
    },
    function enter() {
      const isEmptied = !multiple && spinner.open && hasTyped && !spinner.query;
      const row = combobox(spinner).ariaActiveDescendantElement;
      if (row) pick(itemOf(row));
      else if (isEmptied) chosen = [];
      press('Enter');
    },
    function removeChip() {
      const place = random(chips(spinner).length);
      const chip = chipBoxes(spinner)[place];
      chip?.querySelector('button').click();
      if (chip) chosen.splice(place, 1);
    },
    function setValues() {
      const names = items.filter(({ name }) => name && !random(6));
      chosen = names.slice(0, multiple ? 9 : 1);
      spinner.values = chosen.map(({ id }) => id);
    },
    function clear() {
      if (random(2)) part(spinner, 'clear').click();
      else {
        spinner.removeAttribute('values');
        form.reset();
      }
      chosen = [];
    },
    function reopen() {
      spinner.open = !spinner.open;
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
    const action = step === 0 ? function arrived() {} : any(actions);
    history.push(action.name);
    const oldQuery = spinner.query;
    await action();
    await frames(action.name === 'resize' ? 3 : 1);
    hasTyped &&= spinner.open;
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
    if (action === type && spinner.query && spinner.query !== oldQuery && !filter) {
      const found = expected.filter(({ name }) => name);
      const best = found.find(({ name }) => name.replaceAll('É', 'e').startsWith(spinner.query)) ?? found[0];
      const row = combobox(spinner).ariaActiveDescendantElement;
      expect(row?.textContent.replaceAll('É', 'e'), where).to.equal(best?.name.replaceAll('É', 'e'));
    }
    for (const row of rows.filter((each) => itemOf(each).name)) {
      expect([row.role, row.ariaSelected], where).to.eql(['option', String(chosen.includes(itemOf(row)))]);
    }
  }
}

describe('<bind-spinner> under random use', function () {
  this.timeout(120_000);

  for (let seed = 1; seed <= SEEDS; seed++) {
    for (const [i, arrival] of ARRIVALS.entries()) {
      const attributes = MODES[(seed + i) % MODES.length];
      it(`shows its choice and its results with "${attributes}" (seed ${seed}, ${arrival})`, () =>
        monkey(seed, attributes, arrival));
    }
  }
});
