import { expect } from '@open-wc/testing';
import { observable, ObservableField, ObservableList } from 'bind-elements';
import { frames, mount, texts } from '../../support/mount.js';

describe('<bind-view>', () => {
  it('renders once it has variables, and keeps its nodes when it gets others', async () => {
    const view = await mount('<bind-view><template><p ref="text">@{name}</p></template></bind-view>');
    expect(texts(view)).to.eql([]);
    view.variables = { name: 'a' };
    view.executePendingBindings();
    const { text } = view.refs;
    view.variables = observable({ name: 'b' });
    await view.updateComplete;
    view.variables.name += 'c';
    await view.updateComplete;
    expect([text.textContent, text.isConnected]).to.eql(['bc', true]);
  });

  it('stops while detached and catches up, inner templates too', async () => {
    const [name, items] = [new ObservableField('a'), new ObservableList([1])];
    const view = await mount(
      '<bind-view><template><template when="@{name}"><b items="@{items}"><template slot="item">@{name}@{item}</template></b></template></template></bind-view>',
      { variables: { name, items } },
    );
    const parent = view.parentNode;
    view.remove();
    name.set('b');
    items.push(2);
    await frames(1);
    expect(view.textContent).to.equal('a1');
    parent.append(view);
    await view.updateComplete;
    expect(view.textContent).to.equal('b1b2');
  });

  it("lends its variables to an inner list's templates, and waits for that list", async () => {
    const view = await mount(
      '<bind-view><template><bind-list items="@{items}"><template slot="header"><p>@{unit}</p></template><template slot="item"><p>@{item}@{unit}</p></template></bind-list></template></bind-view>',
      { variables: { items: [1], unit: 'm' } },
    );
    expect(texts(view)).to.eql(['m', '1m']);
    view.variables = { ...view.variables, unit: 's' };
    await view.updateComplete;
    expect(texts(view)).to.eql(['s', '1s']);
  });
});
