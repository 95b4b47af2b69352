const BUNDLE = new URL('../../dist/bind-elements.min.js', import.meta.url).href;
const DAY = 24 * 60 * 60 * 1000;
const LABELS = ['name', 'title', 'text'];
const KEYS = ['id', 'code'];

let count = 0;

/** An item of the same kind as `sample` for the list of `element`, with a label and a key of its own. */
export async function newItem(sample, element) {
  const frame = element.ownerDocument.defaultView;
  const highest = () => element.items.reduce((most, item) => Math.max(most, item), Number(sample));
  const label = `New ${++count}`;
  if (typeof sample === 'string') return label;
  if (typeof sample === 'number') return highest() + 1;
  if (sample instanceof frame.Date) return new frame.Date(highest() + DAY);

  const item = { ...sample };
  for (const name of LABELS) if (name in item) item[name] = label;
  // No data set has an id this high.
  for (const name of KEYS) if (name in item) item[name] = typeof item[name] === 'number' ? 1e9 + count : `new-${count}`;
  if (sample[Symbol.toStringTag] !== 'BaseObservable') return item;

  // The story's computed values follow only the observables of its own copy of the package, which is the frame's.
  const { observable } = await new frame.Function('url', 'return import(url)')(BUNDLE);
  return observable(item);
}
