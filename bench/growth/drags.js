// A pointer that carries rows back and forth over another list. A move should cost the same whatever the lists' length.
import { ObservableList } from 'bind-elements';
import { range } from '../page-tools.js';

const MOVES = 500;

const point = (target, type, x, y) =>
  target.dispatchEvent(new PointerEvent(type, { clientX: x, clientY: y, pointerType: 'mouse', bubbles: true }));

/** Runs `steps` with a function that does the work of a frame at once, so that no waiting is timed. */
function withoutWaiting(steps) {
  const { requestAnimationFrame } = window;
  const due = [];
  window.requestAnimationFrame = (callback) => due.push(callback);
  try {
    return steps(() => due.splice(0).forEach((callback) => callback(performance.now())));
  } finally {
    window.requestAnimationFrame = requestAnimationFrame;
    due.forEach((callback) => requestAnimationFrame(callback));
  }
}

const over = (attributes) => async (count, box) => {
  const list = `<bind-list drag-group="rows" ${attributes} style="float: left; width: 200px; height: 400px">
    <template slot="item"><p style="margin: 0; height: 30px">@{item}</p></template></bind-list>`;
  box.hidden = false;
  box.innerHTML = list + list;
  const [source, target] = box.children;
  source.items = new ObservableList(range(count, (id) => id));
  target.items = new ObservableList(range(count, (id) => ~id));
  target.canDrop = ({ index }) => index > 0;
  for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  const row = source.querySelector('p');
  const { x, y } = target.getBoundingClientRect();
  // Lifting takes a pass over the selection, once. The frame that it asks for is kept for the first move.
  const { requestAnimationFrame: realFrame } = window;
  let firstFrame;
  window.requestAnimationFrame = (callback) => (firstFrame = callback);
  point(row, 'pointerdown', x - 100, y + 10);
  point(row, 'pointermove', x - 80, y + 10);
  window.requestAnimationFrame = realFrame;
  return () =>
    withoutWaiting((frame) => {
      const marked = new Set();
      requestAnimationFrame(firstFrame);
      for (let move = 0; move < MOVES; move++) {
        point(row, 'pointermove', x + 100, y + 60 + ((move * 7) % 280));
        frame();
        marked.add(target.querySelector('[data-drop]'));
      }
      return () => {
        point(row, 'pointerup', x + 100, y + 100);
        return marked.size > 5 && !marked.has(null) && target.items.length > count;
      };
    });
};

export const drags = {
  'one row': over('layout="linear"'),
  'all rows, selected': over('layout="linear" selection="extended" all-selected'),
};
