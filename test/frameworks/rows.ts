// What the React and the Vue components must both do. Each framework's test file gives a `start`.
import { expect } from '@open-wc/testing';
import { ObservableList, PagedList } from 'bind-elements';
import { captureErrors, click, expectAccessible, hover, press, type, until } from '../support/index.js';
import { afterTest, frames, range, texts } from '../support/mount.js';

export const people = (count, from = 0) => range(count, (i) => ({ id: from + i, name: `P${from + i}` }));
export const heightOf = ({ id }) => 20 + ((id * 7) % 5) * 11;
export const VIRTUAL = { layout: 'linear', style: { height: '300px' } };

/** Whatever a framework logs fails the test. */
export function forbidWarnings() {
  const { error, warn } = console;
  const logged = [];
  beforeEach(() => void (console.error = console.warn = (...parts) => logged.push(parts.join(' '))));
  afterEach(() => {
    Object.assign(console, { error, warn });
    expect(logged.splice(0).join('\n')).to.equal('');
  });
}

/** The rows in view must have content, follow each other without a gap, and cover the view. */
export function expectCovered(list) {
  const view = list.getBoundingClientRect();
  const rects = [...list.querySelectorAll('p')]
    .map((row) => row.getBoundingClientRect())
    .filter(({ top, bottom }) => bottom > view.top && top < view.bottom)
    .sort((a, b) => a.top - b.top);
  expect(rects[0].top).to.be.at.most(view.top + 0.5);
  expect(rects.at(-1).bottom).to.be.at.least(view.bottom - 0.5);
  rects.slice(1).forEach(({ top }, i) => expect(top).to.be.closeTo(rects[i].bottom, 0.5));
}

/** Resolves with what `look` sees just before the next frame is drawn, after the resize observers. */
export function beforePaint(look) {
  return new Promise((resolve, reject) =>
    requestAnimationFrame(() => {
      const observer = new ResizeObserver(() => {
        observer.disconnect();
        Promise.resolve().then(look).then(resolve, reject);
      });
      observer.observe(document.documentElement);
    }),
  );
}

/** Gives what `look` sees between the two events that `print()` fires, with no microtask between them. */
export function duringPrint(look) {
  dispatchEvent(new Event('beforeprint'));
  try {
    return look();
  } finally {
    dispatchEvent(new Event('afterprint'));
  }
}

export const rowOf = (element, id) => element.querySelector(`p[data-id="${id}"]`);
export const topOf = (list, id) => rowOf(list, id).getBoundingClientRect().top - list.getBoundingClientRect().top;
const idsIn = (element) => [...element.querySelectorAll('p')].map((row) => Number(row.dataset.id));

/**
 * `start(name, props, slots)` mounts a component and gives `{ element, set, setSlots, mounted, caught, stop }`.
 * Its rows are `<p data-id data-born data-index data-selected><span>name</span><button>clicks</button></p>`. Each looks
 * its item up in a context that holds the present items, and throws for one that is `broken`. Any other slot is
 * `<b>slot</b>`.
 */
