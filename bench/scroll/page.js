// A contestant exports `prepare(items)`, which may wrap the array, and `mount(box, prepared)`, which returns
// `{ scroller, jump(index), prepend(item) }`. A row is <div class="row"><b>id</b> text</div>.
import { frames } from '../page-tools.js';
import { blankHeights } from './blank-area.js';
import { createItems, texts, visibleRows } from './rows.js';

/** All below 100,000, where every contestant can go whatever the list's length. */
const jumpTargets = [71_000, 12_000, 93_000, 38_000, 5000, 84_000, 26_000, 59_000, 17_000, 47_000];
/** By step: the first row in view after it, and by how many rows that may be off. 12,000 px hold about 207 rows. */
const destinations = {
  mount: [0, 0],
  scroll: [207, 40],
  firstJump: [jumpTargets[0], 10],
  jump: [jumpTargets.at(-1), 10],
};
const box = document.getElementById('box');

/** Long enough for the work that contestants put off until scrolling has ended. */
async function settle() {
  await frames(3);
  await new Promise((resolve) => setTimeout(resolve, 200));
}

/** How far the row's top is from where it should be. Infinite if the row is out of view. */
function distance(id, top) {
  return Math.abs((visibleRows().find((row) => row.id === id)?.top ?? Infinity) - top);
}

export function drive(contestant) {
  // Ids are the first indexes. Prepended items count down from -1, so neighbours always differ by one.
  let items;
  let prepared;
  let list;
  let reading;

  async function jumpTo(indexes) {
    for (const index of indexes) {
      list.jump(index);
      await frames(4);
    }
    await settle();
  }

  return {
    prepare(count) {
      items = createItems(count);
      prepared = contestant.prepare?.(items) ?? items;
    },

    async mount() {
      list = contestant.mount(box, prepared);
      await settle();
    },

    async scroll() {
      for (let step = 0; step < 40; step++) {
        list.scroller.scrollTop += 300;
        await frames(2);
      }
      await settle();
    },

    firstJump: () => jumpTo(jumpTargets.slice(0, 1)),

    jump: () => jumpTo(jumpTargets),

    async prepend() {
      for (let id = -1; id >= -10; id--) {
        list.prepend({ id, text: texts[-id % 4] });
        await frames(2);
      }
      await settle();
    },

    /** Throws unless the right rows fill the box, edge to edge, and the step took the view where it should. */
    check(step) {
      const rows = visibleRows();
      const fail = (problem) => {
        throw new Error(`After ${step}, ${problem}: ${rows.map(({ id, top }) => `${id} at ${top}`).join(', ')}`);
      };
      if (!(rows[0]?.top <= 2 && rows.at(-1).bottom >= box.clientHeight - 2)) fail('the rows do not fill the box');
      if (box.querySelectorAll('.row').length > 300) fail('rows far from the view exist');
      rows.forEach(({ id, text, top }, index) => {
        const above = rows[index - 1];
        if (text !== `${id} ${items[id]?.text ?? texts[-id % 4]}`) fail(`row ${id} has the wrong text`);
        if (above && (id !== above.id + 1 || Math.abs(top - above.bottom) > 2)) fail(`row ${id} is out of place`);
      });
      const [expected, slack] = destinations[step] ?? [];
      if (Math.abs(rows[0].id - expected) > slack) fail(`the view is not at row ${expected}`);
      if (step === 'jump') reading = rows[1];
    },

    /** Makes the rows black, so that a picture of the box shows where there is none. */
    async blacken() {
      box.classList.add('blackened');
      await settle();
    },

    /** The first row in view, once the scrolling has ended. */
    async firstRow() {
      await settle();
      return visibleRows()[0].id;
    },

    blankHeights: (pictures) => blankHeights(pictures, box),

    stayedPut: () => distance(reading.id, reading.top) <= 1,

    /** The worst distance of a jump's row from the top of the box. It also proves that the prepends took effect. */
    async jumpError() {
      let worst = 0;
      for (const index of [3333, 88_888, 66_666]) {
        list.jump(index);
        await settle();
        worst = Math.max(worst, distance(index - 10, 0));
      }
      return worst;
    },

    /** The worst departure from 50 px of a row's movement, scrolling up through rows that were never measured. */
    async drift() {
      let worst = 0;
      for (let step = 0; step < 30; step++) {
        const { id, top } = visibleRows()[1];
        list.scroller.scrollTop -= 50;
        await frames(3);
        worst = Math.max(worst, distance(id, top + 50));
      }
      return worst;
    },

    /** Whether a jump, or dragging the scroll bar to its end, shows the whole last row. */
    async reachesEnd() {
      const atEnd = () =>
        visibleRows().some(({ id, bottom }) => id === items.length - 1 && bottom <= box.clientHeight + 2);
      list.jump(items.length + 9);
      await settle();
      for (let attempt = 0; attempt < 3 && !atEnd(); attempt++) {
        list.scroller.scrollTop = list.scroller.scrollHeight;
        await settle();
      }
      return atEnd();
    },
  };
}
