import { expect } from '@open-wc/testing';
import { ObservableList, PagedList } from 'bind-elements';
import { captureErrors, click, expectAccessible, press, until } from '../../support/index.js';
import { frames, mount, range, stage } from '../../support/mount.js';
import { rest, rowOf, scroll, topOf, visibleRows } from './geometry.js';

const HEADER =
  '<template slot="header"><tr><th style="width: 62px; box-sizing: border-box">Id</th><th>Text</th><th>More</th></tr></template>';
const FOOTER = '<template slot="footer"><tr><td>Sum</td><td colspan="2">All</td></tr></template>';
const ROW = `<tr data-id="@{item}" style="height: @{30 + item % 3 * 10}px"><th>@{item}</th><td>@{'x'.repeat(item % 7 + 1)}</td><td>y</td></tr>`;

async function table(
  items,
  { attributes = '', style = 'height: 300px; width: 400px', extra = HEADER + FOOTER, row = ROW } = {},
) {
  const list = await mount(
    `<bind-list layout="table" aria-label="Things" ${attributes} style="${style}">${extra}<template slot="item">${row}</template></bind-list>`,
    { items },
  );
  await frames();
  return list;
}

const headerOf = (list) => list.querySelector('tr[slot=header]');
const columns = (row) => [...row.children].map((cell) => Math.round(cell.getBoundingClientRect().left));
const edge = (element, side = 'top') => Math.round(element.getBoundingClientRect()[side]) + 0;

