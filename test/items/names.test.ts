import { expect } from '@open-wc/testing';
import { ObservableField, ObservableList, ObservableMap } from 'bind-elements';
import { click } from '../support/index.js';
import { mount, texts } from '../support/mount.js';

describe('a path in item-key or item-label', () => {
  const map = (entries) => new ObservableMap(Object.entries(entries));

  for (const [path, make] of Object.entries({
    id: (id) => map({ id }),
    'user.id': (id) => new ObservableField({ user: map({ id: new ObservableField(id) }) }),
    'ids.0': (id) => ({ ids: new ObservableList([id]) }),
  })) {
    it(`reads ${path} as a template does`, async () => {
      const markup = `<bind-list selection="multiple" item-key="${path}"><template><p>row</p></template></bind-list>`;
      const list = await mount(markup, { items: [1, 2, 3].map(make) });
      await click(list.querySelector('p'));
      expect(list.querySelectorAll('[aria-selected=true]')).to.have.length(1);
    });
  }

  it("is not needed for a map's name", async () => {
    const spinner = await mount('<bind-spinner selected-index="0"></bind-spinner>', { items: [map({ name: 'Ada' })] });
    expect(texts(spinner, '[slot=face]')).to.eql(['Ada']);
  });
});

describe('index-as', () => {
  for (const tag of ['div', 'bind-list']) {
    it(`lets the rows of an inner <${tag}> name, and follow, the index of their outer row`, async () => {
      const items = new ObservableList([['a', 'b'], ['c']]);
      const inner = `<${tag} items="@{group}"><template><p>@{g}.@{index}@{item}</p></template></${tag}>`;
      const list = await mount(
        `<bind-list><template as="group" index-as="g"><div><b>@{g}=@{index}</b>${inner}</div></template></bind-list>`,
        { items },
      );
      expect(texts(list, 'b, p')).to.eql(['0=0', '0.0a', '0.1b', '1=1', '1.0c']);
      items.move(1, 0);
      await list.updateComplete;
      expect(texts(list, 'b, p')).to.eql(['0=0', '0.0c', '1=1', '1.0a', '1.1b']);
    });
  }

  it("is seen by the template's when", async () => {
    const list = await mount(
      '<bind-list items="[7, 8]"><template slot="item" index-as="n" when="@{n === 1}"><p>@{n}</p></template><template slot="item"><p>other</p></template></bind-list>',
    );
    expect(texts(list)).to.eql(['other', '1']);
  });
});
