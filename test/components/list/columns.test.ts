import { expect } from '@open-wc/testing';
import { compareBy, ObservableField, ObservableList } from 'bind-elements';
import {
  accessibleNodes,
  captureErrors,
  click,
  doubleClick,
  drag,
  expectAccessible,
  offset,
  press,
  skipUnless,
  swipe,
  until,
} from '../../support/index.js';
import { captureWarnings, frames, mount, range, record, show, texts } from '../../support/mount.js';

const HEADER = `<tr><th data-sort="id" data-resizable style="width: 100px; box-sizing: border-box">Id</th>
  <th data-sort="name" data-resizable>Name</th><th data-resizable>Note</th></tr>`;
const ROW = '<template slot="item"><tr><td>@{item.id}</td><td>@{item.name}</td><td>x</td></tr></template>';
const BOX = 'height: 200px; width: 400px; scrollbar-width: none';
const things = (count) => range(count).map((id) => ({ id, name: `n${count - id}` }));

async function table({ header = HEADER, attributes = '', style = BOX, ...properties }: any = {}) {
  const list = await mount(
    `<bind-list layout="table" item-key="id" aria-label="Things" ${attributes} style="${style}">
      <template slot="header">${header}</template>${ROW}</bind-list>`,
    { items: things(3), ...properties },
  );
  await frames();
  return list;
}

async function boundTable(header, variables, style = BOX) {
  const { $ } = show(
    `<bind-list layout="table" item-key="id" items="@{items}" sort="@={sort}" column-widths="@={widths}" style="${style}">
      <template slot="header">${header}</template>${ROW}</bind-list>`,
    { items: things(3), sort: new ObservableField(null), widths: new ObservableField(null), ...variables },
  );
  await frames();
  return $('bind-list');
}

const headings = (list): any[] => [...list.querySelectorAll('th')];
const handles = (list): any[] => [...list.querySelectorAll('[role=separator]')];
const sorts = (list) => headings(list).map((cell) => cell.ariaSort);
const widths = (list) => [...list.querySelector('td').parentNode.children].map((cell) => cell.offsetWidth);
const resize = (handle, dx, options?) => drag(handle, offset(handle, dx, 0), { steps: 3, ...options });

function pressHeading(list, index) {
  headings(list)[index].querySelector('button').focus({ preventScroll: true });
  return press('Enter');
}

describe('a heading with data-sort', () => {
  it('sorts ascending, descending and ascending again, by mouse and keys', async () => {
    const list = await table();
    const seen = record(list, 'sort-change', () => list.sort);
    await click(headings(list)[1]);
    expect(sorts(list)).to.eql([null, 'ascending', null]);
    headings(list)[1].querySelector('button').focus();
    await press('Enter');
    expect(sorts(list)).to.eql([null, 'descending', null]);
    await press('Space', 'Shift+Tab', 'Shift+Tab', 'Enter');
    expect(seen.map(({ by, descending }) => `${by} ${descending}`)).to.eql([
      'name false',
      'name true',
      'name false',
      'id false',
    ]);
  });

  it('names a sort of another shape', async () => {
    const errors = captureErrors();
    await table({ attributes: 'sort="name"' });
    expect(errors.map(({ message }) => message.split(' in ')[0])).to.eql([
      'Expected { by, descending } or null, but got "name"',
    ]);
  });

  it('is a named button in a column header of the same name', async function () {
    skipUnless(this, 'a11y-tree');
    const list = await table({ attributes: `sort='{"by":"id","descending":true}'` });
    const names = async (role) => (await accessibleNodes(role)).map(({ name }) => name);
    expect(await names('columnheader')).to.eql(['Id', 'Name', 'Note']);
    expect(await names('button')).to.eql(['Id', 'Name']);
    expect(await names('separator')).to.eql(['Resize Id', 'Resize Name', 'Resize Note']);
    expect((await accessibleNodes('separator')).map(({ value }) => value)).to.eql([100, 150, 150]);
    expect(sorts(list)).to.eql(['descending', null, null]);
    await expectAccessible(list);
    list.strings = { resize: (label) => `Breite von ${label}` };
    await list.updateComplete;
    expect((await names('separator'))[0]).to.equal('Breite von Id');
  });

  it('follows bound text, and cells that come and go', async () => {
    const [label, more] = [new ObservableField(''), new ObservableField(false)];
    const header = `<tr><th data-sort="id">@{label}</th><template when="@{more}"><th data-sort="name">Name</th></template></tr>`;
    const list = await boundTable(header, { label, more });
    const names = () => [...list.querySelectorAll('button')].map((button) => button.ariaLabel);
    for (const text of ['Id', 'Number']) {
      label.set(text);
      more.set(text === 'Id');
      await frames();
      expect(names()).to.eql(text === 'Id' ? ['Id', 'Name'] : ['Number']);
      expect(texts(list, 'th')).to.eql(names());
    }
  });

  for (const style of [BOX, 'width: 400px']) {
    it(`shows the first rows of the user's sort, and not of the program's, with ${style}`, async () => {
      const sort = new ObservableField<any>(null);
      const items = new ObservableList(things(1000)).sorted(compareBy(sort));
      const list = await boundTable(HEADER, { sort, items }, style);
      const scroller = style === BOX ? list : document.scrollingElement;
      await list.scrollToIndex(300);
      await pressHeading(list, 1);
      await until(() => scroller.scrollTop < 30 && texts(list, 'td')[1] === 'n1');
      await click(headings(list)[1]);
      await frames(4);
      expect(texts(list, 'td')[1]).to.equal('n1000');
      await list.scrollToIndex(300);
      sort.set({ by: 'id', descending: true });
      await frames(4);
      expect(scroller.scrollTop).to.be.above(1000);
    });
  }

  it('shows the first rows of items that come later, until the user scrolls', async () => {
    const list = await table({ items: things(1000) });
    await list.scrollToIndex(300);
    await pressHeading(list, 1);
    await frames(4);
    list.items = [...list.items.slice(500), ...list.items.slice(0, 500)];
    await frames(4);
    expect([list.scrollTop, texts(list, 'td')[0]]).to.eql([0, '500']);
    list.scrollTop = 3000;
    await frames(4);
    list.items = list.items.slice(1);
    await frames(4);
    expect(list.scrollTop).to.be.above(2000);
  });

  it('leaves a header alone that the page sorts, until the list has a sort', async () => {
    const header = `<tr><th data-sort="id"><button>Id</button></th><th data-sort="name">Name <input type="checkbox"></th></tr>`;
    const list = await table({ header });
    const seen = record(list, 'sort-change', () => list.sort.by);
    await click(list.querySelector('button'));
    expect([seen, sorts(list), list.querySelectorAll('button').length]).to.eql([[], [null, null], 1]);
    list.sort = null;
    await frames();
    await click(list.querySelector('button'));
    await click(list.querySelector('input'));
    expect([seen, sorts(list), list.querySelectorAll('button').length]).to.eql([['id'], ['ascending', null], 2]);
    expect(list.querySelector('input').checked).to.equal(true);
  });
});

