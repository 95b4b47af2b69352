/* global expect */
import { screen, waitFor } from '@testing-library/dom';
import { userEvent as user } from '@testing-library/user-event';
import { ObservableField, ObservableList, PagedList } from 'bind-elements';
import { forbidLogs, inside, mount, range, texts } from './support.js';

const logged = forbidLogs();
const rows = (first, length = 20) => range(length).map((step) => String(first + step));
const option = (name) => screen.getByRole('option', { name });
const focused = () => document.activeElement.textContent.trim();

describe('a list', () => {
  const list = (attributes, items = range(1000), row = '<p>@{item}</p>') =>
    mount(`<bind-list aria-label="Rows" ${attributes}><template>${row}</template></bind-list>`, { items });

  test('without a layout has every row, and follows its items', async () => {
    const items = new ObservableList(range(30));
    const element = await list('animated', items);
    items.removeAt(0);
    await element.updateComplete;
    expect(texts('listitem')).toEqual(rows(1, 29));
  });

  test.each(['linear', 'grid', 'staggered'])('with the layout %s has 20 rows, which a script moves', async (layout) => {
    const element = await list(`layout="${layout}"`);
    expect(texts('listitem')).toEqual(rows(0));
    await element.scrollToIndex(500, { behavior: 'smooth' });
    expect(texts('listitem')).toEqual(rows(500));
    await element.focusIndex(900);
    expect([texts('listitem'), focused()]).toEqual([rows(881), '900']);
  });

  test('that sticks to its end has its last rows', async () => {
    await list('layout="linear" stick-to-end');
    expect(texts('listitem')).toEqual(rows(980));
  });

  test.each(['', 'layout="linear"'])('loads a bounded part of an endless PagedList: %s', async (layout) => {
    let loads = 0;
    const load = async () => ({ items: rows(10 * loads++, 10), next: loads });
    await list(layout, new PagedList({ load }));
    await screen.findByText('19');
    await new Promise((resolve) => setTimeout(resolve, 100));
    expect(loads).toBeLessThan(7);
  });

  test.each(['', 'layout="linear"'])('is selected from by mouse and keys: %s', async (layout) => {
    const row = '<p><input type="checkbox" checked="@={selected}"> @{item}</p>';
    const element = await list(`${layout} selection="multiple"`, range(50), row);
    await user.click(option('1'));
    await user.click(option('3').querySelector('input'));
    await user.keyboard('{ArrowDown} {End} ');
    expect([element.selectedItems, focused()]).toEqual([[1, 3, 4, 49], '49']);
  });

  test('has the keys of a grid', async () => {
    await list('layout="grid" span-count="3" selection="extended"');
    await user.click(option('0'));
    await user.keyboard('{ArrowDown}{ArrowRight}');
    expect(screen.getByRole('option', { selected: true }).textContent).toBe('4');
  });

  test('is reordered by keys', async () => {
    const items = new ObservableList(range(3));
    await list('layout="linear" reorderable drag-group="a" selection="single"', items);
    await user.click(option('0'));
    await user.keyboard('{Alt>}{ArrowDown}{/Alt}');
    expect([...items]).toEqual([1, 0, 2]);
  });

  test('is a table that sorts, and is moved through by cell', async () => {
    const element = await mount('<bind-list layout="table" selection="multiple" cell-navigation></bind-list>');
    // happy-dom's parser keeps rows in a template only if that is filled by itself.
    const template = (slot, innerHTML) => Object.assign(document.createElement('template'), { slot, innerHTML });
    element.append(
      template('header', '<tr><th data-sort="id" data-resizable>Id</th><th>Name</th></tr>'),
      template('item', '<tr><td>@{item}</td><td>n@{item}</td></tr>'),
    );
    await Object.assign(element, { items: range(1000) }).updateComplete;
    expect(texts('row')).toHaveLength(21);
    await user.click(screen.getByRole('button', { name: 'Id' }));
    expect(element.sort).toBeTruthy();
    await user.click(screen.getByRole('gridcell', { name: '2' }));
    await user.keyboard('{ArrowDown}{ArrowRight}');
    expect([element.selectedItems, focused()]).toEqual([[2], 'n3']);
  });

  test('is a tree that opens by keys', async () => {
    const items = [{ name: 'a', children: [{ name: 'b' }] }, { name: 'c' }];
    await list('layout="linear" item-children="children" item-key="name"', items, '<p>@{item.name}</p>');
    await user.tab();
    await user.keyboard('{ArrowRight}{ArrowDown}');
    expect([texts('treeitem'), focused()]).toEqual([['a', 'b', 'c'], 'b']);
  });

  test('logs a fault in a binding', async () => {
    await list('', [1], '<p>@{item.toFixed(-1)}</p>');
    expect(logged.splice(0).join()).toMatch(/item.toFixed/);
  });
});

