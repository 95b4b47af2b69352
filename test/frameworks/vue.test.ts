import { expect } from '@open-wc/testing';
import { computed, observable, ObservableField, ObservableList } from 'bind-elements';
import * as components from 'bind-elements/vue';
import {
  createApp,
  h,
  inject,
  onBeforeMount,
  onErrorCaptured,
  onUnmounted,
  provide,
  reactive,
  ref,
  shallowRef,
  Suspense,
} from 'vue';
import { click, press, type, until } from '../support/index.js';
import { frames, texts } from '../support/mount.js';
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
} from './rows.js';

const { useObservable, ...tags } = components as any;

const Row = {
  props: ['item', 'index', 'selected'],
  setup(props) {
    const { mounted, everMounted, find } = inject<any>('world');
    const born = props.item.id;
    const clicks = ref(0);
    onBeforeMount(() => [mounted, everMounted].forEach((set) => set.add(born)));
    onUnmounted(() => mounted.delete(born));
    return () => {
      const { item, index, selected } = props;
      if (item.broken) throw new Error('Broken row');
      const data = { 'data-id': item.id, 'data-born': born, 'data-index': index, 'data-selected': selected };
      return h('p', { ...data, style: { margin: 0, height: `${heightOf(item)}px` } }, [
        h('span', find(item).name),
        h('button', { type: 'button', onClick: () => clicks.value++ }, clicks.value),
      ]);
    };
  },
};

const SLOTS = {
  header: () => h('b', 'header'),
  footer: () => h('b', 'footer'),
  empty: () => h('b', 'empty'),
  loading: () => h('b', 'loading'),
  error: ({ error, retry }) => h('b', { onClick: retry }, `error ${error.message}`),
  placeholder: ({ index }) => h('b', `placeholder ${index}`),
  dropdown: ({ item }) => h('b', `dropdown ${item.name}`),
  create: ({ query }) => h('b', `create ${query}`),
  chip: ({ item }) => h('b', `chip ${item.name}`),
};

/** Mounts an application, and waits until the first frame is about to be drawn. */
async function show(options) {
  const app = createApp({ components: tags, ...options });
  let running = true;
  const stop = () => running && ((running = false), app.unmount());
  const form = container(stop);
  const instance: any = app.mount(form);
  await beforePaint(() => {});
  return { form, element: form.querySelector('bind-list, bind-pager, bind-spinner') as any, instance, stop };
}

const showTemplate = (template, state) => show({ template, setup: () => state });

async function start(name, given, slotNames = [], { strict = false } = {}) {
  const world = { mounted: new Set(), everMounted: new Set() };
  const [props, slots, caught] = [shallowRef(given), shallowRef(slotNames), reactive([])];
  const item = (variables) => h(Row, variables);
  const { element, stop } = await show({
    setup() {
      const find = (item) => (strict ? props.value.items.find(({ id }) => id === item.id) : item);
      provide('world', { ...world, find });
      onErrorCaptured((error) => (caught.push(error), false));
      const own = () => ({ item, ...Object.fromEntries(slots.value.map((slot) => [slot, SLOTS[slot]])) });
      return () => (caught.length > 0 ? null : h(tags[name], props.value, own()));
    },
  });
  return {
    ...world,
    element,
    caught,
    stop,
    set: (patch) => ((props.value = { ...props.value, ...patch }), beforePaint(() => {})),
    setSlots: (next) => ((slots.value = next), beforePaint(() => {})),
  };
}

const ITEM = '<template #item="{ item }"><p :data-id="item.id">{{ item.name }}</p></template>';