describe('a table', () => {
  for (const [name, style] of [
    ['its box', undefined],
    ['the page', 'width: 400px'],
  ]) {
    it(`lines its columns up and keeps its header through a million rows, in ${name}`, async () => {
      const list = await table(new ObservableList(range(1_000_000)), { style });
      const scroller = style ? document.scrollingElement : list;
      const expected = columns(headerOf(list));
      expect(headerOf(list).firstChild.offsetWidth).to.equal(62);
      // Millions of pixels down, Firefox itself scrolls a page by a few pixels more or less than it is asked to.
      const index = style ? 77_777 : 777_777;
      await list.scrollToIndex(index);
      expect(edge(rowOf(list, index))).to.be.closeTo(edge(headerOf(list), 'bottom'), 1);
      for (const step of [-70, -70, -70, 250, 250]) {
        const { id, top } = visibleRows(list).at(step < 0 ? 1 : -1);
        await scroll(scroller, scroller.scrollTop + step);
        expect(topOf(list, id)).to.be.closeTo(top - step, 1);
        for (const { element } of visibleRows(list)) expect(columns(element)).to.eql(expected);
        expect(edge(headerOf(list))).to.equal(style ? 0 : edge(list));
      }
      await scroll(scroller, scroller.scrollHeight);
      await rest();
      const footer = list.querySelector('tr[slot=footer]');
      expect(edge(rowOf(list, 999_999), 'bottom')).to.be.closeTo(edge(footer), 1);
      expect(edge(footer, 'bottom')).to.be.closeTo(edge(list, 'bottom'), 1);
      expect(columns(footer)).to.eql(expected.slice(0, 2));
      await scroll(scroller, 0);
      expect(edge(rowOf(list, 0))).to.equal(edge(headerOf(list), 'bottom'));
    });
  }

  it('takes the widths from its cells when it has no header, and works with collapsed borders', async () => {
    stage(
      '<style>bind-list { border-collapse: collapse } bind-list th { width: 50px } bind-list td { border: 3px solid }</style>',
    );
    const list = await table(range(1000), { extra: '' });
    const expected = columns(rowOf(list, 0));
    await list.scrollToIndex(500);
    expect(columns(rowOf(list, 501))).to.eql(expected);
    expect(expected[1] - expected[0]).to.be.within(50, 56);
    expect(topOf(list, 500)).to.be.closeTo(0, 2);
  });

  it('scrolls sideways when it is wide, past a sticky first column', async () => {
    stage(
      '<style>bind-list [slot=header] th + th { width: 500px } bind-list th:first-child { position: sticky; left: 0 }</style>',
    );
    const list = await table(range(1000));
    list.scrollLeft = 300;
    await list.scrollToIndex(500);
    const [first, second] = columns(rowOf(list, 500)).map((left) => left - edge(list, 'left'));
    expect([list.scrollLeft, first, second]).to.eql([300, 0, 62 - 300]);
    expect(columns(headerOf(list))).to.eql(columns(rowOf(list, 500)));
  });

  it('may have several rows for an item and for its header', async () => {
    const extra = '<template slot="header"><tr><th>a</th><th>b</th></tr><tr><th colspan="2">c</th></tr></template>';
    const row =
      '<tr data-id="@{item}"><td>@{item}</td><td></td></tr><template when="@{item % 2}"><tr><td colspan="2">odd</td></tr></template>';
    const list = await table(range(1000), { extra, row });
    await list.scrollToIndex(501);
    const header = list.querySelector('div[slot=header]');
    expect([edge(header), columns(header.firstChild)]).to.eql([edge(list), columns(rowOf(list, 501))]);
    expect(edge(rowOf(list, 501))).to.be.closeTo(edge(header, 'bottom'), 1);
    await expectAccessible(list);
  });

  it('tells assistive technology its rows, cells and size', async () => {
    const list = await table(range(1000));
    await list.scrollToIndex(500);
    const row = rowOf(list, 500);
    expect([list.role, list.ariaRowCount, row.role, row.ariaRowIndex]).to.eql(['table', '1002', 'row', '502']);
    expect([...headerOf(list).children, ...row.children].map(({ role }) => role).join()).to.equal(
      'columnheader,columnheader,columnheader,rowheader,cell,cell',
    );
    await expectAccessible(list);
    await Object.assign(list, { layout: 'linear' }).updateComplete;
    expect([list.role, list.ariaRowCount]).to.eql(['group', null]);
    await Object.assign(list, { layout: 'table' }).updateComplete;
    expect(list.role).to.equal('table');
  });

  it('can be selected and reordered by mouse and keys, with the focused row below the header', async () => {
    const items = new ObservableList(range(1000));
    const list = await table(items, { attributes: 'selection="multiple"' });
    await list.scrollToIndex(500);
    await click(rowOf(list, 500));
    await press('Shift+ArrowUp', 'Shift+ArrowUp');
    expect([list.role, list.selectedItems]).to.eql(['grid', [498, 499, 500]]);
    expect(edge(rowOf(list, 498))).to.be.closeTo(edge(headerOf(list), 'bottom'), 1);
    await expectAccessible(list);
    await scroll(list, 0);
    expect([document.activeElement === rowOf(list, 498), visibleRows(list).length < 12]).to.eql([true, true]);
    await Object.assign(list, { reorderable: true }).updateComplete;
    await press('Alt+Home');
    expect(items.at(0)).to.equal(498);
    await expectAccessible(list);
  });

  it('pages, with its notices across all columns', async () => {
    let answer;
    const load = ({ offset, limit }) =>
      new Promise((resolve) => (answer = () => resolve({ items: range(limit, (i) => offset + i), total: 10_000 })));
    const list = await table(new PagedList({ pageSize: 100, load }), {
      extra: `${HEADER}<template slot="loading"><p>Loading</p></template>`,
    });
    expect((await until(() => list.querySelector('p'))).offsetWidth).to.equal(list.clientWidth);
    await expectAccessible(list);
    await until(() => (answer(), rowOf(list, 3)));
    await list.scrollToIndex(5050);
    await until(() => (answer(), rowOf(list, 5050) && !list.querySelector('p')));
    expect(edge(rowOf(list, 5050))).to.be.closeTo(edge(headerOf(list), 'bottom'), 1);
  });

  it('cannot be horizontal', async () => {
    const errors = captureErrors();
    await table(range(3), { attributes: 'orientation="horizontal"' });
    expect(errors[0].message).to.contain('A table cannot be horizontal');
  });
});
