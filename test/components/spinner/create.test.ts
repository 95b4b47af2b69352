import { expect } from '@open-wc/testing';
import { PagedList } from 'bind-elements';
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
import { afterTest, frames, mount, range, record, stage } from '../../support/mount.js';
import { active, chipBoxes, chips, combobox, face, options, part, posted, spinnerWith, spoken } from './harness.js';

const ITEMS = Object.freeze(['Oslo', 'São Paulo', 'San José']);
const MULTIPLE = 'multiple wrap-chips';

/** A focused spinner of texts, in a form whose submissions are collected. */
async function creatable(attributes = '', properties = {}, templates = '') {
  const spinner = await mount(
    `<form><button>Send</button> <bind-spinner name="city" aria-label="City" searchable creatable ${attributes}
      style="width: 400px">${templates}</bind-spinner> <input aria-label="Next"></form>`,
    { items: ITEMS, ...properties },
  );
  const sent = record(spinner.form, 'submit', (event) => (event.preventDefault(), posted(spinner)));
  spinner.focus();
  return { spinner, sent, input: part(spinner, 'input'), send: spinner.form.querySelector('button') };
}

/** A `createItem` whose answers the test gives, by text. */
function slowly() {
  const asked = {};
  return { asked, createItem: (text) => new Promise((resolve, reject) => (asked[text] = { resolve, reject })) };
}

async function paste(input, text) {
  const area = stage('<textarea></textarea>').firstChild as HTMLTextAreaElement;
  area.value = text;
  area.focus();
  await press('Control+a', 'Control+c');
  input.focus();
  await press('Control+v');
}

const isInView = (spinner) => {
  const [box, popup] = [spinner.querySelector('div[slot=create]'), part(spinner, 'popup')];
  return box.getBoundingClientRect().top >= popup.getBoundingClientRect().top;
};

