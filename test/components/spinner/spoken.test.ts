import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { ObservableMap } from 'bind-elements';
import { accessibleNodes, click, expectAccessible, press, skipUnless, type, until } from '../../support/index.js';
import { frames, mount, range, record, stage } from '../../support/mount.js';
import { active, cities, combobox, option, options, part, posted, spinnerWith, spoken } from './harness.js';

/** A `<select>` and a spinner in the same markup, in which CONTROL is the control and # is a number of its own. */
async function twins(markup, attributes = '', mode = '') {
  const root = stage(
    [
      `<select id="c#" ${attributes}><option>Fig</option></select>`,
      `<bind-spinner id="c#" items='["Fig"]' value="Fig" ${attributes} ${mode}></bind-spinner>`,
    ]
      .map((control, i) => `<div>${markup.replace('CONTROL', control).replaceAll('#', i)}</div>`)
      .join(''),
  );
  await frames();
  return [...root.querySelectorAll('select, bind-spinner')] as any[];
}

async function expectAlike(expected) {
  const [native, ours] = (await accessibleNodes('combobox')).map((node) => ({
    name: node.name.trim(),
    description: node.description,
    value: node.value,
    invalid: node.invalid ?? 'false',
    disabled: !!node.disabled,
    expanded: node.expanded,
    hasErrorMessage: !!node.errormessage,
  }));
  expect(ours).to.eql(native).and.include(expected);
}

const wholeTree = async () => (await executeServerCommand<any, void>('accessibility-tree')).nodes;

/** The nodes around the first one with a role, nearest first, that assistive technology sees. */
async function ancestorsOf(role) {
  const nodes = await wholeTree();
  const ancestors = [];
  let node = nodes.find((each) => each.role?.value === role);
  while ((node = nodes.find(({ nodeId }) => nodeId === node.parentId))) if (!node.ignored) ancestors.push(node);
  return ancestors;
}

const LABELS = [
  ['<span aria-hidden="true">★</span> Fruit', 'Fruit'],
  ['Fruit <span hidden>secret</span><span style="visibility: hidden">unseen</span>', 'Fruit'],
  ['<img alt="Fruit" src="data:,">', 'Fruit'],
  ['<svg width="9" height="9" role="img"><title>Fruit</title></svg>', 'Fruit'],
  ['<span role="img" aria-label="Fruit">🍎</span>', 'Fruit'],
  ['<div>Ripe</div><div>fruit</div>', 'Ripe fruit'],
  ['<b>F</b>ruit<style>i::after { content: "*" }</style><i></i>', 'Fruit*'],
];

