import { expect } from '@open-wc/testing';
import { observable, ObservableList } from 'bind-elements';
import { captureErrors, click, expectAccessible, press, skipUnless, tap, type, until } from '../../support/index.js';
import { afterTest, frames, range, record, show, stage } from '../../support/mount.js';
import {
  active,
  chipBoxes,
  chips,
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

const WIDE = 'multiple style="width: 600px"';
const removeButton = (spinner, place) => chipBoxes(spinner)[place].querySelector('button');

describe('<bind-spinner multiple>', () => {
  for (const mode of ['', 'searchable']) {
    it(`adds and removes by mouse, and stays open ${mode}`, async () => {
      const spinner = await spinnerWith(`${WIDE} ${mode} placeholder="Pick"`);
      const changes = record(spinner, 'change', () => posted(spinner).join());
      await click(spinner);
      for (const name of ['Łódź', 'Oslo', 'Tromsø', 'Oslo']) await click(option(spinner, name));
      expect([chips(spinner), spinner.values, spinner.open, spoken(spinner)]).to.eql([
        ['Łódź', 'Tromsø'],
        [4, 6],
        true,
        'Oslo removed',
      ]);
      expect(part(spinner, 'placeholder').offsetWidth).to.equal(0);
      await expectAccessible(spinner);
      await press('Escape');
      await click(removeButton(spinner, 0));
      expect([changes, spinner.open, document.activeElement === spinner]).to.eql([
        ['4', '4,1', '4,1,6', '4,6', '6'],
        false,
        true,
      ]);
    });

    it(`adds and removes by keys, and Tab chooses nothing ${mode}`, async () => {
      const spinner = await spinnerWith(`${WIDE} ${mode} values="[2, 3, 4]"`);
      spinner.focus();
      await press('ArrowDown', 'ArrowUp', 'Enter', 'Escape');
      expect(spinner.values).to.eql([2, 3, 4, 1]);
      await press('Backspace', 'ArrowLeft', 'ArrowLeft');
      expect(spinner.shadowRoot.activeElement.ariaLabel).to.equal('Remove San José');
      await press('Delete');
      expect([spinner.values, spinner.shadowRoot.activeElement.ariaLabel]).to.eql([[2, 4], 'Remove Łódź']);
      await press('Enter');
      expect(spinner.shadowRoot.activeElement === combobox(spinner)).to.equal(true);
      await press('ArrowDown', 'ArrowDown', 'Tab');
      expect([spinner.values, spinner.open, document.activeElement.ariaLabel]).to.eql([[2], false, 'Next']);
    });
  }

  it('removes a chip by touch', async function () {
    skipUnless(this, 'touch');
    const spinner = await spinnerWith(`${WIDE} values="[1, 2]"`);
    expect(removeButton(spinner, 0).offsetWidth).to.be.at.least(24);
    await tap(removeButton(spinner, 0));
    await until(() => spinner.values.length === 1);
    expect([spinner.values, spinner.open]).to.eql([[2], false]);
  });

  it('keeps the query and the results when the user chooses', async () => {
    const spinner = await spinnerWith(`${WIDE} searchable values="[1]"`);
    await click(spinner);
    await type('san');
    await press('Enter', 'ArrowDown', 'Enter', 'End', 'Backspace');
    expect([spinner.query, chips(spinner)]).to.eql(['sa', ['Oslo', 'San José', 'Lausanne']]);
    await click(option(spinner, 'São Paulo'));
    expect([part(spinner, 'input').value, options(spinner).length, active(spinner)]).to.eql(['sa', 3, 'São Paulo']);
  });

  it('selects the query after a choice, so that typing replaces it', async () => {
    const spinner = await spinnerWith(`${WIDE} searchable`);
    await click(spinner);
    await type('osl');
    await press('Enter');
    await type('tro');
    await click(option(spinner, 'Tromsø'));
    expect(spinner.query).to.equal('tro');
    await type('lau');
    expect([part(spinner, 'input').value, chips(spinner)]).to.eql(['lau', ['Oslo', 'Tromsø']]);
  });

  for (const mode of ['', 'searchable clearable']) {
    it(`shows a chip only if it can be read, at any width ${mode}`, async () => {
      const items = cities(['Llanfairpwllgwyngyll', 'Saint-Rémy-en-Bouzemont', 'Santa Cruz de Tenerife']);
      const spinner = await spinnerWith(`multiple ${mode}`, { items, selectedItems: items });
      const box = (element) => element.getBoundingClientRect();
      for (const width of [120, 160, 200, 240, 300, 700, 160]) {
        spinner.style.width = `${width}px`;
        await frames(3);
        const [shown, more] = [chipBoxes(spinner), part(spinner, 'more')];
        expect([box(part(spinner, 'control')).width, shown.length + Number(more.textContent)]).to.eql([width, 3]);
        for (const chip of shown) expect(box(chip.firstChild).width, `at ${width}`).to.be.above(30);
        if (width >= 240) expect(shown.length, `at ${width}`).to.be.above(0);
        const inOrder = [...shown.map((chip) => chip.lastChild), more, part(spinner, 'clear'), part(spinner, 'arrow')];
        const edges = inOrder
          .filter((each) => each?.offsetWidth)
          .flatMap((each) => [box(each).left + 1, box(each).right]);
        edges.push(box(spinner).right);
        expect(edges, `at ${width}`).to.eql(edges.toSorted((a, b) => a - b));
      }
    });
  }

  it('folds again when a chip grows or shrinks', async () => {
    const items = cities(['A', 'B']).map((city) => observable({ ...city, note: '' }));
    const chip = '<template slot="chip">@{item.name}@{item.note}</template>';
    const spinner = await spinnerWith('multiple values="[1, 2]"', { items }, chip);
    items[0].note = 'x'.repeat(60);
    await until(() => chips(spinner).length === 1);
    items[0].note = '';
    await until(() => chips(spinner).length === 2);
  });

  it('reads no layout for an edit that changes no chip, and lays out many spinners together', async () => {
    const items = new ObservableList(cities());
    const root = stage('<bind-spinner multiple item-key="id" values="[1, 2, 3, 4, 5]"></bind-spinner>'.repeat(30));
    const spinners: any[] = [...root.children];
    await Promise.all(spinners.map((spinner) => Object.assign(spinner, { items }).updateComplete));
    await frames(3);

    // A read that follows a write forces a layout.
    const writes = new MutationObserver(() => {});
    for (const { shadowRoot } of spinners)
      writes.observe(shadowRoot, { subtree: true, attributes: true, childList: true });
    let layouts = 0;
    for (const [prototype, name] of [
      [HTMLElement.prototype, 'offsetWidth'],
      [Element.prototype, 'scrollWidth'],
    ] as any) {
      const original = Object.getOwnPropertyDescriptor(prototype, name);
      function get() {
        if (writes.takeRecords().length > 0) layouts++;
        return original.get.call(this);
      }
      Object.defineProperty(prototype, name, { get });
      afterTest(() => Object.defineProperty(prototype, name, original));
    }
    items.push({ id: 7, name: 'Lima' });
    await frames();
    for (const spinner of spinners) spinner.items = items.toArray();
    await frames();
    expect(layouts).to.equal(0);
    for (const spinner of spinners) spinner.items = items;
    items.removeAt(0);
    await frames();
    expect(layouts).to.be.within(1, 8);
    expect(new Set(spinners.map((spinner) => chips(spinner)[0]))).to.eql(new Set(['São Paulo']));
  });

  it('keeps its chips when remote results change', async () => {
    const spinner = await spinnerWith(`${WIDE} searchable filter="none"`, { selectedItems: [{ id: 9, name: 'Lima' }] });
    spinner.values = [...spinner.values, 1];
    await Object.assign(spinner, { items: [] }).updateComplete;
    expect([chips(spinner), posted(spinner)]).to.eql([
      ['Lima', 'Oslo'],
      ['9', '1'],
    ]);
    await click(removeButton(spinner, 0));
    expect(chips(spinner)).to.eql(['Oslo']);
  });

  it('folds the chips that do not fit, and builds few of 10,000', async () => {
    const items = cities(range(10_000, (i) => `City ${i}`));
    const spinner = await spinnerWith(WIDE, {
      items,
      selectedItems: items,
      strings: { more: (count) => `og ${count}` },
    });
    const counts = [];
    for (const width of [600, 300, 200, 600]) {
      spinner.style.width = `${width}px`;
      await frames(3);
      const more = part(spinner, 'more');
      counts.push(chips(spinner).length);
      expect(more.textContent).to.equal(`og ${10_000 - counts.at(-1)}`);
      expect(more.getBoundingClientRect().right).to.be.below(part(spinner, 'arrow').getBoundingClientRect().left);
    }
    expect([counts[0] > counts[1], counts[2], counts[3]]).to.eql([true, 1, counts[0]]);
    expect([spinner.children.length < 20, posted(spinner).length]).to.eql([true, 10_000]);
  });

  it('draws chips with their own template, which follows the item', async () => {
    const items = cities().map((city) => observable(city));
    const spinner = await spinnerWith(
      `${WIDE} values="[2]"`,
      { items },
      '<template slot="chip">#@{item.name}</template>',
    );
    items[1].name = 'Rio';
    await frames(1);
    expect(chips(spinner)).to.eql(['#Rio']);
  });

  it('posts, validates and resets as <select multiple> does', async () => {
    const spinner = await spinnerWith(`multiple required values='["2", "3"]'`);
    const select = stage(`<form><select name="city" multiple required>
      <option>1</option><option selected>2</option><option selected>3</option></select></form>`).querySelector(
      'select',
    );
    const choose = (keys) => () => {
      spinner.values = keys;
      for (const each of select.options) each.selected = keys.includes(each.value);
    };
    const both = (change) => () => [spinner, select].forEach(change);
    for (const step of [
      () => {},
      choose([]),
      choose(['1']),
      both(({ form }) => form.reset()),
      both((each) => (each.name = 'town')),
      both((each) => (each.name = '')),
    ]) {
      step();
      const [ours, native] = [spinner, select].map(({ form }) => [[...new FormData(form)], form.checkValidity()]);
      expect(ours).to.eql(native);
    }
  });

  it('binds values and selected-items both ways, before the items come and after one leaves', async () => {
    const [items, vm] = [new ObservableList(), observable({ keys: ['5', 2], chosen: [] })];
    const spinner = show(
      `<bind-spinner ${WIDE} item-key="id" items="@{items}" values="@={vm.keys}" selected-items="@={vm.chosen}"></bind-spinner>`,
      { items, vm },
    ).$('bind-spinner');
    const seen = [];
    for (const change of [
      () => {},
      () => items.push(...cities()),
      () => (vm.chosen = [items.at(0), items.at(1)]),
      () => (spinner.focus(), press('End', 'Space')),
      () => items.removeAt(1),
    ]) {
      await change();
      await frames(1);
      seen.push([vm.keys.join(), vm.chosen.map(({ id }) => id).join()]);
    }
    expect(seen).to.eql([
      ['5,2', ''],
      ['5,2', '5,2'],
      ['1,2', '1,2'],
      ['1,2,6', '1,2,6'],
      ['1,6', '1,6'],
    ]);
  });

  it('keeps the first choice when it stops being multiple', async () => {
    const spinner = await spinnerWith('multiple values="[3, 1]"');
    await Object.assign(spinner, { multiple: false }).updateComplete;
    expect([spinner.values, face(spinner), chips(spinner)]).to.eql([[3], 'San José', []]);
  });

  it('refuses values that are no list, and keeps its choice', async () => {
    const spinner = await spinnerWith('multiple values="[1]"');
    expect(() => (spinner.values = 2)).to.throw(/a list, such as \["a", "b"\], but got 2/);
    const errors = captureErrors();
    spinner.setAttribute('values', 'a, b');
    expect([errors.length, spinner.values]).to.eql([1, [1]]);
  });
});

describe('<bind-spinner clearable>', () => {
  for (const mode of ['', 'searchable', 'multiple']) {
    it(`goes back to no choice by its button and by Delete ${mode}`, async () => {
      const spinner = await spinnerWith(`clearable value="1" ${mode}`, { strings: { clear: 'Tøm' } });
      const changes = record(spinner, 'change', () => spinner.value);
      expect(part(spinner, 'clear').ariaLabel).to.equal('Tøm');
      await expectAccessible(spinner);
      await click(part(spinner, 'clear'));
      expect([posted(spinner), spinner.open, part(spinner, 'clear').offsetWidth]).to.eql([[], false, 0]);
      spinner.value = 2;
      // In a text field, the first empties the text.
      await press('Delete', 'Delete');
      expect(changes).to.eql([null, null]);
    });
  }

  for (const [way, leave, value] of [
    ['Tab', () => press('Tab'), null],
    ['Enter', () => press('Enter'), null],
    ['a click elsewhere', () => click({ x: 600, y: 400 }), null],
    ['a loss of the focus', (spinner) => (spinner.blur(), frames(1)), null],
    ['a move by a script', (spinner) => (spinner.form.prepend(spinner), frames(1)), 2],
    ['Escape', () => press('Escape', 'Tab'), 2],
    ['another choice', () => press('ArrowDown', 'Enter'), 1],
    ['more text', () => press('x', 'Tab'), 2],
  ] as any) {
    it(`has the value ${value} after its text is deleted, and then ${way}`, async () => {
      const spinner = await spinnerWith('searchable clearable value="2"');
      const changes = record(spinner, 'change', () => spinner.value);
      spinner.focus();
      await press('Backspace');
      await leave(spinner);
      expect([spinner.value, spinner.open, changes]).to.eql([value, false, value === 2 ? [] : [value]]);
      expect(part(spinner, 'input').value).to.equal(face(spinner) ?? '');
      if (way === 'Tab') expect(document.activeElement.ariaLabel).to.equal('Next');
    });
  }

  for (const mode of ['searchable', 'searchable clearable multiple']) {
    it(`keeps its choice when the text is deleted, with ${mode}`, async () => {
      const spinner = await spinnerWith(`${mode} value="2"`);
      spinner.focus();
      await press('x', 'Backspace', 'Tab');
      expect(spinner.value).to.equal(2);
    });
  }

  it('cannot be cleared while it is disabled, or without the attribute', async () => {
    const spinner = await spinnerWith('clearable disabled value="1"');
    expect(part(spinner, 'clear').offsetWidth).to.equal(0);
    await Object.assign(spinner, { disabled: false, clearable: false }).updateComplete;
    spinner.focus();
    await press('Delete');
    expect([spinner.value, document.activeElement === spinner]).to.eql([1, true]);
  });
});