describe('<bind-spinner creatable>', () => {
  it('offers the text first, and Enter takes it although others match in part', async () => {
    const { spinner } = await creatable('clearable');
    const changes = record(spinner, 'change', () => spinner.value);
    await type('Sa');
    expect([options(spinner), active(spinner)]).to.eql([['Add “Sa”', 'São Paulo', 'San José'], 'Add “Sa”']);
    await expectAccessible(spinner.form);
    await press('ArrowDown');
    expect(active(spinner)).to.equal('São Paulo');
    await press('ArrowUp', 'Enter');
    expect([changes, face(spinner), posted(spinner), spinner.open]).to.eql([['Sa'], 'Sa', ['Sa'], false]);
    expect(spinner.items).to.equal(ITEMS);
  });

  it('keeps the option in view above a long list', async () => {
    const { spinner } = await creatable('', { items: range(500).map((n) => `item ${n}`) });
    await type('it');
    await frames();
    expect(isInView(spinner)).to.equal(true);
    await press('ArrowDown', 'PageDown', 'PageDown', 'e');
    await frames();
    expect([active(spinner), isInView(spinner)]).to.eql(['Add “ite”', true]);
    await press('ArrowDown', 'PageDown', 'PageUp', 'ArrowUp');
    await frames();
    expect([active(spinner), isInView(spinner)]).to.eql(['Add “ite”', true]);
  });

  it('draws the option by a template, keeps markup as text, and takes a click', async () => {
    const templates = '<template slot="create">New: @{query}</template><template slot="empty">None</template>';
    const { spinner } = await creatable('', {}, templates);
    await type('<b>@{1}');
    expect(options(spinner)).to.eql(['New: <b>@{1}']);
    await expectAccessible(spinner.form);
    await click(spinner.querySelector('[role=option]'));
    expect([face(spinner), options(spinner)]).to.eql(['<b>@{1}', []]);
  });

  it('chooses what is there already, once, and passes over blanks', async () => {
    const { spinner, input } = await creatable(MULTIPLE);
    await type('sao  PAULO');
    expect(options(spinner)).to.eql(['São Paulo']);
    await type(',Łódź, ,lodz,oslo,Oslo');
    await press('Enter');
    expect([chips(spinner), input.value]).to.eql([['São Paulo', 'Łódź', 'Oslo'], '']);
  });

  it('refuses the label of a disabled item', async () => {
    const { spinner, input } = await creatable('', { itemEnabled: (item) => item !== 'Oslo' });
    await type('oslo');
    await press('Enter');
    expect([spinner.value, input.value, spinner.validity.badInput]).to.eql([null, 'oslo', true]);
  });

  it('takes the text on leaving, but not on Escape, a click on an option, or removal', async () => {
    const { spinner, sent, send } = await creatable(MULTIPLE);
    await type('no');
    await press('Escape');
    await type('Os');
    await click(spinner.querySelector('[role=option]:not([slot])'));
    await type('tab');
    await press('Tab');
    spinner.focus();
    await type('San');
    await press('ArrowDown', 'Tab');
    spinner.focus();
    await type('click');
    await click(send);
    spinner.focus();
    await type('script');
    spinner.form.requestSubmit();
    const values = ['Oslo', 'tab', 'San José', 'click'];
    expect(sent).to.eql([values, [...values, 'script']]);
    await type('gone');
    spinner.remove();
    await frames();
    expect(spinner.values).to.eql([...values, 'script']);
  });

  it('keeps the text when the window loses the focus, and takes it at a Tab or a submit even then', async () => {
    const { spinner, input, sent } = await creatable(MULTIPLE);
    document.hasFocus = () => false;
    afterTest(() => delete document.hasFocus);
    await type('one');
    input.dispatchEvent(new FocusEvent('blur'));
    input.dispatchEvent(new FocusEvent('focusout', { bubbles: true, composed: true }));
    await frames();
    expect([spinner.values, input.value]).to.eql([[], 'one']);
    await press('Tab');
    spinner.focus();
    await type('two');
    spinner.form.requestSubmit();
    expect(sent).to.eql([['one', 'two']]);
  });

  it('splits a pasted list, and keeps the refused parts to be corrected', async () => {
    const createItem = (text) => (text.includes('@') ? text : null);
    const { spinner, input, sent, send } = await creatable(`${MULTIPLE} separators=";"`, { createItem });
    const changes = record(spinner, 'change');
    await paste(input, 'a@x; bad\nb,c@x\r\nworse;A@x');
    expect([posted(spinner), input.value, changes.length]).to.eql([['a@x', 'b,c@x'], 'bad; worse', 1]);
    expect([input.ariaInvalid, spoken(spinner)]).to.eql(['true', 'bad; worse could not be added']);
    await click(send);
    expect([sent, input.value]).to.eql([[], 'bad; worse']);
    input.focus();
    await press('End');
    await type('@x');
    expect([input.ariaInvalid, posted(spinner).length]).to.eql([null, 2]);
    await press('Enter');
    expect([posted(spinner).at(-1), input.value]).to.eql(['worse@x', 'bad']);
    await press('Escape');
    expect([input.value, spinner.checkValidity()]).to.eql(['', true]);
  });

  it('does not run the next value into a refused one', async () => {
    const { spinner, input } = await creatable(MULTIPLE, { createItem: (text) => (text === 'bad' ? null : text) });
    await type('bad,good,');
    expect([posted(spinner), input.value]).to.eql([['good'], 'bad, ']);
  });

  it('commits nothing while an IME composes', async function () {
    skipUnless(this, 'ime');
    const { spinner } = await creatable(`${MULTIPLE} separators="、"`);
    await compose('すし、');
    expect(posted(spinner)).to.eql([]);
    await commitComposition('寿司、');
    expect([posted(spinner), combobox(spinner).value]).to.eql([['寿司'], '']);
  });

  it('keeps the order of promises, holds the form back, and returns rejected text', async () => {
    const errors = captureErrors();
    const { asked, createItem }: any = slowly();
    const { spinner, input, sent } = await creatable(MULTIPLE, { createItem });
    spinner.form.noValidate = true;
    await type('a,b,c,');
    spinner.form.requestSubmit();
    expect([sent, spinner.validationMessage]).to.eql([[], 'Adding a, b, c…']);
    await type('d');
    asked.c.resolve('C');
    asked.b.reject(new Error('offline'));
    await frames();
    expect(posted(spinner)).to.eql([]);
    asked.a.resolve('A');
    await until(() => posted(spinner).length === 2);
    expect([posted(spinner), input.value, errors.length]).to.eql([['A', 'C'], 'b, d', 1]);
  });

  it('drops a late answer after another single choice, or a reset', async () => {
    const { asked, createItem }: any = slowly();
    const { spinner } = await creatable('', { createItem });
    await type('a');
    await press('Enter');
    spinner.value = 'Oslo';
    asked.a.resolve('a');
    await frames();
    expect(spinner.value).to.equal('Oslo');
    await type('b');
    await press('Enter');
    spinner.form.reset();
    asked.b.resolve('b');
    await frames();
    expect([spinner.value, spinner.checkValidity()]).to.eql([null, true]);
  });

  it('reports a createItem that throws or gives an item without a key, and keeps the text', async () => {
    const errors = captureErrors();
    const { spinner, input } = await creatable('item-key="id"', { items: [], createItem: () => JSON.parse('{') });
    await type('a');
    await press('Enter');
    spinner.createItem = (name) => ({ name });
    await press('Enter');
    expect([input.value, spinner.value, errors.length]).to.eql(['a', null, 2]);
    expect(errors[0].message).to.contain('createItem');
    expect(errors[1].message).to.contain('a label and a key');
  });

  it('shapes a new item like the others, and shows keys that a program or a reset sets', async () => {
    const attributes = `searchable creatable ${MULTIPLE} values='[1, "Own"]'`;
    const spinner = await spinnerWith(attributes, {}, '<template slot="item">@{item.name}</template>');
    expect(chips(spinner)).to.eql(['Oslo', 'Own']);
    spinner.focus();
    await type('Lima,');
    expect(spinner.selectedItems.at(-1)).to.eql({ id: 'Lima', name: 'Lima' });
    spinner.values = ['Set', '', 2];
    expect(posted(spinner)).to.eql(['Set', '2']);
    spinner.form.reset();
    expect(posted(spinner)).to.eql(['1', 'Own']);
  });

  it('shows a key that was set before it became creatable', async () => {
    const spinner = await spinnerWith('searchable value="Own"');
    await Object.assign(spinner, { creatable: true }).updateComplete;
    expect([face(spinner), posted(spinner)]).to.eql(['Own', ['Own']]);
  });

  for (const key of ['item-key="id"', '']) {
    it(`restores created objects from the browser's history ${key}`, async () => {
      const properties = { items: [{ id: 1, name: 'Oslo' }], createItem: (name) => ({ id: 9, name }) };
      const { spinner } = await creatable(`${MULTIPLE} ${key}`, properties);
      const { setFormValue } = ElementInternals.prototype;
      let state;
      ElementInternals.prototype.setFormValue = function (value, saved) {
        setFormValue.call(this, value, (state = saved));
      };
      await type('Lima,oslo,').finally(() => (ElementInternals.prototype.setFormValue = setFormValue));
      const returned = (await creatable(`${MULTIPLE} ${key}`, properties)).spinner;
      returned.formStateRestoreCallback(state);
      expect([chips(returned), posted(returned)]).to.eql([['Lima', 'Oslo'], posted(spinner)]);
    });
  }

  it('lets Enter wait for a remote search, which may have the label', async () => {
    const { spinner } = await creatable('filter="none" item-key="id"', { items: [] });
    let answer;
    spinner.addEventListener('search', (event) => event.respondWith(new Promise((resolve) => (answer = resolve))));
    await type('lima');
    await press('Enter');
    expect(spinner.value).to.equal(null);
    answer([{ id: 7, name: 'Lima' }]);
    await until(() => spinner.value === 7);
  });

  it('adds beside a paged list', async () => {
    const items = new PagedList({ pageSize: 20, load: async () => ({ items: ['Oslo'], total: 1 }) } as any);
    const { spinner } = await creatable(MULTIPLE, { items });
    await until(() => items.at(0));
    await type('oslo,Lima,');
    expect([posted(spinner), items.length]).to.eql([['Oslo', 'Lima'], 1]);
  });
});

