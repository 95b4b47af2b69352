import { expect } from '@open-wc/testing';
import { computed, observable, ObservableField, ObservableList, ObservableMap, registerAdapter } from 'bind-elements';
import { click } from '../support/index.js';
import { afterTest, mount, show, stage, texts, tick } from '../support/mount.js';

const checks = (root) => [...root.querySelectorAll('input')].map(({ checked }) => Number(checked)).join('');
const ROW = '<template slot="item"><p>@{item}</p></template>';

describe('controls that depend on more than their value', () => {
  for (const [yes, no] of [
    ['@{true}', '@{false}'],
    ['true', 'false'],
  ]) {
    it(`bind a pair of radios with the values ${yes} and ${no} to a boolean`, async () => {
      const answer = new ObservableField(true);
      const radio = (value) => `<input type="radio" name="a" value="${value}" checked="@={answer}">`;
      const { root } = show(radio(yes) + radio(no), { answer });
      expect(checks(root)).to.equal('10');
      await click(root.lastChild);
      expect([answer.get(), checks(root)]).to.eql([false, '01']);
      await click(root.firstChild);
      expect([answer.get(), checks(root)]).to.eql([true, '10']);
    });
  }

  for (const name of ['index', 'item.id']) {
    it(`keep the checks of radios that are named by ${name}`, async () => {
      const make = (id) => ({ id, choice: 'a' });
      const items = new ObservableList([1, 2].map(make));
      const row = `<p><input type="radio" name="r@{${name}}" value="a" checked="@={item.choice}"></p>`;
      const list = await mount(`<bind-list layout="linear"><template slot="item">${row}</template></bind-list>`, {
        items,
      });
      items.unshift(make(3));
      await list.updateComplete;
      expect(checks(list)).to.equal('111');
      items.replaceAll([2, 1, 3].map(make));
      await list.updateComplete;
      expect(checks(list)).to.equal('111');
    });
  }

  it('give a slider its value when its bounds come to allow it', async () => {
    const max = new ObservableField(100);
    const { $ } = show('<input type="range" value="@={value}" max="@{max}">', { value: 300, max });
    max.set(500);
    await tick();
    expect($('input').value).to.equal('300');
  });
});

describe('an element inside a template', () => {
  const view = (markup, variables) => mount(`<bind-view><template>${markup}</template></bind-view>`, { variables });

  function countApplied() {
    const count = { now: 0 };
    afterTest(registerAdapter({ attributes: ['counted'], apply: () => (count.now++, () => count.now--) }));
    return count;
  }

  it('gets an array again that was changed in place', async () => {
    const vm = observable({ numbers: [1] });
    const host = await view(`<bind-list items="@{numbers}">${ROW}</bind-list>`, vm);
    vm.numbers.push(2);
    vm.notifyPropertyChanged('numbers');
    await host.updateComplete;
    expect(texts(host)).to.eql(['1', '2']);
  });

  it('does not read a row whose item is leaving', async () => {
    const names = new ObservableMap([
      [1, { text: 'a' }],
      [2, { text: 'b' }],
    ]);
    const host = await view('<bind-list items="@{ids}"><template><p>@{nameOf(item)}</p></template></bind-list>', {
      ids: computed(() => [...names.keys()]),
      nameOf: (id) => names.get(id).text,
    });
    names.delete(1);
    await host.updateComplete;
    expect(texts(host)).to.eql(['b']);
  });

  it('stops, and cleans up its rows, with the binding around it', async () => {
    const count = countApplied();
    const word = new ObservableField('a');
    const { root, binding } = show(
      '<bind-list items="[1, 2]"><template><p counted="@{item}">@{word}</p></template></bind-list>',
      { word },
    );
    await root.firstChild.updateComplete;
    expect(count.now).to.equal(2);
    binding.dispose();
    word.set('b');
    await root.firstChild.updateComplete;
    expect([count.now, texts(root)]).to.eql([0, ['a', 'a']]);
  });

  it('cleans up when it leaves the page, and applies again on return', async () => {
    const count = countApplied();
    const list = await mount('<bind-list items="[1, 2]"><template><p counted="@{item}"></p></template></bind-list>');
    list.remove();
    expect(count.now).to.equal(0);
    await stage().appendChild(list).updateComplete;
    expect(count.now).to.equal(2);
  });

  for (const tag of ['bind-list', 'bind-pager', 'bind-spinner', 'bind-view']) {
    it(`renders once in a clone of <${tag}>`, async () => {
      const variables = { item: 1 };
      const header = '<template slot="header"><p>head</p></template>';
      const element = await mount(`<${tag} items="[1, 2]" value="1">${ROW}${header}</${tag}>`, { variables });
      const clone = Object.assign(element.cloneNode(true), { variables });
      await stage().appendChild(clone).updateComplete;
      expect(texts(clone)).to.eql(texts(element)).and.include('1');
    });
  }
});
