import { expect } from '@open-wc/testing';
import { ObservableField, ObservableList } from 'bind-elements';
import { expectSameNodes, show, texts, tick } from '../support/mount.js';

describe('the items attribute', () => {
  it('repeats rows in a table, and nests with as', async () => {
    const rows = new ObservableList([[1, 2], [3]]);
    const { root } = show(
      `<table><tbody items="@{rows}"><template slot="item" as="row">
      <tr items="@{row}"><template slot="item"><td>@{item}/@{row.length}@{unit}</td></template></tr>
    </template></tbody></table>`,
      { rows, unit: 'm' },
    );
    rows.unshift([9]);
    await tick();
    expect(texts(root, 'tbody > tr > td')).to.eql(['9/1m', '1/2m', '2/2m', '3/1m']);
  });

  it('puts the rows where the template stood, and leaves its siblings through a clear', async () => {
    const items = new ObservableList(['a']);
    const { root } = show(
      '<ul items="@{items}"><li>[</li><template slot="item"><li>@{item}</li></template><li>]</li></ul>',
      { items },
    );
    expect(root.textContent).to.equal('[a]');
    items.clear();
    await tick();
    items.push('b', 'c');
    await tick();
    expect(root.textContent).to.equal('[bc]');
  });

  it('shows items as text in the fitting element when there is no template', () => {
    const { root } = show(
      '<ul items="@{[1]}"></ul><select items="@{[2]}"></select><table><tbody items="@{[3]}"></tbody></table>',
    );
    expect(texts(root, 'li, option, tr > td')).to.eql(['1', '2', '3']);
  });

  it('moves rows of several nodes with conditional content whole', async () => {
    const items = new ObservableList([1, 2, 3]);
    const { root } = show(
      '<dl items="@{items}"><template slot="item"><template when="@{item > 1}">*</template><dt>@{item}</dt><template when="@{index}">!</template></template></dl>',
      { items },
    );
    items.move(2, 0);
    await tick();
    expect(root.textContent).to.equal('*31!*2!');
    items.removeAt(0);
    await tick();
    expect(root.textContent).to.equal('1*2!');
  });

  it('keeps rows by item-key when a field gets a new array', async () => {
    const items = new ObservableField([
      { id: 1, t: 'a' },
      { id: 2, t: 'b' },
    ]);
    const { root } = show(
      '<div items="@{items}" item-key="id"><template slot="item"><p>@{item.t}</p></template></div>',
      { items },
    );
    const before = [...root.querySelectorAll('p')];
    items.set([
      { id: 2, t: 'B' },
      { id: 1, t: 'A' },
    ]);
    await tick();
    expect(texts(root)).to.eql(['B', 'A']);
    expectSameNodes(root.querySelectorAll('p'), before.reverse());
  });

  it('follows an outer variable from inner rows', async () => {
    const { root, binding } = show('<p items="@{[1, 2]}"><template slot="item">@{item}@{unit}</template></p>', {
      unit: 'm',
    });
    binding.setVariable('unit', 's');
    await tick();
    expect(root.textContent).to.equal('1s2s');
  });
});
