import { expect } from '@open-wc/testing';
import { ItemBinding, ObservableField, ObservableList } from 'bind-elements';
import { captureErrors } from '../support/index.js';
import { mount, range, show, stage, texts, tick } from '../support/mount.js';

describe('faults in a template', () => {
  it('are reported once, quoting the binding, the tag and the remedy', async () => {
    const errors = captureErrors();
    const list = await mount('<bind-list><template slot="item"><p>@{itme.name}@{item}</p></template></bind-list>', {
      items: [1, 2],
    });
    expect(errors.map(({ message }) => message)).to.eql([
      'Unknown variable "itme" in @{itme.name} (<bind-list>). In scope: item, index.',
    ]);
    expect(texts(list)).to.eql(['1', '2']);
  });

  for (const [markup, message] of [
    ['<p>@{a +}</p>', '@{a +}'],
    ['<p title="@{a">', '@{a'],
    ['<p>@={a}</p>', 'both ways'],
    ['<input value="x@={a}">', 'mixed with text'],
    ['<p title="@={a}">', 'registerInverseAdapter'],
    ['<template when="a">x</template>', 'Expected one binding'],
    ['<p on-click="x@{a}">', 'Expected one binding'],
    ['<ul items="@{a}"></ul>', 'Expected a list'],
  ]) {
    it(`leave the rest rendered: ${markup}`, () => {
      const errors = captureErrors();
      const { $ } = show(`<b>@{a}</b>${markup}`, { a: 1 });
      expect($('b').textContent).to.equal('1');
      expect(errors).to.have.length(1);
      expect(errors[0].message).to.contain(message);
    });
  }

  it('keep the cause, show no stale value, and heal', async () => {
    const errors = captureErrors();
    const [n, cause] = [new ObservableField(1), new Error('odd')];
    const { root } = show('@{f(n)}', {
      n,
      f: (value) => {
        if (value === 2) throw cause;
        return value;
      },
    });
    const seen = [];
    for (const value of [2, 3]) {
      n.set(value);
      await tick();
      seen.push(root.textContent);
    }
    expect(seen).to.eql(['', '3']);
    expect(errors[0].cause).to.equal(cause);
  });

  it('stop an expression that triggers itself, and leave the others alive', async () => {
    const errors = captureErrors();
    const n = new ObservableField(0);
    const { root } = show('<b>@{n.set(n + 1)}</b><p>@{n}</p>', { n });
    await tick();
    expect(errors).to.have.length(1);
    expect(errors[0].message).to.match(/Endless update loop in @\{n.set\(n \+ 1\)\}/);
    n.set(-1);
    await tick();
    expect(texts(root)).to.eql(['-1']);
  });

  it('stop rows that keep adding rows', async () => {
    const errors = captureErrors();
    const items = new ObservableList([0]);
    await mount('<bind-list></bind-list>', { items, adapter: { onBindBinding: () => items.push(0) } });
    expect(errors[0].message).to.contain('Endless update loop');
    expect(items.length).to.be.below(500);
  });

  describe('that repeats itself', () => {
    const tree = (node) => {
      stage(
        '<template id="node"><li>@{item.name}<ul items="@{item.children}" item-binding="@{binding}"></ul></li></template>',
      );
      return show('<ul items="@{[node]}" item-binding="@{binding}"></ul>', {
        node,
        binding: ItemBinding.of('item', '#node'),
      }).root;
    };
    const chain = (depth) => range(depth).reduce((child) => ({ name: 'x', children: child && [child] }), null);

    it('renders a deep tree', () => {
      expect(tree(chain(100)).textContent).to.have.length(100);
    });

    it('refuses one that is too deep', () => {
      const errors = captureErrors();
      expect(tree(chain(5000)).textContent.length).to.be.within(190, 200);
      expect(errors[0].message).to.contain('nest more than 200');
    });

    it('refuses data that contains itself', () => {
      const errors = captureErrors();
      const node = { name: 'x', children: [] };
      node.children.push(node, node);
      tree(node);
      expect(errors[0].message).to.contain('contains itself');
    });
  });
});
