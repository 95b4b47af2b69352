import { expect } from '@open-wc/testing';
import {
  BaseObservable,
  bindable,
  computed,
  inflate,
  layout,
  observable,
  ObservableField,
  ObservableMap,
  registerImport,
} from 'bind-elements';
import { captureErrors, click, until } from '../support/index.js';
import { afterTest, show, template, texts, tick } from '../support/mount.js';

describe('template bindings', () => {
  it('prints text, alone or mixed, and null as nothing', () => {
    const { root } = show('<p>@{a}</p><p>[@{b}|@{c}|@{d.e.f}]</p><p>@{c, default=Untitled}</p>', {
      a: 0,
      b: false,
      c: null,
      d: {},
    });
    expect(texts(root)).to.eql(['0', '[false||]', 'Untitled']);
  });

  it('applies changes together in a microtask, or at once on request', async () => {
    const name = new ObservableField('a');
    const { root, binding } = show('<p>@{name}</p>', { name });
    name.set('b');
    expect(root.textContent).to.equal('a');
    await tick();
    expect(root.textContent).to.equal('b');
    binding.setVariable('name', 'c');
    binding.executePendingBindings();
    expect(root.textContent).to.equal('c');
  });

  it('follows bindable properties, maps and computed values', async () => {
    class Model extends BaseObservable {
      @bindable accessor count = 1;
    }
    const [model, map] = [new Model(), new ObservableMap([['title', 'x']])];
    const { root } = show('@{model.count} @{map.title} @{twice}', {
      model,
      map,
      twice: computed(() => model.count * 2),
    });
    model.count = 2;
    map.set('title', 'y');
    await tick();
    expect(root.textContent).to.equal('2 y 4');
  });

  it('does not call a function again for a change to something else', async () => {
    const model = observable({ a: 1, b: 1 });
    let calls = 0;
    show('<p>@{model.a}</p><p>@{f(model.b)}</p>', { model, f: () => calls++ });
    model.a++;
    await tick();
    expect(calls).to.equal(1);
  });

  it('removes an attribute for null and false, but prints false for aria-*', () => {
    const { $ } = show('<input title="@{none}" disabled="@{no}" required="@{!no}" aria-invalid="@{no}" size="@{3}">', {
      none: null,
      no: false,
    });
    expect($('input').getAttributeNames().sort()).to.eql(['aria-invalid', 'required', 'size']);
    expect($('input').getAttribute('aria-invalid')).to.equal('false');
  });

  it('keeps the case and namespace of SVG attributes', () => {
    const { $ } = show(
      '<svg viewBox="0 0 @{n} @{n}"><use xlink:href="#@{id}"/><template when="@{n}"><circle r="@{n}"/></template></svg>',
      { n: 8, id: 'a' },
    );
    expect($('svg').viewBox.baseVal.width).to.equal(8);
    expect($('use').getAttributeNS('http://www.w3.org/1999/xlink', 'href')).to.equal('#a');
    expect($('circle').r.baseVal.value).to.equal(8);
  });

  it('lets class, class-*, style and style-* share an element', async () => {
    const model = observable({ name: 'a b', on: true, css: 'top: 1px', colour: 'red' });
    const { $ } = show(
      '<p class="@{m.name}" class-on="@{m.on}" style="@{m.css}" style-color="@{m.colour}" style---x="@{1}">',
      { m: model },
    );
    Object.assign(model, { name: 'c', css: 'left: 2px' });
    await tick();
    expect([...$('p').classList].sort()).to.eql(['c', 'on']);
    expect(['top', 'left', 'color', '--x'].map((name) => $('p').style.getPropertyValue(name))).to.eql([
      '',
      '2px',
      'red',
      '1',
    ]);
    Object.assign(model, { on: false, colour: 'no such colour' });
    await tick();
    expect([$('p').className, $('p').style.color]).to.eql(['c', '']);
  });

  it('sets one property with prop-*', () => {
    const { $ } = show(
      '<input type="checkbox" prop-indeterminate="@{true}" prop-tab-index="@{3}" prop-title="@{null}">',
    );
    expect([$('input').indeterminate, $('input').tabIndex, $('input').title]).to.eql([true, 3, '']);
  });

  it('gives a custom element properties where it has them or the value is an object', () => {
    customElements.define(
      'x-card',
      class extends HTMLElement {
        userName = '';
        online = false;
      },
    );
    const data = {};
    const { $ } = show(
      '<x-card user-name="@{name}" online="@{true}" data="@{data}" tone="@{name}" title="@{null}"></x-card>',
      { name: 'n', data },
    );
    expect([$('x-card').userName, $('x-card').online, $('x-card').data === data]).to.eql(['n', true, true]);
    expect($('x-card').getAttributeNames()).to.eql(['tone']);
  });

  it('never requests the placeholder text of an image', async () => {
    const { root } = show('<img src="@{a}"><img src="@{b}">', { a: null, b: '/favicon.ico' });
    await until(() => root.lastChild.complete);
    expect(root.firstChild.hasAttribute('src')).to.equal(false);
    expect(performance.getEntriesByType('resource').filter(({ name }) => name.includes('@%7B'))).to.eql([]);
  });

  it('calls listeners in every form, with the event and the right this', async () => {
    const calls = [];
    const vm = {
      save(event) {
        calls.push([this === vm, event?.type]);
      },
    };
    const forms = ['vm.save', 'vm::save', '(e) => vm.save(e)', '() -> vm.save()', 'vm.save()'];
    const { root } = show(forms.map((form) => `<button on-click="@{${form}}">x</button>`).join(''), { vm });
    expect(calls).to.eql([]);
    for (const button of root.children) await click(button);
    expect(calls).to.eql([
      [true, 'click'],
      [true, 'click'],
      [true, 'click'],
      [true, undefined],
      [true, undefined],
    ]);
  });

  it('renders conditional content while its condition holds, and nests it', async () => {
    const model = observable({ a: false, b: true, text: 'x' });
    const { root, binding } = show(
      '<template when="@{m.a}">(<template when="@{m.b}"><b ref="b">@{m.text}</b></template>)</template>',
      { m: model },
    );
    expect([root.textContent, binding.refs]).to.eql(['', {}]);
    model.a = true;
    await tick();
    const { b } = binding.refs;
    model.text = 'y';
    await tick();
    expect([root.textContent, binding.refs.b === b, binding.nodes.includes(b)]).to.eql(['(y)', true, true]);
    model.a = false;
    await tick();
    expect(root.textContent).to.equal('');
  });

  it('does not evaluate conditional content for a state in which it is hidden', async () => {
    const model = observable({ user: { name: () => 'a' } });
    const { root } = show('<template when="@{m.user.name}">@{m.user.name()}</template>', { m: model });
    model.user = {};
    await tick();
    expect(root.textContent).to.equal('');
  });

  it('sees imports, and no other globals', () => {
    const errors = captureErrors();
    afterTest(registerImport('shout', (text) => `${text}!`));
    expect(show('@{shout(Math.max(1, 2))}@{window}').root.textContent).to.equal('2!');
    expect(errors[0].message).to.contain('Unknown variable "window"');
  });

  it('stops updating and listening when disposed', async () => {
    const count = new ObservableField(0);
    const { $, binding } = show('<button on-click="@{() => count.set(9)}">@{count}</button>', { count });
    binding.dispose();
    count.set(1);
    await click($('button'));
    expect([$('button').textContent, count.get()]).to.eql(['0', 1]);
  });

  it('makes templates in code, from literal text only', () => {
    expect(inflate(layout`<li>@{item}</li>`, { item: 'a' }).nodes[0].outerHTML).to.equal('<li>a</li>');
    expect(() => layout`<li>${'x'}</li>`).to.throw(/without \$\{\}/);
    expect(() => layout('<li></li>')).to.throw(/literal/);
    expect(() => inflate('<li></li>')).to.throw(/Expected a <template>/);
  });

  it('reads children that a framework put in the template element, and leaves them there', () => {
    const element = template('');
    element.appendChild(document.createElement('p')).append('@{', 'a', '}');
    expect(inflate(element, { a: 1 }).nodes[0].textContent).to.equal('1');
    expect(element.textContent).to.equal('@{a}');
  });
});
