import { expect } from '@open-wc/testing';
import { computed, observable, ObservableField, ObservableList } from 'bind-elements';
import * as components from 'bind-elements/react';
import {
  Activity,
  Component,
  createContext,
  createElement as h,
  createRef,
  startTransition,
  StrictMode,
  Suspense,
  use,
  useContext,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  ViewTransition,
} from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { Controller, useForm } from 'react-hook-form';
import { click, expectAccessible, press, type, until } from '../support/index.js';
import { captureWarnings, frames, record, texts } from '../support/mount.js';
import {
  beforePaint,
  container,
  describeRows,
  duringPrint,
  expectCovered,
  forbidWarnings,
  heightOf,
  people,
  rowOf,
  VIRTUAL,
} from './rows.js';

const { BindList, BindPager, BindSpinner, useObservable } = components as any;
const World = createContext(null);

function Row({ item, index, selected }) {
  const { mounted, everMounted, find } = useContext(World);
  const [born] = useState(item.id);
  const [clicks, setClicks] = useState(0);
  useLayoutEffect(() => {
    mounted.add(born);
    everMounted.add(born);
    return () => void mounted.delete(born);
  }, []);
  if (item.broken) throw new Error('Broken row');
  const data = { 'data-id': item.id, 'data-born': born, 'data-index': index, 'data-selected': selected };
  return h(
    'p',
    { ...data, style: { margin: 0, height: heightOf(item) } },
    h('span', null, find(item).name),
    h('button', { type: 'button', onClick: () => setClicks(clicks + 1) }, clicks),
  );
}

class Boundary extends Component<any> {
  state = { failed: false };
  static getDerivedStateFromError = () => ({ failed: true });
  render = () => (this.state.failed ? null : this.props.children);
}

const SLOTS = {
  header: { renderHeader: () => h('b', null, 'header') },
  footer: { renderFooter: () => h('b', null, 'footer') },
  empty: { renderEmpty: () => h('b', null, 'empty') },
  loading: { renderLoading: () => h('b', null, 'loading') },
  error: { renderError: (error, retry) => h('b', { onClick: retry }, `error ${error.message}`) },
  placeholder: { renderPlaceholder: (index) => h('b', null, `placeholder ${index}`) },
  dropdown: { renderDropdown: (item) => h('b', null, `dropdown ${item.name}`) },
  create: { renderCreate: (query) => h('b', null, `create ${query}`) },
  chip: { renderChip: (item) => h('b', null, `chip ${item.name}`) },
};

/** Renders in StrictMode, and waits until the first frame is about to be drawn. */
async function show(content) {
  const caught = [];
  const form = container(() => root.unmount());
  const root = createRoot(form, { onCaughtError: (error) => caught.push(error) });
  const render = (next) => {
    flushSync(() => root.render(h(StrictMode, null, h(Boundary, null, next))));
    return beforePaint(() => {});
  };
  await render(content);
  return { form, element: form.querySelector('bind-list, bind-pager, bind-spinner') as any, render, caught, root };
}

async function start(name, props, slots = [], { strict = false } = {}) {
  const world = { mounted: new Set(), everMounted: new Set() };
  const app = () => {
    const { items } = props;
    const find = (item) => (strict ? items.find(({ id }) => id === item.id) : item);
    const renderItem = (item, index, selected) => h(Row, { item, index, selected });
    const own = Object.assign({ renderItem }, ...slots.map((slot) => SLOTS[slot]), props);
    return h(World, { value: { ...world, find } }, h(components[name], own));
  };
  const { element, render, caught, root } = await show(app());
  return {
    ...world,
    element,
    caught,
    set: (patch) => ((props = { ...props, ...patch }), render(app())),
    setSlots: (next) => ((slots = next), render(app())),
    stop: () => root.unmount(),
  };
}

const line = (item) => h('p', { 'data-id': item.id, style: { margin: 0, height: heightOf(item) } }, item.name);

