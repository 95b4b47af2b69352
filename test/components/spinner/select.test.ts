import { expect } from '@open-wc/testing';
import { ObservableField } from 'bind-elements';
import { accessibleNodes, expectAccessible } from '../../support/accessibility.js';
import { skipUnless } from '../../support/engine.js';
import { click, press, type } from '../../support/input.js';
import { captureWarnings, frames, mount, record, stage, texts } from '../../support/mount.js';
import { until } from '../../support/wait.js';
import { active, chips, combobox, face, options, part } from './harness.js';

const CITIES = `<option value="">Choose one</option><option value="osl">Oslo</option>
  <optgroup label="Peru"><option value="lim" label="Lima">Ciudad de los Reyes</option><option disabled>Cusco</option></optgroup>
  <optgroup label="Closed" disabled><option>Troy</option></optgroup><option hidden>Atlantis</option>`;
const LETTERS = '<option>a</option><option selected>b</option><option>c</option>';

/** A labelled select in a spinner, between two text fields. */
async function over(content = CITIES, selectAttributes = '', attributes = '', templates = '') {
  const spinner = await mount(`<form><input aria-label="Before"> <label for="city">City</label>
    <bind-spinner ${attributes}><select id="city" name="city" ${selectAttributes}>${content}</select>${templates}</bind-spinner>
    <input aria-label="Next"> <button type="reset">Reset</button></form>`);
  return { spinner, select: spinner.querySelector('select'), form: spinner.closest('form') };
}

const entries = (form) => [...new FormData(form)].join(' ');
const shown = (spinner) => (spinner.multiple ? chips(spinner) : [face(spinner) ?? []].flat());
const hasFocus = (spinner) => spinner.shadowRoot.activeElement === combobox(spinner);
const heard = (form) => {
  const events = [];
  for (const name of ['input', 'change'])
    form.addEventListener(name, ({ target }) => events.push(`${name} ${target.localName}`));
  return events;
};

async function pick(spinner, text, nth = 0) {
  if (!spinner.open) await click(part(spinner, 'arrow'));
  await click([...spinner.querySelectorAll('[role=option]')].filter((row) => row.textContent === text)[nth]);
}