describe('bind-elements/vue', () => {
  forbidWarnings();
  describeRows(start);

  it('follows an array and its items that are changed in place', async () => {
    const items = ref(people(3));
    const { element } = await showTemplate(
      `<BindList :items="items" @item-click="$event.item.name += '!'" v-slot="{ item, index }">
        <p :data-id="item.id">{{ items[index].name }}</p>
      </BindList>`,
      { items },
    );
    const kept = rowOf(element, 2);
    items.value.splice(0, 2);
    await beforePaint(() => expect(texts(element)).to.eql(['P2']));
    items.value.push(...people(2, 5));
    items.value.reverse();
    items.value[0] = people(1, 8)[0];
    await beforePaint(() => expect(texts(element)).to.eql(['P8', 'P5', 'P2']));
    await click(kept);
    await until(() => kept.textContent === 'P2!');
  });

  it('takes bare, numeric and other attributes, and has the element as $el', async () => {
    const { element, instance } = await showTemplate(
      `<BindList ref="list" :items="items" layout="grid" span-count="3" stick-to-end class="wide">${ITEM}</BindList>`,
      { items: people(3) },
    );
    expect([element.spanCount, element.stickToEnd, element.className]).to.eql([3, true, 'wide']);
    expect(instance.$refs.list.$el === element).to.equal(true);
  });

  it('renders again the rows whose slot reads a variable of a v-for around it', async () => {
    const words = ref(['a']);
    const { element } = await showTemplate(
      `<BindList v-for="word in words" :items="items" v-slot="{ item }"><p>{{ word }}{{ item }}</p></BindList>`,
      { items: [1], words },
    );
    words.value = ['b'];
    await beforePaint(() => expect(texts(element)).to.eql(['b1']));
  });

  for (const [kind, make] of Object.entries({ plain: (items) => items, reactive })) {
    it(`binds the selection among ${kind} items with v-model`, async () => {
      const items = make(people(3));
      const chosen = ref([items[0]]);
      const { element } = await showTemplate(
        `<BindList v-model="chosen" :items="items" selection="multiple">${ITEM}</BindList>`,
        { items, chosen },
      );
      await click(rowOf(element, 2));
      expect(chosen.value.map(({ id }) => id)).to.eql([0, 2]);
      chosen.value.splice(0, 1, items[1]);
      await beforePaint(() => expect(texts(element, '[aria-selected=true]')).to.eql(['P1', 'P2']));
    });
  }

  it("binds a spinner's value and whether it is open, and takes back a value that the model refuses", async () => {
    const [value, open] = [ref(0), ref(false)];
    const { element } = await showTemplate(
      `<BindSpinner :model-value="value" @update:model-value="$event === 1 || (value = $event)" v-model:open="open"
        :items="items" item-key="id" item-label="name" />`,
      { items: people(3), value, open },
    );
    element.focus();
    await press('ArrowDown');
    await until(() => open.value);
    await press('ArrowDown', 'Enter');
    await until(() => !open.value && element.value === 0);
    await press('ArrowDown', 'End', 'Enter');
    await frames();
    expect([value.value, element.value]).to.eql([2, 2]);
  });

  it('binds the values and the query of a tag picker', async () => {
    const [values, query] = [ref([0]), ref('')];
    const { element } = await showTemplate(
      `<BindSpinner v-model="values" v-model:query="query" :items="items" item-key="id" multiple searchable />`,
      { items: people(30), values, query },
    );
    element.focus();
    await type('25');
    await until(() => query.value === '25');
    await press('Enter');
    await until(() => String(values.value) === '0,25');
    values.value.shift();
    await until(() => String(element.values) === '25');
  });

  it("binds a pager's index, and the order of a reorderable list", async () => {
    const [page, items] = [ref(1), ref(people(3))];
    const { form, element } = await showTemplate(
      `<BindList v-model:items="items" reorderable>${ITEM}</BindList>
      <BindPager v-model="page" :items="items">${ITEM}</BindPager>`,
      { page, items },
    );
    element.focus();
    await press('Alt+ArrowDown');
    await until(() => page.value === 0);
    expect(items.value.map(({ id }) => id)).to.eql([1, 0, 2]);
    page.value = 2;
    await until(() => form.querySelector('bind-pager').currentIndex === 2);
  });

  it("keeps its rows' state in KeepAlive", async () => {
    const shown = ref(true);
    const { form } = await showTemplate(
      `<KeepAlive><BindList v-if="shown" :items="items" layout="linear"><input></BindList></KeepAlive>`,
      { items: [1], shown },
    );
    form.querySelector('input').value = 'kept';
    shown.value = false;
    await frames();
    shown.value = true;
    await frames();
    expect(form.querySelector('input').value).to.equal('kept');
  });

  it('keeps the looks of its rows while a Transition takes it away', async () => {
    const shown = ref(true);
    const { element } = await showTemplate(
      `<Transition @leave="wait"><div v-if="shown"><BindList :items="items">${ITEM}</BindList></div></Transition>`,
      { items: people(2), shown, wait: (_element, _done) => {} },
    );
    shown.value = false;
    await frames();
    expect([element.isConnected, texts(element)]).to.eql([true, ['P0', 'P1']]);
  });

  it('scrolls, and follows its props, while a Suspense around it waits for the next page', async () => {
    const [items, isLeaving] = [shallowRef(people(1000)), ref(false)];
    const Next = { setup: () => new Promise(() => {}) };
    const Page = {
      components: tags,
      setup: () => ({ items }),
      template: `<BindList :items="items" layout="linear" style="height: 300px" v-slot="{ item }">
        <p :data-id="item.id" style="margin: 0">{{ item.name }}</p>
      </BindList>`,
    };
    const { element } = await show({ render: () => h(Suspense, null, () => h(isLeaving.value ? Next : Page)) });
    isLeaving.value = true;
    await frames(1);
    element.scrollTop = 5000;
    await beforePaint(() => expectCovered(element));
    items.value = people(2, 2000);
    await beforePaint(() => expect(texts(element)).to.eql(['P2000', 'P2001']));
  });

  it('gets its rows when the Suspense that holds it back resolves', async () => {
    let arrive;
    const render = () => h(tags.BindList, { items: people(2) }, ({ item }) => h('p', item.name));
    const Page = { setup: () => new Promise((resolve) => (arrive = () => resolve(render))) };
    const { form } = await show({ render: () => h(Suspense, null, () => h(Page)) });
    arrive();
    await until(() => String(texts(form)) === 'P0,P1');
  });

  it('prints the components in its rows', async () => {
    const { element } = await showTemplate(
      `<BindList :items="items" layout="linear" style="height: 100px" v-slot="row">
        <BindSpinner :items="[row.item]" :selected-index="0">${ITEM}</BindSpinner>
      </BindList>`,
      { items: people(40) },
    );
    expect(duringPrint(() => texts(element))).to.eql(people(40).map(({ name }) => name));
  });

  it('takes the modifiers of v-model, and makes a number of each of several values', async () => {
    const [values, query] = [ref([1]), ref('')];
    const { element } = await showTemplate(
      `<BindSpinner v-model.number="values" v-model:query.trim="query" :items="['1', '2']" multiple searchable />`,
      { values, query },
    );
    element.focus();
    await type('2');
    await press('Enter');
    await until(() => values.value.length === 2);
    expect([values.value, element.hasAttribute('queryModifiers')]).to.eql([[1, 2], false]);
  });

  it('follows a reactive Set', async () => {
    const items = reactive(new Set(people(1)));
    const { element } = await showTemplate(`<BindList :items="items">${ITEM}</BindList>`, { items });
    items.add(people(1, 5)[0]);
    await beforePaint(() => expect(texts(element)).to.eql(['P0', 'P5']));
  });

  for (const [kind, source] of Object.entries({
    'an array': { items: people(3) },
    'a list': { items: new ObservableList(people(3)) },
    src: { src: `data:application/json,${JSON.stringify(people(3))}` },
  })) {
    it(`follows the state that itemEnabled reads, for ${kind}`, async () => {
      const off = ref(0);
      const { element } = await showTemplate(
        `<BindList v-bind="source" :item-enabled="({ id }) => id !== off" selection="single">${ITEM}</BindList>`,
        { source, off },
      );
      await until(() => rowOf(element, 2));
      for (const id of [1, 2]) {
        off.value = id;
        await beforePaint(() => expect(texts(element, '[aria-disabled=true]')).to.eql([`P${id}`]));
      }
    });
  }

  it("follows the label of a spinner's chosen item", async () => {
    const items = reactive(people(3));
    const { element } = await showTemplate(
      `<BindSpinner :items="items" item-key="id" item-label="name" :model-value="1" />`,
      { items },
    );
    items[1].name = 'New';
    await until(() => element.textContent === 'New');
  });

  it('follows a field, a list and a function with useObservable, until it unmounts', async () => {
    const text = new ObservableField('a');
    const list = new ObservableList(['x']);
    const users = [observable({ name: 'Ann' }), observable({ name: 'Bo' })];
    const which = ref(0);
    let reads = 0;
    const loud = computed(() => (reads++, text.get().toUpperCase()));
    const { form, stop } = await show({
      template: '<input v-model="text">{{ loud }} {{ list.join("") }} {{ name }}',
      setup: () => ({
        text: useObservable(text),
        loud: useObservable(loud),
        list: useObservable(list),
        name: useObservable(() => users[which.value].name),
      }),
    });
    form.querySelector('input').select();
    form.querySelector('input').focus();
    await type('bc');
    list.push('y');
    which.value = 1;
    await until(() => form.textContent === 'BC xy Bo');
    users[1].name = 'Cy';
    await until(() => form.textContent === 'BC xy Cy');
    stop();
    const before = reads;
    text.set('d');
    expect(reads).to.equal(before);
  });
});