describe('bind-elements/react', () => {
  forbidWarnings();
  describeRows(start);

  it('gives the element as the ref, with its props, and other props to the tag', async () => {
    const ref = createRef<any>();
    const seen = [];
    const items = people(1);
    function App() {
      useLayoutEffect(() => void seen.push(ref.current.items), []);
      const onKeyDown = ({ key }) => seen.push(key);
      return h(BindList, { ref, items, className: 'wide', id: 'all', onKeyDown, renderItem: () => h('input') });
    }
    const { element } = await show(h(App));
    element.querySelector('input').focus();
    await press('x');
    expect(ref.current === element).to.equal(true);
    expect([element.className, element.id, seen[0], seen.at(-1)]).to.eql(['wide', 'all', items, 'x']);
  });

  it('keeps the caret of a controlled input whose value goes through the items', async () => {
    function App() {
      const [items, setItems] = useState(people(2));
      const rename = (id, name) => setItems(items.map((item) => (item.id === id ? { id, name } : item)));
      const renderItem = ({ id, name }) => h('input', { value: name, onChange: (e) => rename(id, e.target.value) });
      return h(BindList, { items, itemKey: (item) => item.id, renderItem });
    }
    const input = (await show(h(App))).element.querySelector('input');
    input.focus();
    input.setSelectionRange(1, 1);
    await type('abc');
    expect([input.value, input.selectionStart]).to.eql(['Pabc0', 4]);
  });

  it('fills the rows before the frame, without a warning, when an effect makes the element update', async () => {
    const items = people(1000);
    function App({ end }) {
      const ref = useRef<any>(null);
      useEffect(() => {
        if (!end) return;
        ref.current.focus();
        document.activeElement.dispatchEvent(new KeyboardEvent('keydown', { key: 'End', bubbles: true }));
      }, [end]);
      return h(BindList, { ...VIRTUAL, ref, items, selection: 'single', renderItem: line });
    }
    const { element, render } = await show(h(App));
    await render(h(App, { end: true }));
    expect(!!rowOf(element, 999)).to.equal(true);
    expectCovered(element);
  });

  it('renders only the new rows while it scrolls, and not the application', async () => {
    const rendered = [];
    const renderItem = (item) => (rendered.push(item.id), line(item));
    const App = () => (rendered.push('app'), h(BindList, { ...VIRTUAL, items: people(1000), renderItem }));
    const { element } = await show(h(App));
    const old = new Set([
      'app',
      ...people(1000)
        .map(({ id }) => id)
        .filter((id) => rowOf(element, id)),
    ]);
    rendered.length = 0;
    element.scrollTop = 250;
    await frames();
    expect(rendered.length).to.be.above(0);
    expect(rendered.filter((id) => old.has(id))).to.eql([]);
  });

  it('shows the placeholder for a row that suspends, and hides nothing else', async () => {
    let arrive;
    const data = new Promise((resolve) => (arrive = resolve));
    const Late = ({ item }) => (item.id % 2 && use(data), line(item));
    const props = { ...VIRTUAL, ...SLOTS.placeholder, items: people(1000), renderItem: (item) => h(Late, { item }) };
    const { form, element } = await show(h(Suspense, { fallback: 'Wait' }, h(BindList, props)));
    expect(form.innerText).to.match(/^P0\s+placeholder 1\s+P2/);
    arrive();
    await until(() => !element.querySelector('b'));
    await frames();
    expectCovered(element);
  });

  it('keeps its rows while Activity hides it, and shows the items that came meanwhile', async () => {
    const app = (mode, items) => h(Activity, { mode }, h(BindList, { ...VIRTUAL, items, renderItem: line }));
    const items = people(100);
    const { element, render } = await show(app('visible', items));
    const kept = rowOf(element, 1);
    await render(app('hidden', items));
    await render(app('hidden', items.slice(1)));
    await render(app('visible', items.slice(1)));
    await frames();
    expect([kept.isConnected, texts(element)[0]]).to.eql([true, 'P1']);
    expectCovered(element);
  });

  it('renders the cells of a table, which are accessible', async () => {
    const cells = (tag, ...contents) => contents.map((content, key) => h(tag, { key }, content));
    const renderers = {
      renderHeader: () => cells('th', 'Id', 'Name'),
      renderItem: (item) => cells('td', item.id, item.name),
    };
    const props = { ...VIRTUAL, ...renderers, layout: 'table', selection: 'single', 'aria-label': 'People' };
    const { element } = await show(h(BindList, { ...props, items: people(1000) }));
    element.focus();
    await press('End');
    await frames();
    const [head, cell] = ['th:last-child', '[aria-selected=true] td:last-child'].map((each) =>
      element.querySelector(each),
    );
    expect([cell.textContent, cell.role, head.role]).to.eql(['P999', 'gridcell', 'columnheader']);
    expect(cell.getBoundingClientRect().left).to.equal(head.getBoundingClientRect().left);
    await expectAccessible(element);
  });

  it('renders a list inside a row', async () => {
    const renderItem = ({ id }) => h(BindList, { items: people(3, id * 3), renderItem: line });
    const { element } = await show(h(BindList, { ...VIRTUAL, items: people(300), renderItem }));
    expectCovered(element);
    element.scrollTop = 5000;
    await beforePaint(() => expectCovered(element));
  });

  it('holds a choice to its prop, so that a handler can refuse one', async () => {
    const items = people(3);
    const asked = [];
    function App() {
      const [value, setValue] = useState(0);
      const onValueChange = (next) => (asked.push(next), next === 1 || setValue(next));
      return h(BindSpinner, { items, itemKey: 'id', itemLabel: 'name', value, onValueChange });
    }
    const { element } = await show(h(App));
    element.focus();
    await press('ArrowDown', 'ArrowDown', 'Enter');
    await until(() => asked.length === 1 && element.value === 0);
    await press('ArrowDown', 'End', 'Enter');
    await frames();
    expect([asked, element.value]).to.eql([[1, 2], 2]);
  });

  it('controls the values and the query of a tag picker that searches remotely', async () => {
    let state;
    function App() {
      const [values, onValuesChange] = useState([]);
      const [query, onQueryChange] = useState('');
      state = `${values} ${query}`;
      const onSearch = (event) => event.respondWith(Promise.resolve(people(1, Number(event.query))));
      const modes = { multiple: true, searchable: true, filter: 'none', itemKey: 'id', renderItem: line };
      return h(BindSpinner, { ...modes, values, onValuesChange, query, onQueryChange, onSearch });
    }
    const { element } = await show(h(App));
    element.focus();
    await type('25');
    await until(() => rowOf(element, 25));
    await press('Enter');
    await until(() => state === '25 25');
    await press('End');
    await type('0');
    await until(() => String(texts(element)) === 'P25,P250');
  });

  it('takes a choice without a handler as the first one only', async () => {
    const app = () => h(BindList, { items, selection: 'multiple', selectedItems: [items[0]], renderItem: line });
    const items = people(3);
    const { element, render } = await show(app());
    await click(rowOf(element, 2));
    await render(app());
    expect(element.selectedItems).to.eql([items[0], items[2]]);
  });

  it('tells of changes that the element comes to by itself, and of a reordered array', async () => {
    const seen = [];
    const items = people(3);
    const pager = (items) =>
      h(BindPager, { items, renderItem: line, currentIndex: 1, onCurrentIndexChange: (i) => seen.push(i) });
    const { render } = await show(pager(items));
    await render(pager([...people(1, 9), ...items]));
    expect(seen).to.eql([2]);

    function App() {
      const [own, setOwn] = useState(items);
      seen[0] = own.map(({ id }) => id);
      return h(BindList, { items: own, reorderable: true, onItemsChange: setOwn, renderItem: line });
    }
    const { element } = await show(h(App));
    element.focus();
    await press('Alt+ArrowDown');
    await until(() => String(seen[0]) === '1,0,2');
    expect(texts(element)).to.eql(['P1', 'P0', 'P2']);
  });

  for (const [Tag, name, modes] of [
    [BindList, 'SelectedItems', { selection: 'multiple' }],
    [BindSpinner, 'SelectedItem', {}],
    [BindPager, 'CurrentItem', {}],
  ]) {
    it(`comes to rest when on${name}Change renders new copies of the items`, async () => {
      const prop = name[0].toLowerCase() + name.slice(1);
      const told = [];
      function App() {
        const [chosen, choose] = useState(name.endsWith('s') ? people(1, 1) : people(2)[1]);
        const onChange = (next) => told.push(next) < 20 && choose(next);
        const choice = { [prop]: chosen, [`on${name}Change`]: onChange };
        return h(Tag, { ...modes, ...choice, items: people(3), itemKey: ({ id }) => id, renderItem: line });
      }
      const { element, render } = await show(h(App));
      await render(h(App));
      if (Tag === BindPager) element.next();
      else await click(Tag === BindList ? rowOf(element, 2) : element);
      if (Tag === BindSpinner) await press('End', 'Enter');
      await until(() => told.length > 0);
      await frames(4);
      expect(told.map((chosen) => [chosen].flat().at(-1).id)).to.eql([2]);
    });
  }

  for (const isControlled of [true, false]) {
    it(`warns, and still turns, when a pager's items are new in each render and have no key: ${isControlled}`, async () => {
      const warnings = captureWarnings();
      const told = [];
      function App() {
        const [current, setCurrent] = useState();
        // The limit keeps a failure from freezing the runner.
        const onCurrentItemChange = (item) => told.push(item) < 1000 && setCurrent(item);
        const currentItem = isControlled ? current : undefined;
        return h(BindPager, { items: people(3), currentItem, onCurrentItemChange, renderItem: line });
      }
      const { element } = await show(h(App));
      element.next();
      await frames(4);
      expect(told.length).to.be.below(100);
      expect([element.currentIndex, told.at(-1).id]).to.eql([1, 1]);
      expect(warnings).to.have.length(1);
      expect(warnings[0]).to.match(/^BindPager .* itemKey/);
    });
  }

  it('keeps a controlled value through a form reset, and has it again when its item comes back', async () => {
    const app = (items) => h(BindSpinner, { items, value: 'b', onChange: () => {} });
    const { form, element, render } = await show(app(['a', 'b']));
    form.reset();
    await render(app(['a', 'b']));
    expect(element.value).to.equal('b');
    await render(app(['a']));
    await render(app(['a', 'b']));
    expect(element.selectedIndex).to.equal(1);
  });

  for (const [multiple, preset] of [
    [false, 'b'],
    [false, undefined],
    [true, ['b']],
    [true, undefined],
    [true, null],
    [true, ''],
  ] as any) {
    it(`is a field of react-hook-form, ${multiple ? 'multiple' : 'single'}, from ${JSON.stringify(preset)}`, async () => {
      let hook;
      function App({ items }) {
        hook = useForm({ defaultValues: { tag: preset } });
        const render = ({ field }) =>
          h(BindSpinner, { ...field, multiple, items, renderItem: (item) => h('p', null, item) });
        return h(Controller, { name: 'tag', control: hook.control, render });
      }
      const { form, element, render } = await show(h(App));
      await render(h(App, { items: ['a', 'b', 'c'] }));
      const expectChoice = async (keys) => {
        await until(() => String(texts(element)) === String(keys));
        expect([new FormData(form).getAll('tag'), [hook.getValues('tag') || []].flat()]).to.eql([keys, keys]);
      };
      const first = preset ? ['b'] : [];
      await expectChoice(first);
      for (let round = 0; round < 2; round++) {
        element.focus();
        await press('ArrowDown', 'End', 'Enter');
        if (multiple) await press('Home', 'Enter', 'Escape');
        await expectChoice(multiple ? [...first, 'c', 'a'] : ['c']);
        hook.reset();
        await expectChoice(first);
      }
      hook.setValue('tag', multiple ? ['c', 'b'] : 'a');
      await expectChoice(multiple ? ['c', 'b'] : ['a']);
    });
  }

  for (const multiple of [false, true]) {
    it(`starts at its defaultValue, and goes back to that only in a form reset: ${multiple}`, async () => {
      const app = (key) => {
        const defaultValue = multiple ? [key] : key;
        return h(BindSpinner, { items: ['a', 'b', 'c'], multiple, defaultValue, onChange: () => {} });
      };
      const { form, element, render } = await show(app('b'));
      expect(element.selectedItems).to.eql(['b']);
      element.focus();
      await press('ArrowDown', 'End', 'Enter');
      await render(app('a'));
      expect(element.selectedItems).to.eql(multiple ? ['b', 'c'] : ['c']);
      form.reset();
      expect([element.selectedItems, element.hasAttribute('defaultValue')]).to.eql([['a'], false]);
    });
  }

  it('leaves the choice to the user while the value of a multiple spinner is undefined', async () => {
    const props = { items: ['a', 'b'], multiple: true, value: undefined, onChange: () => {} };
    const { element, render } = await show(h(BindSpinner, props));
    element.focus();
    await press('ArrowDown', 'End', 'Enter');
    await render(h(BindSpinner, props));
    expect(element.values).to.eql(['b']);
  });

  it('can give the plain tags a form, an array before multiple, and the name of any other getter', async () => {
    const app = (form) => [
      h('bind-spinner', {
        key: 0,
        form,
        name: 'tag',
        items: ['a', 'b'],
        value: ['b', 'a'],
        multiple: true,
        labels: 'x',
      }),
      h('bind-view', { key: 1, refs: 'x' }),
    ];
    const other = Object.assign(
      container(() => {}),
      { id: 'other' },
    );
    const { form, element, render, caught } = await show(app('other'));
    expect([caught, new FormData(other).getAll('tag'), element.labels.length]).to.eql([[], ['b', 'a'], 0]);
    await render(app(undefined));
    expect(element.form === form).to.equal(true);
  });

  it("prints all rows, and the components in them, from a button's onClick", async () => {
    let printed;
    const renderItem = ({ id }) => h(BindSpinner, { items: people(1, id), selectedIndex: 0, renderItem: line });
    const { form, element } = await show([
      h('button', { key: 0, type: 'button', onClick: () => (printed = duringPrint(() => texts(element))) }, 'Print'),
      h(BindList, { key: 1, ...VIRTUAL, items: people(40), renderItem }),
    ]);
    await click(form.querySelector('button'));
    expect(printed).to.eql(people(40).map(({ name }) => name));
  });

  describe('in a view transition', () => {
    const items = people(100);
    const list = (items) => h(BindList, { ...VIRTUAL, items, renderItem: line });
    const spinner = (value) => h(BindSpinner, { items, itemKey: 'id', value, renderItem: line });
    const pager = h(BindPager, { items, currentIndex: 50, renderItem: line });
    const live = new ObservableList(items);
    function Feed() {
      useLayoutEffect(() => void (live.at(0).id === 0 && live.replaceAll(items.slice(50))), []);
      return null;
    }
    const liveList = list(live);

    /** Runs `action`, and gives the transition that it starts. */
    async function transitionOf(action) {
      let transition;
      document.startViewTransition = (options) =>
        (transition = Document.prototype.startViewTransition.call(document, options));
      action();
      await until(() => transition);
      delete (document as any).startViewTransition;
      return transition;
    }

    for (const [name, before, after] of [
      ['a list that enters', null, list(items.slice(50))],
      ['a list that gets new items', list(items), list(items.slice(50))],
      ['a list that an effect changes', h('div', null, liveList), h('div', null, liveList, h(Feed))],
      ['a spinner that enters', null, spinner(50)],
      ['a spinner that gets a value', spinner(1), spinner(50)],
      ['a pager that enters', null, pager],
    ] as any) {
      it(`lets React's run, and has its rows for it: ${name}`, async () => {
        let turn;
        function App() {
          const [isAfter, setAfter] = useState(false);
          turn = () => startTransition(() => setAfter(true));
          return h(ViewTransition, null, h('main', null, h('h1', null, String(isAfter)), isAfter ? after : before));
        }
        const { form } = await show(h(App));
        const transition = await transitionOf(turn);
        await transition.ready;
        await beforePaint(() => {
          expect(!!rowOf(form, 50)).to.equal(true);
          if (name.includes('list')) expectCovered(form.querySelector('bind-list'));
        });
        transition.skipTransition();
        await transition.finished;
      });
    }

    for (const [name, before] of Object.entries({ enter: null, change: list(items) })) {
      it(`has rows that ${name} ready for one that the page starts`, async () => {
        const { root } = await show(before);
        const renderItem = (item) => h('div', { style: { viewTransitionName: `row${item.id}` } }, line(item));
        const after = h(BindList, { ...VIRTUAL, items: items.slice(50), renderItem });
        const transition = document.startViewTransition(() =>
          flushSync(() => root.render(h(StrictMode, null, h(Boundary, null, after)))),
        );
        await transition.ready;
        const animated = document.getAnimations().map(({ effect }: any) => effect.pseudoElement);
        transition.skipTransition();
        await transition.finished;
        expect(animated).to.include('::view-transition-new(row50)');
      });
    }
  });

  it("does not take an onChange for the inputs in a list's rows as control of its selection", async () => {
    const items = people(3);
    const props = { items, selection: 'single', selectedItem: items[0], onChange: () => {}, renderItem: line };
    const { element } = await show(h(BindList, props));
    await click(rowOf(element, 2));
    expect(element.selectedItem).to.equal(items[2]);
  });

  it('takes a click on a node that the click replaces, in a list and in a spinner', async () => {
    function Star() {
      const [on, setOn] = useState(false);
      return h('div', { onClick: () => setOn(true) }, on ? h('b', null, 'on') : h('i', null, 'off'));
    }
    for (const Tag of [BindList, BindSpinner]) {
      const modes = Tag === BindList && { selection: 'single' };
      const { element } = await show(h(Tag, { ...modes, items: ['a', 'b'], renderItem: () => h(Star) }));
      if (Tag === BindSpinner) await click(element);
      await until(() => element.querySelectorAll('i').length === 2);
      await click(element.querySelectorAll('i')[1]);
      expect(element.selectedItem).to.equal('b');
    }
  });

  it('gives no click to the item that takes over the box of one which the click removed', async () => {
    const clicked = [];
    function App() {
      const [items, setItems] = useState(people(100));
      const renderItem = (item) => h('div', { onClick: () => setItems(items.slice(1)) }, line(item));
      return h(BindList, { ...VIRTUAL, items, renderItem, onItemClick: ({ item }) => clicked.push(item) });
    }
    const { element } = await show(h(App));
    await click(rowOf(element, 0));
    expect([texts(element)[0], clicked]).to.eql(['P1', []]);
  });

  for (const [kind, tag, props, open] of [
    ['dialog', 'dialog', null, 'showModal'],
    ['popover', 'aside', { popover: 'auto' }, 'showPopover'],
  ] as any) {
    it(`leaves a click in a ${kind} of a row to the ${kind}`, async () => {
      const renderItem = () => h(tag, props, h('h2', null, 'Title'));
      const { element } = await show(h(BindList, { items: [1], selection: 'single', renderItem }));
      element.querySelector(tag)[open]();
      const clicks = record(element.querySelector('h2'), 'click');
      await click(element.querySelector('h2'));
      expect([clicks.length, element.selectedItem]).to.eql([1, null]);
    });
  }

  it('changes between rows and a table without rendering either into the boxes of the other', async () => {
    const items = people(3);
    const cell = (item) => h('td', null, line(item));
    const app = (layout) => h(BindList, { ...VIRTUAL, layout, items, renderItem: layout === 'table' ? cell : line });
    const { element, render } = await show(app('linear'));
    await render(app('table'));
    expect(texts(element, 'tr > td')).to.eql(['P0', 'P1', 'P2']);
    await render(app('grid'));
    expect(texts(element, 'div > p')).to.eql(['P0', 'P1', 'P2']);
  });

  it('follows a field, a list and a function with useObservable, until it unmounts', async () => {
    const count = new ObservableField(1);
    const list = new ObservableList(['a']);
    const user = observable({ name: 'Ann', age: 1 });
    let [reads, renders] = [0, 0];
    const double = computed(() => (reads++, count.get() * 2));
    function App() {
      renders++;
      return [useObservable(double), useObservable(list).join(''), useObservable(() => user.name)].join(' ');
    }
    const { form, root } = await show(h(App));
    count.set(2);
    list.push('b');
    user.name = 'Bo';
    await until(() => form.textContent === '4 ab Bo');
    const before = [reads, renders];
    user.age++;
    await frames(1);
    root.unmount();
    count.set(3);
    expect([reads, renders]).to.eql(before);
  });

  it('says what useObservable takes', async () => {
    const { caught } = await show(h(() => useObservable([1])));
    expect(caught[0].message).to.match(/a field, an observable list or a function for useObservable/);
  });
});
