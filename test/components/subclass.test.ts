import { expect } from '@open-wc/testing';
import { BindList, BindSpinner, ObservableField } from 'bind-elements';
import { css, html } from 'lit';
import { click } from '../support/index.js';
import { mount, stage, texts } from '../support/mount.js';

customElements.define('own-list', class extends BindList {});
customElements.define('own-spinner', class extends BindSpinner {});
customElements.define(
  'titled-list',
  class extends BindList {
    static styles: any = [BindList.styles, css`::slotted([role='option'][aria-selected='true']) { background: red; }`];

    render() {
      return html`<h2>Title</h2>${super.render()}`;
    }
  },
);

describe('a subclass under its own tag', () => {
  it('gets items and binds both ways inside a template', async () => {
    const [chosen, size] = [new ObservableField(null), new ObservableField('M')];
    const view = await mount(
      `<bind-view><template><own-list items="@{sizes}" selection="single" selected-item="@={chosen}">
        <template slot="item"><p>@{item} <own-spinner items="@{sizes}" value="@={size}"></own-spinner></p></template>
      </own-list></template></bind-view>`,
      { variables: { sizes: ['S', 'M'], chosen, size } },
    );
    expect([view.querySelector('own-list').items, texts(view)]).to.eql([
      ['S', 'M'],
      ['S M', 'M M'],
    ]);
    await click(view.querySelector('own-spinner'));
    await click(view.querySelector('own-spinner [role=option]'));
    expect([size.get(), chosen.get()]).to.eql(['S', null]);
    await click(view.querySelectorAll('p')[1]);
    expect(chosen.get()).to.equal('M');
  });

  it('may add to what is rendered, and its styles come last', async () => {
    const list: any = stage('<titled-list items="[1]" selection="single"></titled-list>').firstChild;
    await Object.assign(list, { selectedItem: 1 }).updateComplete;
    expect([texts(list.shadowRoot, 'h2'), list.textContent]).to.eql([['Title'], '1']);
    expect(getComputedStyle(list.firstElementChild).backgroundColor).to.equal('rgb(255, 0, 0)');
  });
});
