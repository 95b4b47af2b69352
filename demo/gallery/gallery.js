// The gallery's view model: which story is open, and how it is shown.
import { computed, ObservableField, observe } from '../../dist/bind-elements.min.js';
import { apiOf } from './api.js';
import { Inspector } from './inspector.js';
import { mutations } from './mutations.js';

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
const dark = new ObservableField(matchMedia('(prefers-color-scheme: dark)').matches);
const rightToLeft = new ObservableField(false);
const copyLabel = new ObservableField('Copy');
const inspector = new Inspector(elements);

/** Group headings, each followed by its stories that match the query. */
function entries() {
  const wanted = query.get().trim().toLowerCase();
  return groups.flatMap((group) => {
    const found = group.stories.filter(({ id, title }) =>
      `${group.title} ${title} ${id}`.toLowerCase().includes(wanted),
    );
    return found.length > 0 ? [group, ...found] : [];
  });
}

function applySwitches() {
  const canvas = view.refs.canvas.contentDocument.documentElement;
  for (const { style } of [document.documentElement, canvas]) style.colorScheme = dark.get() ? 'dark' : 'light';
  canvas.dir = rightToLeft.get() ? 'rtl' : 'ltr';
}

async function openStory() {
  const { id, title } = story.get();
  document.title = `${title} · bind-elements`;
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
    copyLabel.set('Select it and copy');
  }
  setTimeout(() => copyLabel.set('Copy'), 2000);
}

view.variables = {
  story,
  source,
  query,
  dark,
  rightToLeft,
  copyLabel,
  inspector,
  mutations,
  copy,
  menuOpen: new ObservableField(false),
  entries: computed(entries),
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
observe(openStory, story).immediate();
