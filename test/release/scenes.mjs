// The states of each element that bring out its events, parts, strings and custom properties.
// `props` are the element's, with `items` named as in page.js, and `act` is what a user then does. A scene lists the
// names that it brings out, and the first scene of an element stands for all that are listed nowhere.
import { words } from './lists.mjs';

export const KINDS = ['events', 'strings', 'parts', 'customProperties'];

const click = (page, selector) => page.locator(selector).click();
const option = (position) => `[aria-posinset="${position}"]`;

async function search(page, text) {
  await click(page, 'bind-spinner');
  await page.keyboard.type(text);
}

const SCENES = {
  'bind-list': [
    { props: { layout: 'linear' } },
    {
      props: { layout: 'linear', selection: 'single', reorderable: true },
      async act(page) {
        await click(page, option(1));
        await page.keyboard.down('Alt');
        await page.keyboard.press('ArrowDown');
        await page.keyboard.up('Alt');
        await page.hover(option(3));
      },
      events: `item-click selection-change item-move
        onItemClick onSelectionChange onItemMove onItemsChange onSelectedItemChange onSelectedItemsChange
        onUpdate:items onUpdate:modelValue onUpdate:selectedItem onUpdate:selectedItems`,
      strings: 'moved',
      customProperties: '--bind-accent --bind-selected --bind-hover',
    },
    {
      props: { layout: 'linear', items: 'placeholder' },
      async act(page) {
        await page.waitForSelector('.item');
        await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
      },
      strings: 'printed',
      parts: 'print-note',
    },
  ],

  'bind-pager': [
    { props: { pageTitles: 'length', controls: true } },
    {
      props: { pageTitles: 'length', controls: true },
      act: (page) => click(page, 'bind-pager >>> [part~=next]'),
      events: `page-change onPageChange onCurrentIndexChange onCurrentItemChange
        onUpdate:currentIndex onUpdate:currentItem onUpdate:modelValue`,
      customProperties: '--bind-accent --bind-border --bind-hover',
    },
    { props: { pageTitles: 'length', items: 'many' }, parts: 'more-tabs' },
    { props: { items: 'many' }, customProperties: '--bind-pages-per-view --bind-pages-per-move' },
    { props: { autoplay: 600_000 }, strings: 'pause', parts: 'autoplay pause', customProperties: '--bind-surface' },
    {
      props: { autoplay: 600_000 },
      act: (page) => click(page, 'bind-pager >>> [part~=autoplay]'),
      strings: 'play',
      parts: 'play',
    },
  ],

  'bind-spinner': [
    { props: { placeholder: 'Choose', open: true } },
    {
      async act(page) {
        await click(page, 'bind-spinner');
        await click(page, option(1));
        await click(page, 'bind-spinner');
        await page.hover(option(3));
      },
      events: `input change onInput onChange
        onOpenChange onSelectedIndexChange onSelectedItemChange onValueChange
        onUpdate:open onUpdate:selectedIndex onUpdate:selectedItem onUpdate:value onUpdate:modelValue`,
      customProperties: '--bind-accent --bind-selected --bind-hover',
    },
    { props: { clearable: true, value: 'a' }, strings: 'clear', parts: 'clear' },
    {
      props: { multiple: true, open: true },
      act: (page) => click(page, option(1)),
      events: 'onSelectedItemsChange onValuesChange onUpdate:selectedItems onUpdate:values',
      strings: 'added remove',
      parts: 'chip remove',
    },
    { props: { multiple: true, open: true, values: ['a'] }, act: (page) => click(page, option(1)), strings: 'removed' },
    {
      props: { multiple: true, items: 'many', values: Array.from({ length: 20 }, (_, index) => `item ${index}`) },
      strings: 'more',
      parts: 'more',
    },
    {
      props: { searchable: true },
      act: (page) => search(page, 'a'),
      events: 'search onSearch onQueryChange onUpdate:query',
      strings: 'results',
      parts: 'input',
    },
    { props: { searchable: true, open: true, query: 'z' }, strings: 'empty', parts: 'message' },
    { props: { searchable: true, open: true, filter: 'none', items: 'empty' }, strings: 'prompt' },
    { props: { searchable: true, open: true, items: 'loading' }, strings: 'loading' },
    { props: { searchable: true, open: true, items: 'error' }, strings: 'error' },
  ],
};

/** The scenes that bring out some of the released names, each with those names as `wanted`, by kind. */
export function scenesFor(tag, released) {
  const scenes = SCENES[tag] ?? [{}];
  const sceneOf = (kind, name) => scenes.find((scene) => words(scene[kind]).includes(name)) ?? scenes[0];
  const wantedIn = (scene, kind) => words(released[kind]).filter((name) => sceneOf(kind, name) === scene);
  return scenes
    .map((scene) => ({ ...scene, wanted: Object.fromEntries(KINDS.map((kind) => [kind, wantedIn(scene, kind)])) }))
    .filter(({ wanted }) => KINDS.some((kind) => wanted[kind].length > 0));
}
