// What `bind-elements/auto` asks of each engine. A tag is defined only once, so each test has its own.
// test/node/auto.test.mjs has the rest, with files that are slow or fail.
import { expect } from '@open-wc/testing';
import 'bind-elements/auto';
import { ObservableList } from 'bind-elements/core';

const ROW = '<template slot="item"><p>@{item}</p></template>';

describe('bind-elements/auto', () => {
  const { attachShadow } = Element.prototype;
  afterEach(() => document.querySelector('main').remove());

  function add(html) {
    document.body.insertAdjacentHTML('beforeend', `<main>${html}</main>`);
    return document.querySelector('main').firstElementChild;
  }

  it('renders a list that was given its properties, and told to scroll, before its tag was defined', async () => {
    const list = add(`<bind-list style="height: 100px">${ROW}</bind-list>`);
    const items = new ObservableList(Array.from({ length: 1000 }, (_, i) => i));
    Object.assign(list, { items, layout: 'linear', selection: 'single', selectedItem: 501 });
    await null;
    expect(list.matches(':defined')).to.equal(false);
    await list.scrollToIndex(500);
    expect(list.querySelector('[aria-selected=true]').textContent).to.equal('501');
    expect(list).to.be.instanceOf(customElements.get('bind-list'));
    expect(customElements.get('bind-pager')).to.equal(undefined);
  });

  it('finds a tag in a closed shadow root', async () => {
    const root = add('<div></div>').attachShadow({ mode: 'closed' });
    root.innerHTML = `<bind-pager items='["a","b"]' current-index="1">${ROW}</bind-pager>`;
    await customElements.whenDefined('bind-pager');
    await root.firstChild.updateComplete;
    expect(root.querySelector('p:not([inert])').textContent).to.equal('b');
  });

  it('binds a tag in a template both ways, and opens its popup', async () => {
    const view = add(`<bind-view><template>
      <bind-spinner items="@{[1, 2]}" value="@={count}">${ROW}</bind-spinner><b>@{count}</b>
    </template></bind-view>`);
    view.variables = { count: 1 };
    await view.updateComplete;
    const spinner = view.querySelector('bind-spinner');
    expect(spinner.value).to.equal(1);
    spinner.open = true;
    await view.updateComplete;
    spinner.querySelectorAll('[role=option]')[1].click();
    await view.updateComplete;
    expect([view.variables.count, view.querySelector('b').textContent]).to.deep.equal([2, '2']);
  });

  it('leaves the prototypes as they were, once all four tags are defined', () => {
    add('');
    expect('updateComplete' in document.body).to.equal(false);
    expect(Element.prototype.attachShadow).not.to.equal(attachShadow);
    expect(String(Element.prototype.attachShadow)).to.include('[native code]');
  });
});
