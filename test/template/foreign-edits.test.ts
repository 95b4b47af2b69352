import { expect } from '@open-wc/testing';
import { ItemBinding, observable, ObservableField, ObservableList } from 'bind-elements';
import { EDITS, translate } from '../support/foreign-edits.js';
import { captureErrors, commitComposition, compose, press, skipUnless, type } from '../support/index.js';
import { mount, show, texts, tick } from '../support/mount.js';

describe('text that others edit', () => {
  for (const [name, edit] of Object.entries(EDITS)) {
    it(`costs no neighbour, and follows the model, when it is ${name}`, async () => {
      const n = new ObservableField(2);
      const { $ } = show(
        '<div><p><template when="@{n}"><i>@{n}</i> new</template><button>Send</button></p><h1>@{n} of <b>all</b> @{n}</h1></div>',
        { n },
      );
      translate($('div'), edit);
      n.set(3);
      await tick();
      expect([$('i').textContent, $('h1').textContent]).to.eql(['3', '3 of «all» 3']);
      translate($('i'), edit);
      n.set(0);
      await tick();
      expect([$('p').textContent, $('button').parentNode]).to.eql(['«Send»', $('p')]);
    });
  }

  it('leaves what was put beside it, also once the text is replaced', async () => {
    const word = new ObservableField('a');
    const { $ } = show('<p>@{word}</p>', { word });
    const badge = Object.assign(document.createElement('b'), { textContent: '!' });
    $('p').append(badge);
    word.set('b');
    await tick();
    expect($('p').innerHTML).to.equal('b<b>!</b>');
    badge.replaceWith(new Image(), Object.assign(document.createElement('button'), { textContent: 'x' }));
    translate($('p'));
    word.set('c');
    await tick();
    expect([$('p').textContent, !!$('img')]).to.eql(['c«x»', true]);
  });

  it('keeps what a hook added before the first write', async () => {
    const adapter = { onCreateBinding: ({ nodes }) => nodes[0].insertAdjacentHTML('afterbegin', '<b>#</b>') };
    const list = await mount('<bind-list><template><p>@{item}</p></template></bind-list>', { adapter, items: [1] });
    expect(texts(list)).to.eql(['#1']);
  });

  it('follows where a custom element has moved its children', async () => {
    const word = new ObservableField('a');
    const { $ } = show('<x-tip>@{word}</x-tip><aside></aside>', { word });
    $('aside').append(...$('x-tip').childNodes);
    word.set('b');
    await tick();
    expect([$('x-tip').textContent, $('aside').textContent]).to.eql(['', 'b']);
  });

  it('is followed at the start of inflated nodes, which never include a neighbour', async () => {
    const word = new ObservableField('a');
    const { root, binding } = show('@{word} <b>and</b> more', { word });
    expect(binding.nodes[0].data).to.equal('a ');
    root.append(document.createElement('hr'));
    translate(root);
    word.set('b');
    await tick();
    expect(root.textContent).to.equal('b «and»« more»');
    translate(root);
    for (const node of binding.nodes) node.remove();
    expect(root.innerHTML).to.equal('<hr>');
  });

  it('costs no neighbour when an element at the end of a condition is replaced', async () => {
    const shown = new ObservableField(true);
    const { $ } = show('<p><template when="@{shown}"><b></b><i></i></template><button></button></p>', { shown });
    $('i').replaceWith(new Image());
    shown.set(false);
    await tick();
    expect([$('b'), !!$('button')]).to.eql([null, true]);
  });

  it("is replaced in a function layout's row", async () => {
    const items = new ObservableList(['a']);
    const list = await mount('<bind-list></bind-list>', {
      items,
      itemBinding: ItemBinding.of('item', ({ item }) => item),
    });
    translate(list);
    items.set(0, 'b');
    await list.updateComplete;
    expect(list.textContent).to.equal('b');
  });
});

describe('contenteditable', () => {
  function edit(markup, model) {
    const { $ } = show(markup, model);
    $('p').focus();
    getSelection().selectAllChildren($('p'));
    getSelection().collapseToEnd();
    return $('p');
  }

  for (const property of ['textContent', 'innerText']) {
    it(`keeps the caret when a listener writes ${property} back, and follows the model after any editing`, async () => {
      const text = new ObservableField('x');
      const p = edit(`<p contenteditable on-input="@{(event) => text.set(event.target.${property})}">@{text}</p>`, {
        text,
      });
      await type('abc');
      expect(p.textContent).to.equal('xabc');
      await press('Enter', 'd', 'e');
      expect(p.innerText).to.match(/^xabc\n+de\n?$/);
      text.set('new');
      await tick();
      expect(p.innerHTML).to.equal('new');
      await press('Control+a', 'Backspace');
      text.set('again');
      await tick();
      expect(p.innerHTML).to.equal('again');
    });
  }

  it('binds plain text both ways, with its spaces and lines, however it is styled', async () => {
    const text = new ObservableField('x');
    const p = edit('<p contenteditable style="text-transform: uppercase">\n  @={text}\n</p>', { text });
    await type('a  b ');
    expect(text.get()).to.equal('xa  b ');
    await press('Enter');
    expect(text.get()).to.equal('xa  b \n');
    await press('c', 'Enter', 'Enter', 'd');
    expect(text.get()).to.equal('xa  b \nc\n\nd');
    await press('Control+a', 'Control+b');
    expect(p.querySelector('b')).to.equal(null);
    await press('Backspace');
    expect(text.get()).to.equal('');
    text.set('<b>one</b>');
    await tick();
    const line = p.offsetHeight;
    text.set('<b>one</b>\n\n');
    await tick();
    expect([p.textContent, Math.round(p.offsetHeight / line)]).to.eql(['<b>one</b>\n\n', 3]);
  });

  it('shows what the model made of the text, and keeps the caret', async () => {
    const model = observable({
      raw: 'AD',
      get text() {
        return this.raw;
      },
      set text(value) {
        this.raw = value.toUpperCase();
      },
    });
    const p = edit('<p contenteditable>@={text}</p>', model);
    await press('e', 'ArrowLeft', 'ArrowLeft', 'b', 'c');
    expect([p.textContent, model.raw]).to.eql(['ABCDE', 'ABCDE']);
  });

  it('takes only text once a bound contenteditable turns true', async () => {
    const model = observable({ editing: false, text: 'a' });
    const p = show('<p contenteditable="@{editing}">@={text}</p>', model).$('p');
    expect([p.isContentEditable, p.textContent]).to.eql([false, 'a']);
    model.editing = true;
    await tick();
    p.focus();
    await press('End', 'b');
    expect([p.contentEditable, model.text]).to.eql(['plaintext-only', 'ab']);
  });

  it('is not written while an IME composes', async function () {
    skipUnless(this, 'ime');
    const text = new ObservableField('');
    const p = edit('<p contenteditable>@={text}</p>', { text });
    await compose('に');
    text.set('other');
    await tick();
    expect(p.textContent).to.equal('に');
    await commitComposition('日');
    expect([p.textContent, text.get()]).to.eql(['日', '日']);
  });

  it('says so when two-way text has company', () => {
    const errors = captureErrors();
    show('<p contenteditable><b>To:</b>@={a}</p><p contenteditable>@={a}!</p>', { a: '' });
    expect(errors.map(({ message }) => message).join()).to.match(/only content.*mixed with text/);
  });
});