describe('the chips that do not fit', () => {
  const many = (count) => ({
    items: range(count).map((n) => `item ${n}`),
    values: range(count).map((n) => `item ${n}`),
  });

  it('wrap with wrap-chips', async () => {
    const { spinner } = await creatable(MULTIPLE, many(12));
    expect([chips(spinner).length, part(spinner, 'more').hidden]).to.eql([12, true]);
    expect(chipBoxes(spinner).at(-1).offsetTop).to.be.above(chipBoxes(spinner)[0].offsetTop);
  });

  it('are shown by a click on the count, and can be removed', async () => {
    const { spinner } = await creatable('multiple', many(12));
    await frames();
    await click(part(spinner, 'more'));
    expect([chips(spinner).length, spinner.open, part(spinner, 'more').ariaExpanded]).to.eql([12, false, 'true']);
    await expectAccessible(spinner.form);
    await click(chipBoxes(spinner)[10].querySelector('button'));
    expect(spinner.values).not.to.contain('item 10');
    await click(part(spinner, 'more'));
    expect(chips(spinner).length).to.be.below(6);
  });

  it('are shown by keys, a batch at a time', async () => {
    const { spinner } = await creatable('multiple', many(210));
    await frames();
    await press('ArrowLeft', 'Enter');
    expect([chips(spinner).length, part(spinner, 'more').textContent]).to.eql([200, '+10']);
    await press('Enter', 'ArrowLeft', 'Delete');
    expect(spinner.values.at(-1)).to.equal('item 208');
    await press('Escape');
    expect([chips(spinner).length < 6, document.activeElement === spinner]).to.eql([true, true]);
  });
});