describe('what is spoken of <bind-spinner>', () => {
  for (const [label, name] of LABELS) {
    it(`takes the name "${name}" from ${label}`, async () => {
      const [, spinner] = await twins(`<label>${label} CONTROL</label>`);
      expect(combobox(spinner).ariaLabel).to.equal(name);
    });
  }

  it('points the combobox at its label, description and error message', async () => {
    const [, spinner] = await twins(
      '<label for="c#">Fruit</label> CONTROL <p id="d#">Ripe</p><p id="e#">Wrong</p>',
      'aria-describedby="d#" aria-errormessage="e#" aria-invalid="true"',
    );
    const { ariaLabelledByElements, ariaDescribedByElements, ariaErrorMessageElements, ariaInvalid } =
      combobox(spinner);
    const related = [...ariaLabelledByElements, ...ariaDescribedByElements, ...ariaErrorMessageElements];
    expect([...related.map((each) => each.textContent), ariaInvalid]).to.eql(['Fruit', 'Ripe', 'Wrong', 'true']);
  });

  it('highlights an option when it is pressed, before the click chooses it', async () => {
    const spinner = await spinnerWith('value="1"');
    await click(spinner);
    const atRelease = record(spinner, 'mouseup', () => [active(spinner), spinner.value]);
    await click(option(spinner, 'Łódź'));
    expect([atRelease, spinner.value]).to.eql([[['Łódź', 1]], 4]);
  });

  it("follows a chosen item's observable label in the text field, on a chip's button and in the form", async () => {
    const item = new ObservableMap([['name', 'Oslo']]);
    const spinnerOf = (mode) =>
      mount(`<form><bind-spinner name="city" selected-index="0" ${mode}></bind-spinner></form>`, { items: [item] });
    const [searchable, multiple] = [await spinnerOf('searchable'), await spinnerOf('multiple')];
    item.set('name', 'Lima');
    await frames(1);
    const told = [part(searchable, 'input').value, part(multiple, 'remove').ariaLabel, ...posted(multiple)];
    expect(told).to.eql(['Lima', 'Remove Lima', 'Lima']);
  });

  for (const [attributes, words] of [
    ['value="1"', 'Oslo removed'],
    ['multiple searchable open values="[1, 4]"', 'Oslo, Łódź removed'],
  ]) {
    it(`says what was cleared (${attributes})`, async () => {
      const spinner = await spinnerWith(`clearable ${attributes}`);
      spinner.focus();
      await press('Delete');
      expect(spoken(spinner)).to.equal(words);
    });
  }

  it('names the result that typing puts in the place of the highlighted one', async () => {
    const spinner = await spinnerWith('searchable', { items: cities(['Plum', 'Pear', 'Peach']) });
    spinner.focus();
    const heard = [];
    for (const key of ['p', 'e', 'a', 'c', 'x', 'Backspace']) {
      await press(key);
      await frames(1);
      heard.push(spoken(spinner));
    }
    // A highlight that has only just appeared is spoken as the active descendant.
    expect(heard).to.eql(['3 results', 'Pear, 2 results', '2 results', 'Peach, 1 result', 'No results', '1 result']);
  });

  it('lets nothing in the popup be seen or focused while it lingers after Tab', async () => {
    const spinner = await spinnerWith('', { items: [] }, '<template slot="empty"><button>Add</button></template>');
    await click(spinner);
    const { left, top } = spinner.querySelector('button').getBoundingClientRect();
    await press('Tab');
    expect([spinner.open, document.activeElement.ariaLabel]).to.eql([false, 'Next']);
    expect(document.elementsFromPoint(left, top)).not.to.include(spinner);
  });

  it('opens at the top again while the popup still lingers', async () => {
    const spinner = await spinnerWith('multiple', { items: cities(range(500, String)) });
    spinner.nextElementSibling.addEventListener('focus', () => (spinner.open = true));
    spinner.focus();
    await press('End', 'Tab');
    await frames();
    expect([spinner.open, options(spinner)[0], part(spinner, 'popup').scrollTop]).to.eql([true, '0', 0]);
  });

  describe("in the browser's accessibility tree, beside <select>", () => {
    beforeEach(function () {
      skipUnless(this, 'a11y-tree');
    });

    for (const [label, name] of LABELS) {
      for (const markup of [`<label for="c#">${label}</label> CONTROL`, `<label>${label} CONTROL</label>`]) {
        it(`is named by ${markup}`, () => twins(markup).then(() => expectAlike({ name })));
      }
    }

    for (const mode of ['', 'searchable', 'clearable', 'multiple']) {
      it(`follows the page's attributes and texts (${mode || 'plain'})`, async () => {
        const both = await twins(
          '<label><b>Fruit</b> CONTROL</label><p id="d#">Ripe</p>',
          'aria-describedby="d#"',
          mode,
        );
        await expectAlike({ name: 'Fruit', description: 'Ripe', value: 'Fig', invalid: 'false' });
        for (const [change, expected] of [
          [(control) => (control.previousElementSibling.textContent = 'Food'), { name: 'Food' }],
          [(control) => control.setCustomValidity('No figs'), { invalid: 'true' }],
          [(control) => control.setCustomValidity(''), { invalid: 'false' }],
          [(control) => control.setAttribute('aria-invalid', 'true'), { invalid: 'true' }],
          [(control) => control.setAttribute('aria-errormessage', `d${control.id[1]}`), { hasErrorMessage: true }],
          [(control) => control.removeAttribute('aria-describedby'), { description: '' }],
          [(control) => (control.title = 'Hint'), { description: 'Hint' }],
          [(control) => control.setAttribute('aria-label', 'Own'), { name: 'Own' }],
          [(control) => control.setAttribute('aria-labelledby', `d${control.id[1]}`), { name: 'Ripe' }],
          [(control) => (control.disabled = true), { disabled: true }],
        ] as any) {
          both.forEach(change);
          await frames(1);
          await expectAlike(expected);
        }
      });
    }

    // On losing the option, Orca silently moves to the first thing in that node. It speaks only if the focus is elsewhere.
    for (const mode of ['', 'searchable', 'clearable', 'multiple']) {
      it(`closes into a node that is apart from the combobox, which has the value (${mode || 'plain'})`, async () => {
        const spinner = await spinnerWith(mode);
        spinner.focus();
        await press('ArrowDown', 'ArrowDown');
        const [parent] = await ancestorsOf('listbox');
        expect((await ancestorsOf('combobox')).map(({ nodeId }) => nodeId)).not.to.include(parent.nodeId);
        expect((await ancestorsOf('status'))[0].nodeId).to.equal(parent.nodeId);
        await press('Enter', ...(mode === 'multiple' ? ['Escape'] : []));
        expect((await wholeTree()).find(({ nodeId }) => nodeId === parent.nodeId)).to.include({ ignored: false });
        const [box] = await accessibleNodes('combobox');
        expect(box).to.include({ value: 'São Paulo', focused: true, expanded: false });
      });
    }

    // Orca speaks the next control only if it is told of the option's removal, and finds the live region after it.
    for (const mode of ['', 'searchable', 'multiple']) {
      it(`loses its options on Tab, and its listbox only later (${mode || 'plain'})`, async () => {
        const spinner = await spinnerWith(`value="1" ${mode}`);
        const popup = part(spinner, 'popup');
        spinner.focus();
        await press('ArrowDown');
        const atArrival = record(spinner.nextElementSibling, 'focus', () => [
          spinner.open,
          options(spinner),
          popup.checkVisibility(),
        ]);
        await press('Tab');
        expect(atArrival).to.eql([[false, [], true]]);
        expect(popup.nextElementSibling.role).to.equal('status');
        await until(async () => (await accessibleNodes('listbox')).length === 0);
      });
    }

    it('is invalid while it is required and empty', async () => {
      const [select, spinner] = await twins('<label>Fruit CONTROL</label>', 'required');
      select.selectedIndex = spinner.selectedIndex = -1;
      await expectAlike({ value: '' });
      expect((await accessibleNodes('combobox'))[1].required).to.equal(true);
    });

    it('has the focus on the combobox, and the highlighted option as its active descendant', async () => {
      const spinner = await spinnerWith('searchable multiple values="[3]"');
      await click(spinner);
      await type('san');
      await press('ArrowDown');
      const [box] = await accessibleNodes('combobox');
      expect(box).to.deep.include({
        name: 'City',
        description: 'San José',
        value: 'san',
        focused: true,
        expanded: true,
        autocomplete: 'list',
        activedescendant: ['Lausanne'],
      });
      expect((await accessibleNodes('listbox'))[0]).to.include({ name: 'City', multiselectable: true });
      expect((await accessibleNodes('option')).map(({ name, selected }) => [name, selected])).to.eql([
        ['San José', true],
        ['Lausanne', false],
      ]);
      expect((await accessibleNodes('button')).map(({ name }) => name)).to.eql(['Remove San José']);
      await expectAccessible(spinner);
    });
  });
});
