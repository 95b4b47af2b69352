import { expect } from '@open-wc/testing';
import { ObservableField, ObservableList } from 'bind-elements';
import { click } from '../support/index.js';
import { mount } from '../support/mount.js';

const controls = {
  checkboxes: [
    '<div items="@{all}"><template slot="item"><input class="option" type="checkbox" value="@{item}" checked="@={chosen}"></template></div>',
    ':checked',
  ],
  'a select': [
    '<select multiple value="@={chosen}" items="@{all}"><template slot="item"><option class="option">@{item}</option></template></select>',
    ':checked',
  ],
  'a list': [
    '<bind-list selection="multiple" items="@{all}" selected-items="@={chosen}"><template slot="item"><p class="option">@{item}</p></template></bind-list>',
    '[aria-selected=true]',
  ],
};

for (const [name, [markup, isChosen]] of Object.entries(controls)) {
  it(`an ObservableList of the choices in ${name} is followed, and changed in place`, async () => {
    const chosen = new ObservableList(['a']);
    const variables = { all: ['a', 'b', 'c'], chosen };
    const view = await mount(`<bind-view><template>${markup}</template></bind-view>`, { variables });
    const options = [...view.querySelectorAll('.option')];
    const shown = () => options.map((option) => option.matches(isChosen));
    chosen.push('b');
    await view.updateComplete;
    expect(shown()).to.eql([true, true, false]);
    chosen.clear();
    await view.updateComplete;
    if (name === 'a select') {
      options[2].selected = true;
      options[2].dispatchEvent(new Event('change', { bubbles: true }));
    } else await click(options[2]);
    expect([variables.chosen === chosen, chosen.toArray(), shown()]).to.eql([true, ['c'], [false, false, true]]);
  });
}

it('an ObservableList that is itself one choice is kept whole', async () => {
  const all = [new ObservableList([1]), new ObservableList([2])];
  const view = await mount(
    `<bind-view><template>
      <select value="@={chosen}" items="@{all}"><template slot="item"><option value="@{item}"></option></template></select>
      <bind-spinner items="@{all}" selected-item="@={chosen}"></bind-spinner>
    </template></bind-view>`,
    { variables: { all, chosen: all[1] } },
  );
  expect([...view.querySelectorAll('select, bind-spinner')].map((each) => each.selectedIndex)).to.eql([1, 1]);
});

for (const [kind, make] of Object.entries({
  'an array': (items) => items,
  'an ObservableList': (items) => new ObservableList(items),
  'a read-only list': (items) => new ObservableList(items).filtered(() => true),
})) {
  it(`checkboxes lose no choice that is made in the same tick, in ${kind}`, async () => {
    const chosen = new ObservableField(make([]));
    const view = await mount(`<bind-view><template>${controls.checkboxes[0]}</template></bind-view>`, {
      variables: { all: ['a', 'b'], chosen },
    });
    chosen.set(make(['x']));
    for (const box of view.querySelectorAll('input')) box.click();
    expect([...chosen.get()]).to.eql(['x', 'a', 'b']);
  });
}

it('two lists in opposite orders can share a selection', async () => {
  const list = (items) =>
    `<bind-list selection="multiple" items="@{${items}}" selected-items="@={chosen}"></bind-list>`;
  const chosen = new ObservableField([1]);
  const view = await mount(`<bind-view><template>${list('[1, 2]')}${list('[2, 1]')}</template></bind-view>`, {
    variables: { chosen },
  });
  await click(view.querySelectorAll('[role=option]')[1]);
  expect([chosen.get(), view.querySelectorAll('[aria-selected=true]').length]).to.eql([[1, 2], 4]);
});