describe('<bind-spinner creatable> over a select', () => {
  async function overSelect(attributes, properties = {}) {
    const spinner = await mount(
      `<form><bind-spinner searchable creatable>
        <select name="city" aria-label="City" ${attributes}><option value="osl">Oslo</option></select>
      </bind-spinner></form>`,
      properties,
    );
    const select = spinner.querySelector('select');
    const values = () => new FormData(select.form).getAll('city');
    const sent = record(select.form, 'submit', (event) => (event.preventDefault(), values()));
    spinner.focus();
    return { spinner, select, values, sent, changes: record(select, 'change', values) };
  }
  const labels = (select) => [...select.options].map(({ text }) => text);

  it('makes an option of a new text, once', async () => {
    const { select, changes } = await overSelect('multiple');
    await type('Lima,oslo,LIMA,<b>,');
    expect(labels(select)).to.eql(['Oslo', 'Lima', '<b>']);
    expect(changes).to.eql([['Lima'], ['osl', 'Lima'], ['osl', 'Lima', '<b>']]);
  });

  it('takes the value and the label that createItem gives later, and a reset forgets the choice', async () => {
    const createItem = async (text) => ({ value: 7, label: text.toUpperCase() });
    const { spinner, select, values } = await overSelect('', { createItem });
    await press('Control+a');
    await type('Lima');
    await press('Enter');
    await until(() => values()[0] === '7', 'the new option');
    expect([labels(select), part(spinner, 'input').value]).to.eql([['Oslo', 'LIMA'], 'LIMA']);
    select.form.reset();
    await until(() => spinner.value === 'osl', 'the reset');
  });

  it('keeps the form from being sent while a text is refused', async () => {
    const { spinner, select, sent } = await overSelect('multiple', { createItem: () => null });
    await type('Lima');
    select.form.requestSubmit();
    expect([sent, labels(select), spinner.validity.badInput, select.form.checkValidity()]).to.eql([
      [],
      ['Oslo'],
      true,
      false,
    ]);
  });
});
