// The gallery's view model: which story is open, and how it is shown.
import { computed, matchesText, ObservableField, observe } from '../../dist/bind-elements.min.js';
import { apiOf } from './api.js';
import { Inspector } from './inspector.js';
import { mutations } from './mutations.js';
import { remembered } from './remembered.js';

const load = (path) => fetch(new URL(path, import.meta.url));
const [groups, manifest] = await Promise.all(
  ['stories.json', '../../dist/custom-elements.json'].map(async (path) => (await load(path)).json()),
);
const stories = groups.flatMap((group) => group.stories);
const elements = manifest.modules.flatMap(({ declarations }) => declarations);
const storyInUrl = () => stories.find(({ id }) => location.hash === `#${id}`) ?? stories[0];

const view = document.querySelector('bind-view');
const story = new ObservableField(storyInUrl());
const source = new ObservableField('');
const query = new ObservableField('');
const dark = remembered('dark', matchMedia('(prefers-color-scheme: dark)').matches);
const rightToLeft = remembered('rightToLeft', false);
const tool = remembered('tool', 'Controls');
const copyLabel = new ObservableField('Copy');
const inspector = new Inspector(elements);

/** Group headings, each followed by its stories that match the query. */
function entries() {
  return groups.flatMap((group) => {
    const found = group.stories.filter(({ id, title }) => matchesText(`${group.title} ${title} ${id}`, query.get()));
    return found.length > 0 ? [group, ...found] : [];
  });
}

function applySwitches() {
  const canvas = view.refs.canvas.contentDocument.documentElement;
  for (const { style } of [document.documentElement, canvas]) style.colorScheme = dark.get() ? 'dark' : 'light';
  canvas.dir = rightToLeft.get() ? 'rtl' : 'ltr';
}

function showInSidebar() {
  const index = entries().indexOf(story.get());
  if (index >= 0) view.refs.stories.scrollToIndex(index, { align: 'nearest' });
}

async function openStory() {
  const { id, title } = story.get();
  document.title = `${title} · bind-elements`;
  showInSidebar();
  // Setting `src` would add a second entry to the history.
  view.refs.canvas.contentWindow.location.replace(new URL(`../stories/${id}.html`, import.meta.url));
  const text = await (await load(`../stories/${id}.html`)).text();
  if (story.get().id === id) source.set(text);
}

async function copy() {
  try {
    await navigator.clipboard.writeText(source.get());
    copyLabel.set('Copied');
  } catch {
    // Only a secure page has a clipboard, and the user may forbid it.
    getSelection().selectAllChildren(document.querySelector('pre'));
    copyLabel.set('Selected: copy it');
  }
  setTimeout(() => copyLabel.set('Copy'), 2000);
}

view.variables = {
  story,
  source,
  query,
  dark,
  rightToLeft,
  tool,
  copyLabel,
  inspector,
  mutations,
  copy,
  menuOpen: new ObservableField(false),
  entries: computed(entries),
  companions: computed(() => source.get().match(/story\.css|load-json\.js|(?<=')lean-list\.js/g)),
  api: computed(() => elements.filter(({ tagName }) => source.get().includes(`<${tagName}`)).map(apiOf)),
  loaded() {
    const page = view.refs.canvas.contentDocument;
    if (page.URL === 'about:blank') return;
    applySwitches();
    inspector.attach(page);
  },
};
await view.updateComplete;

addEventListener('hashchange', () => story.set(storyInUrl()));
observe(applySwitches, dark, rightToLeft).immediate();
observe(() => view.refs.stories.scrollToIndex(0), query);
observe(openStory, story).immediate();