describe('a pager', () => {
  const pager = (attributes) =>
    mount(`<bind-pager aria-label="Pages" ${attributes}><template><h2>@{item.name}</h2></template></bind-pager>`, {
      items: [...'abcd'].map((name) => ({ name })),
    });

  test('shows its current page, and turns by buttons and script', async () => {
    const element = await pager('controls loop');
    const changes = [];
    element.addEventListener('page-change', ({ index }) => changes.push(index));
    expect(texts('heading')).toEqual(['a']);
    await user.click(inside(element).getByRole('button', { name: /previous/i }));
    expect([texts('heading'), changes]).toEqual([['d'], [3]]);
    element.next();
    await element.updateComplete;
    expect(texts('heading')).toEqual(['a']);
    await Object.assign(element, { currentIndex: 2 }).updateComplete;
    expect(texts('heading')).toEqual(['c']);
  });

  test('turns by its tabs and their keys', async () => {
    const element = await pager('page-titles="name"');
    await user.click(inside(element).getByRole('tab', { name: 'c' }));
    expect(screen.getByRole('tabpanel', { name: 'c' }).textContent).toBe('c');
    await user.keyboard('{ArrowRight}');
    expect(texts('heading')).toEqual(['d']);
  });

  test('shows several pages, and plays once it is told to', async () => {
    const element = await pager('pages-per-view="2" autoplay="20"');
    expect(texts('heading')).toEqual(['a', 'b']);
    await user.click(inside(element).getByRole('button'));
    await waitFor(() => expect(element.currentIndex).toBeGreaterThan(0), { interval: 5 });
  });
});

describe('a spinner', () => {
  async function spinner(attributes, items = ['Fig', 'Pear', 'Plum']) {
    const html = `<form><label for="s">Fruit</label><bind-spinner id="s" ${attributes}></bind-spinner></form><p>out</p>`;
    const element = await mount(html, { items });
    const events = [];
    for (const type of ['input', 'change']) element.addEventListener(type, () => events.push(type));
    return { element, events, combobox: inside(element).getByRole('combobox', { name: 'Fruit' }) };
  }

  test('is chosen from by mouse and keys, and fires its events', async () => {
    const { element, events, combobox } = await spinner('required placeholder="None"');
    expect([element.checkValidity(), element.form]).toEqual([false, document.querySelector('form')]);
    await user.click(combobox);
    expect(inside(element).getByRole('listbox')).toBeTruthy();
    await user.click(option('Pear'));
    expect([element.value, events, texts('option')]).toEqual(['Pear', ['input', 'change'], []]);
    await user.keyboard('{ArrowDown}{ArrowDown}{Enter}');
    expect([element.value, element.checkValidity()]).toEqual(['Plum', true]);
  });

  test('has 20 options at a time, and closes at a press outside', async () => {
    const { element, combobox } = await spinner('', range(500));
    await user.click(combobox);
    expect(texts('option')).toEqual(rows(0));
    await user.keyboard('{End}');
    expect(texts('option')).toEqual(rows(480));
    await user.click(screen.getByText('out'));
    expect(element.open).toBe(false);
  });

  test('is searched, and takes several choices', async () => {
    const { element, combobox } = await spinner('searchable multiple clearable');
    await user.type(combobox, 'p');
    await waitFor(() => expect(texts('option')).toEqual(['Pear', 'Plum']));
    await user.click(option('Plum'));
    await user.keyboard('{Backspace}fi{Enter}');
    expect([...element.values].sort()).toEqual(['Fig', 'Plum']);
    await user.click(inside(element).getByRole('button', { name: /Plum/ }));
    expect(element.values).toEqual(['Fig']);
  });

  test('stays closed while it is disabled', async () => {
    const { element, combobox } = await spinner('disabled');
    await user.click(combobox);
    expect(element.open).toBe(false);
  });
});

test('a view binds both ways', async () => {
  const html = '<bind-view><template><input value="@={name}"><h1>@{name}</h1></template></bind-view>';
  await mount(html, { variables: { name: new ObservableField('') } });
  await user.type(screen.getByRole('textbox'), 'Ada');
  expect(screen.getByRole('heading').textContent).toBe('Ada');
});

test('a spinner can be the whole of a row', async () => {
  const row = `<bind-spinner aria-label="@{item}" items='["Fig"]'></bind-spinner>`;
  const list = await mount(`<bind-list><template>${row}</template></bind-list>`, { items: ['Fruit'] });
  const spinner = list.querySelector('bind-spinner');
  await user.click(inside(spinner).getByRole('combobox', { name: 'Fruit' }));
  await user.click(option('Fig'));
  expect(spinner.value).toBe('Fig');
});

describe('children that a server printed', () => {
  test('are the pages of a pager', async () => {
    const pager = await mount('<bind-pager controls aria-label="Pager"><p>One</p><p>Two</p></bind-pager>');
    await user.click(inside(pager).getByRole('button', { name: /next/i }));
    await waitFor(() => expect(screen.getByRole('group', { name: /^Page \d/ }).textContent).toBe('Two'));
  });

  test('are the options of a spinner', async () => {
    const spinner = await mount(
      '<bind-spinner><select aria-label="Fruit"><option>Fig</option><option>Plum</option></select></bind-spinner>',
    );
    await user.click(inside(spinner).getByRole('combobox', { name: 'Fruit' }));
    await user.click(screen.getAllByRole('option', { name: 'Plum' }).at(-1));
    expect([spinner.querySelector('select').value, spinner.value]).toEqual(['Plum', 'Plum']);
  });
});
