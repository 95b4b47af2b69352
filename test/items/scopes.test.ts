import { expect } from '@open-wc/testing';
import { ItemBinding } from 'bind-elements';
import { captureErrors } from '../support/index.js';
import { mount, show, texts, tick } from '../support/mount.js';

/** Shows one expression in a row, in a condition inside it, and in a row inside it. */
const row = (expression) => `<template slot="item"><div>
  <p>@{${expression}}</p>
  <template when="@{true}"><p>@{${expression}}</p></template>
  <div items="@{[1]}"><template slot="item" as="cell"><p>@{${expression}}</p></template></div>
</div></template>`;

describe('a variable that comes late', () => {
  it('reaches the templates inside a row, as an extra that was unknown', async () => {
    const errors = captureErrors();
    const list = await mount(`<bind-list>${row('unit')}</bind-list>`, { items: [1] });
    list.itemBinding = ItemBinding.of('item', 'item').bindExtra('unit', 'm');
    await list.updateComplete;
    expect(texts(list)).to.eql(['m', 'm', 'm']);
    expect(errors[0].message).to.include('Unknown variable "unit"');
  });

  for (const [expression, outer, own] of [
    ['unit', '0', '2'],
    ['index === unit', 'true', 'false'],
  ]) {
    it(`hides an outer one from @{${expression}}, until it is removed`, async () => {
      const binding = ItemBinding.of('item', 'item');
      const { root } = show(`<div items="@{[0]}" item-binding="@{binding}">${row(expression)}</div>`, {
        binding,
        unit: 0,
      });
      binding.bindExtra('unit', 2);
      await tick();
      expect(texts(root)).to.eql([own, own, own]);
      binding.removeExtra('unit');
      await tick();
      expect(texts(root)).to.eql([outer, outer, outer]);
    });
  }

  it('reaches them from setVariable', async () => {
    let binding;
    const adapter = { onCreateBinding: (created) => (binding = created) };
    const view = await mount(
      `<bind-view><template><bind-list items="@{[1]}" adapter="@{adapter}">${row('unit')}</bind-list></template></bind-view>`,
      { variables: { adapter, unit: 'outer' } },
    );
    binding.setVariable('unit', 'own');
    await tick();
    expect(texts(view)).to.eql(['own', 'own', 'own']);
  });

  it('is `selected`, when a list in a view with that name gets a selection', async () => {
    const view = await mount(
      '<bind-view><template><bind-list items="@{[1]}"><template slot="item"><p>@{selected}</p></template></bind-list></template></bind-view>',
      { variables: { selected: 'outer' } },
    );
    const list = view.querySelector('bind-list');
    const seen = [...texts(list)];
    for (const selection of ['single', null]) {
      await Object.assign(list, { selection }).updateComplete;
      seen.push(...texts(list));
    }
    expect(seen).to.eql(['outer', 'false', 'outer']);
  });
});