describe('a spinner over a select', () => {
  it('offers its options and groups, and leaves its markup alone', async () => {
    const warnings = captureWarnings();
    const { spinner, select, form } = await over(CITIES, 'required');
    const markup = select.outerHTML;
    expect([face(spinner), part(spinner, 'placeholder').textContent]).to.eql([undefined, 'Choose one']);
    await click(spinner);
    expect(options(spinner)).to.eql(['Oslo', 'Lima', 'Cusco', 'Troy']);
    expect(texts(spinner, '[role=option][aria-disabled=true]')).to.eql(['Cusco', 'Troy']);
    expect(texts(spinner, '[role=group]')).to.eql(['Peru', 'Closed']);
    const [control, popup] = ['control', 'popup'].map((name) => part(spinner, name).getBoundingClientRect());
    expect([popup.left - control.left, popup.top - control.bottom].every((gap) => Math.abs(gap) < 8)).to.equal(true);
    await expectAccessible(form);
    await pick(spinner, 'Lima');
    expect([face(spinner), spinner.value, entries(form)]).to.eql(['Lima', 'lim', 'city,lim']);
    expect(select.outerHTML).to.equal(markup);
    expect(warnings).to.eql([]);
  });

  it('fires one input and one change on the select, for the user only', async () => {
    const { spinner, form } = await over(CITIES, '', 'searchable name="city"');
    const events = heard(form);
    await pick(spinner, 'Choose one');
    spinner.value = 'osl';
    await pick(spinner, 'Oslo');
    expect(events).to.eql([]);
    await type('lim');
    await press('Enter');
    expect([events, entries(form)]).to.eql([['input select', 'change select'], 'city,lim']);
    await pick(spinner, 'Choose one');
    expect([events.length, entries(form), spinner.value]).to.eql([4, 'city,', null]);
  });

  for (const attributes of ['required', 'multiple required']) {
    it(`posts, validates and shows what a native twin does, with ${attributes}`, async () => {
      const { spinner, form } = await over(LETTERS, attributes);
      const twin = stage(`<form><select name="city" ${attributes}>${LETTERS}</select></form>`).firstChild as any;
      const announce = (select) => select.dispatchEvent(new Event('change'));
      const steps = [
        () => {},
        (select) => ((select.value = 'c'), announce(select)),
        (select) => select.form.reset(),
        (select) => (select.value = 'a'),
        (select) => (select.options[2].selected = true),
        (select) => (select.selectedIndex = 1),
        (select) => (select.options[1].text = 'bee'),
        (select) => (select.options[1].hidden = true),
        (select) => select.options[1].remove(),
        (select) => ((select.selectedIndex = -1), announce(select)),
        (select) => (select.innerHTML = '<option>x<option selected>c<option selected>y'),
        (select) => (select.innerHTML = '<option>w<option>y'),
        (select) => select.options[1].setAttribute('selected', ''),
        (select) => (select.multiple = !select.multiple),
        (select) => (select.disabled = true),
        (select) => (select.outerHTML = '<select name="town"><option>y<option selected>z</select>'),
        (select) => select.replaceChildren(),
      ];
      for (const step of steps) {
        for (const each of [form, twin]) step(each.querySelector('select'));
        await frames();
        const native = twin.querySelector('select');
        expect(
          [entries(form), spinner.validity.valid, shown(spinner), combobox(spinner).ariaDisabled],
          `${step}`,
        ).to.eql([
          entries(twin),
          native.validity.valid,
          [...native.options].filter(({ selected }) => selected).map(({ label }) => label),
          String(native.disabled),
        ]);
      }
    });
  }

  it('reads and sets the select through value, values and selectedIndex', async () => {
    const { spinner, select } = await over(LETTERS);
    select.value = 'c';
    expect(spinner.value).to.equal('c');
    spinner.value = 'b';
    expect(select.value).to.equal('b');
    select.append(new Option('d'));
    spinner.value = 'd';
    await spinner.updateComplete;
    expect([select.value, face(spinner)]).to.eql(['d', 'd']);
    spinner.selectedIndex = 0;
    expect(select.value).to.equal('a');
    select.multiple = true;
    await frames();
    spinner.values = ['c', 'a'];
    expect([texts(select, ':checked'), spinner.values]).to.eql([
      ['a', 'c'],
      ['a', 'c'],
    ]);
  });

  it('ends a group before the options that follow it', async () => {
    const { spinner, form } = await over(
      '<optgroup label="Peru"><option>Lima</option></optgroup><option>Other</option>',
    );
    await click(spinner);
    const groups = [...spinner.querySelectorAll('[role=group]')];
    const owned = (group) => document.getElementById(group.getAttribute('aria-owns')).textContent;
    expect(groups.map((group) => [group.textContent, owned(group)])).to.eql([
      ['Peru', 'Lima'],
      ['', 'Other'],
    ]);
    expect(groups[1].offsetHeight).to.equal(1);
    await expectAccessible(form);
    await press('ArrowDown', 'Enter');
    expect(entries(form)).to.equal('city,Other');
  });

  it('follows a select that a template binds, and leaves it no members', async () => {
    const variables = { letter: new ObservableField('c') };
    const view = await mount(
      `<bind-view><template><bind-spinner><select aria-label="Letter" value="@={letter}">${LETTERS}</select></bind-spinner></template></bind-view>`,
      { variables },
    );
    const [spinner, select] = ['bind-spinner', 'select'].map((tag) => view.querySelector(tag));
    await until(() => face(spinner) === 'c', 'the first value');
    variables.letter.set('a');
    await until(() => face(spinner) === 'a', 'the next value');
    await pick(spinner, 'b');
    expect(variables.letter.get()).to.equal('b');
    spinner.replaceWith(select);
    expect([Object.hasOwn(select, 'value'), Object.hasOwn(select[0], 'selected'), select.value]).to.eql([
      false,
      false,
      'b',
    ]);
  });

  it('tells options with one value apart', async () => {
    const { spinner, select } = await over('<option value="1">a<option value="2">b<option value="1">c');
    const changes = record(select, 'change');
    await pick(spinner, 'c');
    expect([select.selectedIndex, spinner.value, face(spinner), changes.length]).to.eql([2, '1', 'c', 1]);
    select.append(new Option('d'));
    await frames();
    expect([select.selectedIndex, face(spinner)]).to.eql([2, 'c']);
  });

  it('adds, removes and clears several choices, and resets them by a button', async () => {
    const { spinner, form } = await over(LETTERS, 'multiple', 'clearable');
    const events = heard(form);
    await pick(spinner, 'a');
    expect(entries(form)).to.equal('city,a city,b');
    await press('Escape', 'Backspace');
    expect(entries(form)).to.equal('city,a');
    await click(part(spinner, 'clear'));
    expect([entries(form), events.length]).to.eql(['', 6]);
    await click(form.querySelector('[type=reset]'));
    await until(() => chips(spinner).join() === 'b');
  });

  it('clears to the empty option', async () => {
    const { spinner, form } = await over(CITIES, '', 'clearable');
    await pick(spinner, 'Oslo');
    await click(part(spinner, 'clear'));
    expect([entries(form), face(spinner)]).to.eql(['city,', undefined]);
  });

  it('is one tab stop, and takes the focus that is meant for the select', async () => {
    const { spinner, select, form } = await over();
    form.elements[0].focus();
    await press('Tab');
    expect(hasFocus(spinner)).to.equal(true);
    await press('Tab');
    expect(document.activeElement.ariaLabel).to.equal('Next');
    await click(form.querySelector('label'));
    expect([hasFocus(spinner), spinner.open]).to.eql([true, false]);
    form.elements[0].focus();
    select.focus();
    expect(hasFocus(spinner)).to.equal(true);
  });

  for (const target of ['', 'for="inner"']) {
    it(`is named and focused by a <label ${target}> around it`, async () => {
      const spinner = await mount(
        `<label ${target}><b>Letter</b> <bind-spinner><select id="inner">${LETTERS}</select></bind-spinner></label>`,
      );
      await click(spinner.parentNode.firstChild);
      expect([combobox(spinner).ariaLabel, hasFocus(spinner)]).to.eql(['Letter', true]);
      await pick(spinner, 'c');
      expect([spinner.value, spinner.open]).to.eql(['c', false]);
    });
  }

  it('is one combobox to assistive technology, with what the page says of the select', async function () {
    skipUnless(this, 'a11y-tree');
    stage('<p id="hint">Where you live</p>');
    await over(CITIES, 'required aria-describedby="hint"');
    const found = await accessibleNodes('combobox');
    expect(found.map(({ name, description, invalid }) => [name, description, invalid])).to.eql([
      ['City', 'Where you live', 'true'],
    ]);
  });

  it('lets the browser focus the select to report it, and takes over at the next key', async () => {
    const { spinner, select, form } = await over(CITIES, 'required', 'searchable');
    const invalid = record(select, 'invalid');
    expect(form.reportValidity()).to.equal(false);
    await frames();
    expect([document.activeElement === select, invalid.length]).to.eql([true, 1]);
    await press('ArrowDown');
    expect([hasFocus(spinner), active(spinner), select.value]).to.eql([true, 'Oslo', '']);
    await press('Escape');
    form.reportValidity();
    await press('Tab');
    expect(document.activeElement.ariaLabel).to.equal('Next');
    form.reportValidity();
    await type('li');
    expect([spinner.query, select.value]).to.eql(['li', '']);
    await press('Enter');
    expect([form.checkValidity(), getComputedStyle(select).visibility]).to.eql([true, 'hidden']);
  });

  it('is disabled with the select, and by a fieldset', async () => {
    const { spinner, select, form } = await over(CITIES, 'disabled');
    await click(spinner);
    expect(spinner.open).to.equal(false);
    select.disabled = false;
    const fieldset = form.appendChild(Object.assign(document.createElement('fieldset'), { disabled: true }));
    fieldset.append(spinner);
    await frames();
    expect(combobox(spinner).ariaDisabled).to.equal('true');
    fieldset.disabled = false;
    await frames();
    await pick(spinner, 'Oslo');
    expect(select.value).to.equal('osl');
  });

  it('draws options by a dropdown template, and takes bindings in them for text', async () => {
    const warnings = captureWarnings();
    const template = '<template slot="dropdown">@{item.label} @{item.value} @{item.option.dataset.n}</template>';
    const { spinner } = await over(
      '<optgroup label="G"><option value="v" data-n="7">@{x}</optgroup>',
      '',
      '',
      template,
    );
    await click(spinner);
    await frames();
    expect([options(spinner), texts(spinner, '[role=group]'), face(spinner)]).to.eql([['@{x} v 7'], ['G'], '@{x}']);
    expect(warnings).to.eql([]);
  });

  it('follows a select that comes late, and gives way to items', async () => {
    const spinner = await mount('<bind-spinner aria-label="Letter"></bind-spinner>');
    spinner.insertAdjacentHTML('beforeend', `<select multiple>${LETTERS}</select>`);
    await until(() => chips(spinner).join() === 'b');
    spinner.querySelector('select').remove();
    Object.assign(spinner, { items: ['x', 'y'] });
    await frames();
    await pick(spinner, 'y');
    expect([spinner.value, spinner.multiple]).to.eql(['y', false]);
  });

  it('follows options that the parser adds after the tag is defined', async () => {
    const frame = stage('<iframe></iframe>').querySelector('iframe');
    const page = frame.contentDocument;
    const src = new URL('select-arrival.ts', import.meta.url).href;
    page.open();
    page.write(`<!doctype html><script type="module" async src="${src}"></script><body>`);
    await until(() => frame.contentWindow.customElements.get('bind-spinner'));
    for (const piece of ['<bind-spinner>', '<select><option>a', '<option selected>b', 'ee</select></bind-spinner>']) {
      page.write(piece);
      await frames();
    }
    page.close();
    await until(() => face(page.querySelector('bind-spinner')) === 'bee');
  });

  it('leaves a working select when it is taken away', async () => {
    const { spinner, select, form } = await over();
    await pick(spinner, 'Oslo');
    spinner.replaceWith(select);
    await click(form.querySelector('label'));
    expect([document.activeElement === select, Object.hasOwn(select, 'focus'), entries(form)]).to.eql([
      true,
      false,
      'city,osl',
    ]);
  });

  for (const attributes of ['', 'multiple']) {
    it(`keeps the choice in a copy of its HTML, and the default for a reset ${attributes}`, async () => {
      const { spinner, form } = await over(LETTERS, attributes);
      await pick(spinner, 'c');
      for (const copy of [stage(form.outerHTML).firstChild, stage().appendChild(form.cloneNode(true))] as any[]) {
        await frames();
        expect([entries(copy), shown(copy.querySelector('bind-spinner'))]).to.eql([entries(form), shown(spinner)]);
        copy.reset();
        await frames();
        expect([entries(copy), shown(copy.querySelector('bind-spinner'))]).to.eql(['city,b', ['b']]);
      }
    });

    it(`recovers from a morph that strips what it has added ${attributes}`, async () => {
      const { spinner, select } = await over(LETTERS, attributes);
      await pick(spinner, 'c');
      for (const node of [...spinner.childNodes]) if (node !== select) node.remove();
      for (const name of spinner.getAttributeNames()) spinner.removeAttribute(name);
      select.value = 'a';
      await frames();
      expect([shown(spinner), spinner.hasAttribute('multiple')]).to.eql([['a'], !!attributes]);
      await click(part(spinner, 'arrow'));
      expect(options(spinner)).to.eql(['a', 'b', 'c']);
    });
  }

  it('shows what the browser restores after Back', async () => {
    const frame = stage('<iframe></iframe>').querySelector('iframe');
    const view = (): any => frame.contentWindow;
    const spinners = (): any[] => [...view().document.querySelectorAll('bind-spinner')];
    const isLoaded = () => view().ready && view().document.readyState === 'complete';
    frame.src = new URL('select-history.html', import.meta.url).href;
    await until(isLoaded);
    await frames();
    const [one, many, bare] = spinners();
    [one.value, many.values, bare.value] = ['c', ['b', 'c'], 'b'];
    await frames();
    view().location.assign(`${frame.src}?away`);
    await until(() => view().location.search && isLoaded());
    await frames();
    view().history.back();
    await until(() => !view().location.search && isLoaded() && spinners().map(shown).join(' ') === 'c b,c b');
  });

  it('does not move the page when it arrives, given the documented CSS', async () => {
    const css = /```css\n(bind-spinner \{[^`]*)```/.exec(await (await fetch('/docs/spinner.md')).text())[1];
    const frame = stage('<iframe width="600" height="300"></iframe>').querySelector('iframe');
    frame.srcdoc = `<!doctype html><style>${css}</style>
      <p>City <bind-spinner searchable><select>${CITIES}</select></bind-spinner> <b>beside</b></p>
      <p>Letters <bind-spinner><select multiple>${LETTERS}</select></bind-spinner> <b>beside</b></p><b>below</b>`;
    const page = await until(() => frame.contentDocument.querySelector('b') && frame.contentDocument);
    const boxes = () =>
      [...page.querySelectorAll('bind-spinner, b')].map((each) => each.getBoundingClientRect().toJSON());
    await frames();
    const before = boxes();
    const src = new URL('select-arrival.ts', import.meta.url).href;
    page.head.append(Object.assign(page.createElement('script'), { type: 'module', src }));
    await until(() => page.querySelector('[slot^=face]'));
    await frames();
    expect(boxes()).to.eql(before);
  });

  it('appends an option for a created value, without selecting it', async () => {
    const { spinner, select } = await over('', '', 'searchable');
    const item = spinner.features.named['spinner-select'].addOption('New', 'n');
    expect([item.option === select.options[0], spinner.items[0] === item, spinner.value]).to.eql([true, true, null]);
    await pick(spinner, 'New');
    expect(select.value).to.equal('n');
  });
});

describe('a spinner with bare options', () => {
  const bare = (content, attributes = '') =>
    mount(`<form><bind-spinner name="city" aria-label="City" ${attributes}>${content}</bind-spinner></form>`);

  it('is the control itself, with the default of a select', async () => {
    const spinner = await bare(CITIES, 'required');
    const events = heard(spinner.form);
    expect([entries(spinner.form), spinner.validity.valueMissing]).to.eql(['city,', true]);
    await pick(spinner, 'Lima');
    expect([entries(spinner.form), events]).to.eql(['city,lim', ['input bind-spinner', 'change bind-spinner']]);
    spinner.form.reset();
    expect(entries(spinner.form)).to.equal('city,');
  });

  it('starts at the selected option, the value attribute or the placeholder, else at the first', async () => {
    const plain = '<option>a</option><option>b</option>';
    const cases = [[LETTERS], [LETTERS, 'value="c"'], [plain, 'placeholder="Pick"'], [plain], [LETTERS, 'multiple']];
    const values = [];
    for (const [content, attributes] of cases) {
      const spinner = await bare(content, attributes);
      const first = spinner.value;
      spinner.value = 'a';
      spinner.form.reset();
      values.push(`${first} ${spinner.value}`);
    }
    expect(values).to.eql(['b b', 'c c', 'null null', 'a a', 'b b']);
  });

  it('follows options that are swapped', async () => {
    const spinner = await bare(LETTERS);
    spinner.innerHTML = '<option>x</option><option>y</option>';
    await until(() => face(spinner) === 'x');
    expect(entries(spinner.form)).to.equal('city,x');
  });
});