export function describeRows(start) {
  it('renders components that see the context, get events and are accessible', async () => {
    const { element } = await start('BindList', { items: people(3), 'aria-label': 'People' });
    expect(texts(element, 'span')).to.eql(['P0', 'P1', 'P2']);
    await click(rowOf(element, 1).querySelector('button'));
    await until(() => String(texts(element, 'button')) === '0,1,0');
    await expectAccessible(element);
  });

  for (const [layout, props] of Object.entries({ plain: {}, virtual: VIRTUAL })) {
    it(`keeps a component's state with its item through moves, copies and removals, in a ${layout} list`, async () => {
      const [a, b, c] = people(3);
      const { element, set, mounted } = await start('BindList', { ...props, items: [a, b, c], itemKey: 'id' });
      rowOf(element, 2).querySelector('button').click();
      await set({ items: [{ ...c, name: 'New' }, ...people(1, 7), a] });
      expect(texts(element, 'span')).to.eql(['New', 'P7', 'P0']);
      expect(texts(element, 'button')).to.eql(['1', '0', '0']);
      expect([...element.querySelectorAll('p')].map((row) => row.dataset.index)).to.eql(['0', '1', '2']);
      expect([...mounted].sort()).to.eql([0, 2, 7]);
    });
  }

  it('follows an observable list, and gives no state to an item that replaces another', async () => {
    const items = new ObservableList(people(2));
    const { element } = await start('BindList', { items });
    rowOf(element, 0).querySelector('button').click();
    items.set(0, people(1, 5)[0]);
    items.push(...people(1, 6));
    await beforePaint(() => {
      expect(texts(element, 'span')).to.eql(['P5', 'P1', 'P6']);
      expect(texts(element, 'button')).to.eql(['0', '0', '0']);
    });
  });

  it('fills recycled rows with new components, and never draws a gap, while it scrolls and jumps', async () => {
    const { element, mounted } = await start('BindList', { ...VIRTUAL, items: people(5000) });
    const boxes = new Set();
    for (const step of [...range(12, () => 170), 40_000, -250, -250, -250, -20_000]) {
      const known = idsIn(element).find((id) => topOf(element, id) >= (step > 0 ? step : 0));
      const before = known === undefined ? 0 : topOf(element, known);
      element.scrollTop += step;
      await beforePaint(() => {
        expectCovered(element);
        if (Math.abs(step) < 300) expect(topOf(element, known)).to.be.closeTo(before - step, 1);
      });
      for (const row of element.querySelectorAll('p')) {
        boxes.add(row.parentNode);
        expect(row.dataset.born).to.equal(row.dataset.id);
      }
      await frames(1);
    }
    expect([...mounted].sort()).to.eql(idsIn(element).sort());
    expect(boxes.size).to.be.below(60);
  });

  it('reuses the box of a row that the user has changed, and none of its content', async () => {
    const { element } = await start('BindList', { ...VIRTUAL, items: people(5000) });
    const first = rowOf(element, 0);
    const box = first.parentNode;
    first.append(new Image());
    first.dispatchEvent(new Event('input', { bubbles: true }));
    await element.scrollToIndex(3000);
    await until(() => rowOf(element, 3000));
    expect(box.isConnected).to.equal(true);
    expect(Number(box.querySelector('p').dataset.born)).to.be.above(2900);
    expect(element.querySelector('img')).to.equal(null);
  });

  it('measures rows with their content, so that it mounts few and lands a jump exactly', async () => {
    const { element, everMounted } = await start('BindList', { ...VIRTUAL, items: people(5000) });
    expect(everMounted.size).to.be.below(25);
    await element.scrollToIndex(3000);
    await beforePaint(() => expect(topOf(element, 3000)).to.be.closeTo(0, 1));
    expectCovered(element);
  });

  it('lands on rows that a key asks for, which are placed before the framework can render', async () => {
    const props = { ...VIRTUAL, items: people(5000), selection: 'single' };
    const { element } = await start('BindList', props);
    element.focus();
    await press('End');
    await frames(1);
    expect(topOf(element, 4999) + heightOf({ id: 4999 })).to.be.closeTo(300, 1);
    expect(rowOf(element, 4999).dataset.selected).to.equal('true');
    expectCovered(element);
  });

  it('renders no row of a removed item with the state that came after it', async () => {
    const items = people(4);
    const { element, set, caught } = await start('BindList', { items, itemKey: 'id' }, [], { strict: true });
    await set({ items: items.slice(2) });
    expect([idsIn(element), caught]).to.eql([[2, 3], []]);
    await set({ items: null });
    expect([idsIn(element), caught]).to.eql([[], []]);
  });

  it('keeps the place of a scrolled list whose items are all replaced', async () => {
    const { element, set } = await start('BindList', { items: people(50), style: VIRTUAL.style, stickToEnd: false });
    element.scrollTop = 600;
    await set({ items: people(50, 100) });
    expect(element.scrollTop).to.equal(600);
  });

  it('lets a removed row fade out with its looks, but without its component', async () => {
    const items = people(3);
    const { element, set, mounted } = await start('BindList', { items, animated: true });
    await frames();
    const fading = rowOf(element, 1).parentNode;
    await set({ items: [items[0], items[2]] });
    expect([fading.isConnected, texts(fading, 'span')]).to.eql([true, ['P1']]);
    expect([...mounted].sort()).to.eql([0, 2]);
    await until(() => !fading.isConnected);
  });

  it('passes the focus on when the row that has it is removed', async () => {
    const items = people(3);
    const { element, set } = await start('BindList', { items, selection: 'single' });
    rowOf(element, 1).querySelector('button').focus();
    await set({ items: [items[0], items[2]] });
    expect(document.activeElement.contains(rowOf(element, 2))).to.equal(true);
    expect(element.contains(document.activeElement)).to.equal(true);
  });

  it("gives a row's error to the boundary around the list", async () => {
    const errors = captureErrors();
    const items = people(500).map((item) => ({ ...item, broken: item.id === 100 }));
    const { element, caught, mounted } = await start('BindList', { ...VIRTUAL, items });
    void element.scrollToIndex(100);
    await until(() => !element.isConnected);
    await frames();
    expect([caught[0].message, mounted.size, errors]).to.eql(['Broken row', 0, []]);
  });

  it('keeps its components while the element is moved, and ends them when it is unmounted', async () => {
    const { element, mounted, stop } = await start('BindList', { ...VIRTUAL, items: people(2) });
    rowOf(element, 1).querySelector('button').click();
    const parent = element.parentNode;
    element.remove();
    await frames(1);
    parent.append(element);
    await frames();
    expect(texts(element, 'button')).to.eql(['0', '1']);
    stop();
    await until(() => mounted.size === 0);
  });

  it('renders the header, footer and empty slots, also those that come and go', async () => {
    const { element, set, setSlots } = await start('BindList', { ...VIRTUAL, items: [] }, ['header', 'empty']);
    expect(texts(element, 'b')).to.eql(['header', 'empty']);
    await set({ items: people(1) });
    rowOf(element, 0).querySelector('button').click();
    await setSlots(['footer']);
    expect([texts(element, 'b'), texts(element, 'button')]).to.eql([['footer'], ['1']]);
    expect(topOf(element, 0)).to.equal(0);
  });

  it('starts with its header in view, and its rows below that', async () => {
    const { element } = await start('BindList', { ...VIRTUAL, items: people(100) }, ['header']);
    await frames();
    expect(element.scrollTop).to.equal(0);
    expect(topOf(element, 0)).to.equal(element.querySelector('[slot=header]:not(template)').offsetHeight);
  });

  it('renders the loading, error and placeholder slots of a paged list', async () => {
    const answers = [];
    const items = new PagedList({ pageSize: 30, load: () => new Promise((...pair) => answers.push(pair)) });
    const { element } = await start('BindList', { ...VIRTUAL, items }, ['loading', 'error', 'placeholder']);
    await until(() => String(texts(element, 'b')) === 'loading');
    answers[0][1](new Error('Down'));
    await until(() => String(texts(element, 'b')) === 'error Down');
    element.querySelector('b').click();
    await until(() => answers[1]);
    answers[1][0]({ items: people(30), total: 1000 });
    await until(() => rowOf(element, 0));
    await element.scrollToIndex(500);
    await until(() => texts(element, 'b').includes('placeholder 500'));
  });

  it('sticks the rows that itemSticky names', async () => {
    const { element } = await start('BindList', {
      ...VIRTUAL,
      items: people(200),
      itemSticky: ({ id }) => id % 50 === 0,
    });
    await element.scrollToIndex(70);
    await frames();
    expect(topOf(element, 50)).to.be.closeTo(0, 1);
  });

  it('comes back to a scrollState, and takes keepSelection', async () => {
    const items = people(1000);
    const { element: first } = await start('BindList', { ...VIRTUAL, items, itemKey: 'id' });
    await first.scrollToIndex(400);
    const props = {
      ...VIRTUAL,
      items,
      itemKey: 'id',
      selection: 'single',
      keepSelection: true,
      selectedItem: items[400],
    };
    const { element, set } = await start('BindList', { ...props, scrollState: first.scrollState });
    await until(() => rowOf(element, 400));
    expect(topOf(element, 400)).to.be.closeTo(0, 1);
    await set({ items: items.slice(500) });
    expect(element.selectedItem.id).to.equal(400);
  });

  it('gives a property its default again when its prop goes', async () => {
    const { element, set } = await start('BindList', { ...VIRTUAL, items: people(100), reverse: true });
    await set({ layout: undefined, reverse: undefined });
    expect([element.reverse, idsIn(element).length]).to.eql([false, 100]);
    expect(element.hasAttribute('items')).to.equal(false);
  });

  it('reports typed events of its own, and not those that bubble out of a row', async () => {
    const seen = [];
    const { element } = await start('BindList', { items: people(2), onItemClick: ({ item }) => seen.push(item.id) });
    await click(rowOf(element, 1).querySelector('span'));
    rowOf(element, 0).dispatchEvent(new Event('item-click', { bubbles: true }));
    expect(seen).to.eql([1]);
  });

  it('renders the pages of a pager around the current one', async () => {
    const { element, set, mounted } = await start('BindPager', { items: people(20), currentIndex: 4 });
    expect(idsIn(element)).to.eql([3, 4, 5]);
    expect(rowOf(element, 4).dataset.selected).to.equal('true');
    await set({ currentIndex: 10 });
    await until(() => String([...mounted].sort((a, b) => a - b)) === '9,10,11');
  });

  it("renders a spinner's face and options, and posts its value", async () => {
    const props = { items: people(500), itemKey: 'id', value: 300, name: 'who', 'aria-label': 'Who' };
    const { element } = await start('BindSpinner', props, ['dropdown']);
    expect(idsIn(element)).to.eql([300]);
    element.focus();
    await press('ArrowDown');
    await until(() => element.open && texts(element, 'b').includes('dropdown P301'));
    await press('ArrowDown', 'Enter');
    await until(() => String(idsIn(element)) === '301' && texts(element, 'b').length === 0);
    expect(new FormData(element.form).get('who')).to.equal('301');
  });

  it('searches among options that are components, under the labels of their groups', async () => {
    const queries = [];
    const itemSticky = ({ id }) => id % 100 === 0;
    const props = { items: people(500), searchable: true, itemSticky, onSearch: ({ query }) => queries.push(query) };
    const { element } = await start('BindSpinner', props, ['dropdown']);
    element.focus();
    await type('123');
    await until(() => String(texts(element, 'b')) === 'dropdown P100,dropdown P123');
    if (CSS.highlights) expect([...CSS.highlights.get('bind-match')].map(String)).to.eql(['123']);
    await press('Enter');
    await until(() => String(idsIn(element)) === '123');
    expect(queries).to.eql(['1', '12', '123', '']);
  });

  it('keeps the face of a choice that the new results lack, with its state', async () => {
    const items = people(3);
    const props = { items, searchable: true, filter: 'none', itemKey: 'id', value: 1 };
    const { element, set } = await start('BindSpinner', props);
    const face = rowOf(element, 1);
    await set({ items: people(3, 10) });
    expect([face.isConnected, idsIn(element)]).to.eql([true, [1]]);
  });

  it('renders chips, and folds those that do not fit', async () => {
    const props = { items: people(20), itemKey: 'id', multiple: true, values: [3, 1], style: { width: '300px' } };
    const { element, set } = await start('BindSpinner', props, ['chip']);
    expect(texts(element, 'b')).to.eql(['chip P3', 'chip P1']);
    await set({ values: range(10) });
    await frames(1);
    const seen = [...element.querySelectorAll('b')].filter((chip) =>
      chip.checkVisibility({ visibilityProperty: true }),
    );
    expect(seen.length).to.be.within(1, 4);
    expect(element.shadowRoot.querySelector('[part=more]').textContent).to.equal(`+${10 - seen.length}`);
  });

  it('renders the option that adds a value, and shows values that are not among the items', async () => {
    const createItem = (name) => ({ id: 80, name });
    const props = { items: people(2), itemKey: 'id', searchable: true, creatable: true, multiple: true, values: [70] };
    const { element, set } = await start('BindSpinner', { ...props, createItem }, ['create']);
    element.focus();
    await press('n', 'e', 'w');
    expect(texts(element, '[role=option] b')).to.eql(['create new']);
    await press('Enter');
    await set({ values: [80, 90] });
    expect([element.selectedItems.map(({ name }) => name), texts(element, 'b')]).to.eql([['new', '90'], []]);
  });

  it("goes back to the value that it was given when a spinner's form is reset", async () => {
    const { element } = await start('BindSpinner', { items: people(3), itemKey: 'id', value: 1 });
    element.focus();
    await press('ArrowDown', 'End', 'Enter');
    await until(() => element.value === 2);
    element.form.reset();
    await until(() => String(idsIn(element)) === '1');
  });

  it('takes an array in the value of a multiple spinner for its values', async () => {
    const { element, set } = await start('BindSpinner', {
      value: [2, 0],
      multiple: true,
      items: people(3),
      itemKey: 'id',
    });
    expect([idsIn(element), element.value]).to.eql([
      [2, 0],
      [2, 0],
    ]);
    await set({ value: null });
    expect([idsIn(element), element.value]).to.eql([[], []]);
    await set({ value: 1 });
    expect([idsIn(element), element.value]).to.eql([[1], 1]);
  });

  it('joins the form that its form prop names', async () => {
    const other = Object.assign(
      container(() => {}),
      { id: 'other' },
    );
    const props = { items: people(2), itemKey: 'id', value: 1, name: 'who', form: 'other' };
    const { element, set } = await start('BindSpinner', props);
    expect(new FormData(other).get('who')).to.equal('1');
    await set({ form: undefined });
    expect([element.form === element.parentNode, new FormData(other).has('who')]).to.eql([true, false]);
  });

  for (const name of ['BindList', 'BindPager', 'BindSpinner']) {
    it(`makes an attribute of a prop that has the name of a getter, method or field of ${name}`, async () => {
      const names = ['labels', 'validity', 'willValidate', 'updateComplete', 'prefix', 'render', 'next', 'status'];
      const props = Object.fromEntries(names.map((each) => [each, 'text']));
      const { element, set } = await start(name, { ...props, items: people(1), selectedIndex: 0, title: 'Tip' });
      expect(names.filter((each) => element.getAttribute(each) !== 'text')).to.eql([]);
      expect([idsIn(element), element.title]).to.eql([[0], 'Tip']);
      await set(Object.fromEntries(names.map((each) => [each, undefined])));
      expect(names.filter((each) => element.hasAttribute(each))).to.eql([]);
    });
  }

  it('has all its rows while a script prints, and then goes back to its place', async () => {
    const { element } = await start('BindList', { ...VIRTUAL, items: people(200) });
    await element.scrollToIndex(100);
    expect(duringPrint(() => texts(element, 'span'))).to.eql(range(200, (id) => `P${id}`));
    await frames();
    expect(idsIn(element).length).to.be.below(60);
    expect(topOf(element, 100)).to.be.closeTo(0, 1);
    expectCovered(element);
  });

  it('plays on while a pager is given copies of its items in every frame', async () => {
    const props = { items: people(3), itemKey: 'id', autoplay: 300, style: { marginTop: '200px', width: '100px' } };
    await hover({ x: 500, y: 5 });
    const { element, set } = await start('BindPager', props);
    await until(async () => (await set({ items: people(3) }), element.currentIndex > 0));
  });

  it('refuses itemSticky beside itemBinding, and items that are no list', async () => {
    const { caught } = await start('BindList', { items: [], itemSticky: () => true, itemBinding: () => {} });
    expect(caught[0].message).to.equal('BindList takes itemSticky or itemBinding, but not both');
    expect((await start('BindList', { items: 5 })).caught[0].message).to.match(/a list, an array/);
  });
}

/** A form in the page, for one test's application. */
export function container(stop) {
  const form = document.body.appendChild(document.createElement('form'));
  afterTest(() => {
    stop();
    form.remove();
  });
  return form;
}