describe('a heading with data-resizable', () => {
  for (const [dir, sign] of Object.entries({ ltr: 1, rtl: -1 })) {
    it(`resizes its column alone by mouse and keys, and never sorts, in ${dir}`, async () => {
      const list = await table({ attributes: `dir="${dir}"` });
      const seen = record(list, 'column-resize', () => list.columnWidths);
      await resize(handles(list)[1], -40 * sign);
      expect(widths(list)).to.eql([100, 110, 150]);
      await resize(handles(list)[0], 90 * sign);
      expect([widths(list), list.scrollWidth]).to.eql([[190, 110, 150], 450]);
      handles(list)[2].click();
      await press(sign > 0 ? 'ArrowRight' : 'ArrowLeft');
      expect(seen).to.eql([{ name: 110 }, { name: 110, id: 190 }, { name: 110, id: 190, '3/3': 160 }]);
      await press('Home', sign > 0 ? 'ArrowLeft' : 'ArrowRight');
      await until(() => handles(list)[2].ariaValueNow === '40');
      await press('Delete');
      await doubleClick(handles(list)[0]);
      expect([widths(list), list.sort]).to.eql([[100, 110, 150], undefined]);
    });
  }

  it('follows a finger', async function () {
    skipUnless(this, 'touch');
    const list = await table();
    await swipe(handles(list)[0], offset(handles(list)[0], 60, 0));
    expect([widths(list), list.sort]).to.eql([[160, 150, 150], undefined]);
  });

  it('takes a drag back on Escape', async () => {
    const list = await table();
    const seen = record(list, 'column-resize');
    const beforeRelease = async () => {
      expect(widths(list)).to.eql([40, 150, 150]);
      await press('Escape');
    };
    await resize(handles(list)[0], -80, { beforeRelease });
    expect([widths(list), seen, list.sort]).to.eql([[100, 150, 150], [], undefined]);
  });

  it('reads a stored value, binds both ways, and is reset by null', async () => {
    const stored = new ObservableField(JSON.parse('{"name":220,"3/3":60}'));
    const list = await boundTable(HEADER, { widths: stored });
    expect(widths(list)).to.eql([100, 220, 60]);
    await resize(handles(list)[0], 20);
    expect(JSON.stringify(stored.get())).to.equal('{"name":220,"3/3":60,"id":120}');
    stored.set(null);
    await frames();
    expect(widths(list)).to.eql([100, 150, 150]);
  });

  for (const columnWidths of [{ gone: 90, '3/4': 90 }, { id: '90' }, [90, 90, 90], 'wide']) {
    it(`ignores ${JSON.stringify(columnWidths)} with one warning`, async () => {
      const warnings = captureWarnings();
      const list = await table({ columnWidths });
      await click(headings(list)[0]);
      expect([widths(list), warnings.length]).to.eql([[100, 150, 150], 1]);
    });
  }

  it('lets the other columns follow the list, and keeps the sideways scroll meanwhile', async () => {
    const list = await table({ columnWidths: { id: 500 } });
    list.scrollLeft = 200;
    list.style.width = '500px';
    await until(() => widths(list)[1] === 200);
    expect([widths(list), list.scrollLeft]).to.eql([[500, 200, 200], 200]);
  });

  it('takes the widths of a <colgroup> as its start', async () => {
    const header = `<colgroup><col style="width: 60px"><col style="width: 140px"><col></colgroup><thead>${HEADER}</thead>`;
    const list = await table({ header });
    await resize(handles(list)[1], 30);
    expect(widths(list)).to.eql([60, 170, 200]);
  });

  it('works in two rows with spans', async () => {
    const header = `<tr><th rowspan="2" data-resizable="a">A</th><th colspan="2" data-resizable="bc">BC</th></tr>
      <tr><th data-resizable="b">B</th><th>C</th></tr>`;
    const list = await table({ header, style: `${BOX}; width: 300px` });
    expect(handles(list).length).to.equal(2);
    await resize(handles(list)[1], 30);
    expect([widths(list), list.columnWidths]).to.eql([[100, 130, 100], { b: 130 }]);
  });
});
