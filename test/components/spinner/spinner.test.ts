import { expect } from '@open-wc/testing';
import { ItemBinding, layout, observable, ObservableList } from 'bind-elements';
import { click, expectAccessible, press, type } from '../../support/index.js';
import { frames, mount, range, record, texts } from '../../support/mount.js';
import { part } from './harness.js';

const FRUIT = ['Apple', 'Banana', 'Blood orange', 'Blueberry', 'Éclair', 'Яблоко'];
const TEMPLATES =
  '<template slot="item"><b>@{item.name}</b></template><template slot="dropdown"><p>@{item.name}@{selected ? " ✓" : ""}</p></template>';
const fruit = (names = FRUIT) => names.map((name, i) => ({ id: i + 1, name }));

function spinnerIn(attributes = '', properties = {}, before = '') {
  const markup = `${before}<form><fieldset><label>Fruit <bind-spinner name="fruit" item-key="id" placeholder="Pick" ${attributes}>${TEMPLATES}</bind-spinner></label></fieldset><input></form>`;
  return mount(markup, { items: fruit(), ...properties });
}

const active = (spinner) => part(spinner, 'control').ariaActiveDescendantElement?.textContent;
const posted = (spinner) => new FormData(spinner.form).get('fruit');

describe('<bind-spinner>', () => {
  it('draws the control and the options with their own templates, and chooses by mouse', async () => {
    const spinner = await spinnerIn('value="2"', { itemEnabled: ({ id }) => id !== 1 });
    const events = [];
    for (const name of ['input', 'change'])
      spinner.form.addEventListener(name, () => events.push([name, posted(spinner)]));
    expect([texts(spinner, 'b'), texts(spinner), spinner.value]).to.eql([['Banana'], [], 2]);
    await expectAccessible(spinner);
    await click(spinner);
    expect(texts(spinner).slice(0, 2)).to.eql(['Apple', 'Banana ✓']);
    await expectAccessible(spinner);
    await click(spinner.querySelector('p'));
    await click(spinner.querySelectorAll('p')[3]);
    expect([spinner.open, texts(spinner, 'b'), texts(spinner), spinner.selectedIndex]).to.eql([
      false,
      ['Blueberry'],
      [],
      3,
    ]);
    expect(events).to.eql([
      ['input', '4'],
      ['change', '4'],
    ]);
  });

  it('closes on a second click, and on a click elsewhere', async () => {
    const spinner = await spinnerIn();
    const states = [];
    for (const target of [spinner, spinner, spinner, { x: 600, y: 400 }]) {
      await click(target);
      states.push(spinner.open);
    }
    expect(states).to.eql([true, false, true, false]);
  });

  it('has the keys of the select-only combobox', async () => {
    const spinner = await spinnerIn('', { itemEnabled: ({ id }) => id !== 2 });
    spinner.focus();
    const seen = [];
    for (const key of [
      'ArrowDown',
      'ArrowDown',
      'Escape',
      'End',
      'ArrowUp',
      'Enter',
      'Space',
      'PageUp',
      'Alt+ArrowUp',
      'Alt+ArrowDown',
      'PageDown',
      'Tab',
    ]) {
      await press(key);
      seen.push(spinner.open ? active(spinner) : spinner.value);
    }
    expect(seen).to.eql([
      'Apple',
      'Blood orange',
      null,
      'Яблоко',
      'Éclair',
      5,
      'Éclair ✓',
      'Apple',
      1,
      'Apple ✓',
      'Яблоко',
      6,
    ]);
    expect(document.activeElement.localName).to.equal('input');
  });

  it('finds options by typing words, repeated letters and any script, but not by shortcuts', async () => {
    const spinner = await spinnerIn();
    spinner.focus();
    const seen = [];
    for (const text of ['blood o', 'bbb', 'ec']) {
      await type(text);
      seen.push(active(spinner));
      await press('Escape');
    }
    // No driver has these keys on its keyboard.
    part(spinner, 'control').dispatchEvent(new KeyboardEvent('keydown', { key: 'я' }));
    seen.push(active(spinner));
    await press('Escape', 'Control+b');
    expect([seen, spinner.open]).to.eql([['Blood orange', 'Blueberry', 'Éclair', 'Яблоко'], false]);
  });

  it('folds typed letters as a search does, and goes on for a repeated one that folds into two', async () => {
    const spinner = await spinnerIn('', { items: fruit(['Apple', 'Þorn', 'Þistill', 'Ｎew\u00a0 York']) });
    spinner.focus();
    const seen = [];
    for (const keys of ['þþ', 'new y']) {
      for (const key of keys) part(spinner, 'control').dispatchEvent(new KeyboardEvent('keydown', { key }));
      seen.push(active(spinner));
      await press('Escape');
    }
    expect(seen).to.eql(['Þistill', 'Ｎew\u00a0 York']);
  });

  it('builds nothing for 100,000 options while closed, and opens at the choice', async () => {
    const spinner = await spinnerIn('value="70001"', { items: fruit(range(100_000, (i) => `n${i}`)) });
    expect(spinner.querySelectorAll(':not(template)')).to.have.length(1);
    await click(spinner);
    const [option, popup] = [spinner.querySelector('[aria-selected=true]'), part(spinner, 'popup')].map((element) =>
      element.getBoundingClientRect(),
    );
    expect(option.top).to.be.within(popup.top, popup.bottom - option.height);
    expect(texts(spinner).length).to.be.below(40);
    await expectAccessible(spinner);
    await type('n99999');
    await press('Enter');
    expect(spinner.value).to.equal(100_000);
  });

  it('opens in the top layer and inside the window, and Escape leaves its dialog open', async () => {
    const spinner = await spinnerIn(
      '',
      { items: fruit(range(50, String)) },
      '<dialog style="overflow: hidden; inset: auto 0 0 auto; margin: 0; padding: 0; transform: scale(1)">',
    );
    const dialog = spinner.closest('dialog');
    dialog.showModal();
    await click(spinner);
    const { top, bottom, right, x, height } = part(spinner, 'popup').getBoundingClientRect();
    expect([top >= 0, bottom <= spinner.getBoundingClientRect().top, right <= innerWidth, height > 200]).to.eql([
      true,
      true,
      true,
      true,
    ]);
    expect(document.elementFromPoint(x + 20, top + 20).role).to.equal('option');
    await press('Escape');
    expect([spinner.open, dialog.open]).to.eql([false, true]);
  });

  it('keeps a value that comes before its items, through new instances and a reload', async () => {
    const spinner = await spinnerIn('', { items: null, value: 3 });
    const changes = record(spinner, 'change');
    const seen = [];
    for (const items of [fruit(['a']), fruit(), fruit(['x', 'y', 'z']).reverse(), [], fruit(), fruit(['only'])]) {
      await Object.assign(spinner, { items }).updateComplete;
      seen.push([spinner.value, spinner.selectedIndex, texts(spinner, 'b')[0], posted(spinner)]);
    }
    expect(seen).to.eql([
      [3, -1, undefined, null],
      [3, 2, 'Blood orange', '3'],
      [3, 0, 'z', '3'],
      [3, -1, undefined, null],
      [3, 2, 'Blood orange', '3'],
      [null, -1, undefined, null],
    ]);
    expect(changes).to.eql([]);
  });

  it('clamps an index, and shows labels without a template', async () => {
    const spinner = await mount('<bind-spinner selected-index="9" item-label="a.b"></bind-spinner>', {
      items: [{ a: { b: 'x' } }, { a: { b: 'y' } }],
    });
    expect([spinner.selectedIndex, spinner.textContent]).to.eql([1, 'y']);
    spinner.selectedItem = spinner.items[0];
    expect(spinner.textContent).to.equal('x');
    expect(() => (spinner.selectedIndex = 'first')).to.throw(/a number as the index, but got "first"/);
  });

  it('takes part in validation, reset and state restore', async () => {
    const spinner = await spinnerIn('required');
    expect([spinner.form.checkValidity(), spinner.validity.valueMissing, spinner.validationMessage.length > 0]).to.eql([
      false,
      true,
      true,
    ]);
    spinner.value = 2;
    expect([spinner.form.checkValidity(), posted(spinner)]).to.eql([true, '2']);
    spinner.setCustomValidity('No bananas');
    expect([spinner.matches(':invalid'), spinner.validationMessage]).to.eql([true, 'No bananas']);
    spinner.form.reset();
    expect(spinner.value).to.equal(null);
    spinner.setAttribute('value', '1');
    spinner.formStateRestoreCallback('4');
    expect(spinner.value).to.equal(4);
    spinner.form.reset();
    expect(spinner.value).to.equal(1);
  });

  it('is named and focused by its label, and disabled by its fieldset', async () => {
    const spinner = await spinnerIn('value="1"');
    const { x, y, height } = spinner.labels[0].getBoundingClientRect();
    await click({ x: x + 5, y: y + height / 2 });
    expect([document.activeElement === spinner, part(spinner, 'control').ariaLabel]).to.eql([true, 'Fruit']);
    for (const owner of [spinner.closest('fieldset'), spinner]) {
      owner.disabled = true;
      await frames(1);
      await click(spinner);
      expect([!!spinner.open, posted(spinner), part(spinner, 'control').tabIndex]).to.eql([false, null, -1]);
      await expectAccessible(spinner);
      owner.disabled = false;
      await frames(1);
      expect([posted(spinner), part(spinner, 'control').tabIndex]).to.eql(['1', 0]);
    }
  });

  it('is accessible when open without items', async () => {
    const spinner = await mount(
      '<bind-spinner aria-label="Nothing" open><template slot="empty">No items</template></bind-spinner>',
    );
    expect(spinner.querySelector('[slot=empty]:not(template)').offsetHeight).to.be.above(0);
    await expectAccessible(spinner);
  });

  it('binds value, item and index both ways, and they follow the list', async () => {
    const [items, vm] = [new ObservableList(), observable({ value: 'b', item: null, index: -1 })];
    const view = await mount(
      '<bind-view><template><bind-spinner ref="s" items="@{items}" value="@={vm.value}" selected-item="@={vm.item}" selected-index="@={vm.index}"></bind-spinner></template></bind-view>',
      { variables: { items, vm } },
    );
    const seen = [];
    for (const change of [
      () => items.push('a', 'b'),
      () => items.unshift('z'),
      () => (vm.index = 0),
      () => (view.refs.s.focus(), press('a', 'Enter')),
      () => items.remove('a'),
    ]) {
      await change();
      await view.updateComplete;
      seen.push([vm.value, vm.item, vm.index]);
    }
    expect(seen).to.eql([
      ['b', 'b', 1],
      ['b', 'b', 2],
      ['z', 'z', 0],
      ['a', 'a', 1],
      [null, null, -1],
    ]);
  });

  it('shares one list and one item binding with the other elements', async () => {
    const shared = { items: new ObservableList('ab'), itemBinding: ItemBinding.of('x', layout`<p>@{x}!</p>`) };
    const elements = [
      await mount('<bind-list>', shared),
      await mount('<bind-pager>', shared),
      await mount('<bind-spinner selected-index="0">', shared),
    ];
    shared.items.set(0, 'A');
    shared.items.move(0, 1);
    await elements[0].updateComplete;
    expect(elements.map((element) => texts(element)).slice(0, 2)).to.eql([
      ['b!', 'A!'],
      ['b!', 'A!'],
    ]);
    elements[2].selectedIndex = 1;
    expect(texts(elements[2])).to.eql(['A!']);
  });
});
