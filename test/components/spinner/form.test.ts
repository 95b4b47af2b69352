import { expect } from '@open-wc/testing';
import { observable } from 'bind-elements';
import { click, until } from '../../support/index.js';
import { frames, show, stage } from '../../support/mount.js';
import { cities, face, option, posted, spinnerWith } from './harness.js';

const PEOPLE = [
  { id: null, name: 'Nobody' },
  { id: 'null', name: 'Null' },
];

describe('<bind-spinner> in a form', () => {
  it('shows the item whose key is null for a value of null, whenever the items come', async () => {
    for (const items of [PEOPLE, []]) {
      const vm = observable({ owner: null, items });
      const { $ } = show(
        '<form><bind-spinner name="owner" item-key="id" required items="@{vm.items}" value="@={vm.owner}"></bind-spinner></form>',
        { vm },
      );
      const spinner = $('bind-spinner');
      await spinner.updateComplete;
      vm.items = PEOPLE;
      await frames();
      expect([face(spinner), posted(spinner), vm.owner, spinner.validity.valueMissing]).to.eql([
        'Nobody',
        [''],
        null,
        true,
      ]);
      for (const [text, key] of [
        ['Null', 'null'],
        ['Nobody', null],
      ]) {
        await click(spinner);
        await click(option(spinner, text));
        expect([face(spinner), vm.owner]).to.eql([text, key]);
      }
    }
  });

  it('chooses nothing until a value is given, though an item has the key null', async () => {
    const spinner = await spinnerWith('', { items: PEOPLE });
    const seen = [spinner.selectedIndex];
    for (const change of [
      () => (spinner.value = null),
      () => (spinner.selectedItem = null),
      () => spinner.form.reset(),
    ]) {
      change();
      seen.push(spinner.selectedIndex);
    }
    expect(seen).to.eql([-1, 0, -1, -1]);
  });

  it('gives its form each change at once, as <select> does', async () => {
    const spinner = await spinnerWith();
    const select = stage(
      '<form><select name="city"><option value=""></option><option>2</option></select></form>',
    ).querySelector('select');
    const stateOf = (control) => [
      [...new FormData(control.form)].filter(([, value]) => value),
      control.form.checkValidity(),
      control.matches(':invalid'),
      control.matches(':disabled'),
    ];
    for (const change of [
      { required: true },
      { disabled: true },
      { disabled: false },
      { value: '2' },
      { name: 'town' },
      { disabled: true },
    ]) {
      const [ours, native] = [spinner, select].map((control) => stateOf(Object.assign(control, change)));
      expect(ours, JSON.stringify(change)).to.eql(native);
    }
  });

  it('resets to its selected-index, whether or not the choice has left it', async () => {
    const spinner = await spinnerWith('selected-index="1"');
    for (const index of [1, 3]) {
      spinner.selectedIndex = index;
      spinner.form.reset();
      expect(posted(spinner)).to.eql(['2']);
    }
  });

  it('keeps `disabled` and `required` through an upgrade', async () => {
    const holder = Object.assign(document.createElement('template'), { innerHTML: '<bind-spinner disabled required>' });
    const spinner: any = stage().appendChild(holder.content.firstChild);
    await spinner.updateComplete;
    expect([spinner.disabled, spinner.required]).to.eql([true, true]);
  });

  it('has its choice again after Back, with items that come late and in another order', async () => {
    const frame = stage('<iframe></iframe>').querySelector('iframe');
    const view = (): any => frame.contentWindow;
    const spinners = (): any => view().document.forms[0].elements;
    frame.src = new URL('history.html', import.meta.url).href;
    await until(() => view().ready && view().document.readyState === 'complete');
    await frames();
    for (const spinner of spinners()) spinner.items = cities();
    const { unkeyed, keyed, several, emptied, remote } = spinners();
    [unkeyed.selectedIndex, keyed.value, several.values, emptied.value, remote.value] = [1, 3, [4, 2], null, 5];
    await frames();

    view().location.assign(`${frame.src}?away`);
    await until(() => view().location.search && view().ready && view().document.readyState === 'complete');
    await frames();
    view().history.back();
    await until(() => !view().location.search && view().ready && spinners().keyed.value === '3');
    for (const spinner of spinners()) if (spinner.name !== 'remote') spinner.items = cities().reverse();
    await frames();
    expect([...new (view().FormData)(view().document.forms[0])].join(' ')).to.equal(
      'unkeyed,São Paulo keyed,3 several,4 several,2 remote,5',
    );
    expect(face(spinners().remote)).to.equal('Lausanne');
  });
});
