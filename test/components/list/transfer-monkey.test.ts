// Drags and pastes between three lists while a program edits them. No item may be lost, doubled or revived.
import { expect } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import { ObservableField, ObservableList } from 'bind-elements';
import { press } from '../../support/index.js';
import { frames, range } from '../../support/mount.js';
import { seeded, SEEDS } from '../../support/seeded.js';
import { at, board, previewOf } from './board.js';

const ROW = '<p data-id="@{item.id}" style="margin: 0; height: 24px">@{item.id}.@{item.version}</p>';
const LAYOUTS = ['', 'layout="linear"', 'layout="grid"', 'layout="linear" reverse', 'layout="staggered"'];
const GESTURES = 25;

const moveTo = ({ x, y }) => sendMouse({ type: 'move', position: [Math.round(x), Math.round(y)] });

describe('a monkey that drags between three lists', () => {
  for (const seed of range(2 * SEEDS)) {
    it(`keeps every item once, with seed ${seed}`, async function () {
      this.timeout(60_000);
      const random = seeded(seed);
      const pick = (choices) => choices[random(choices.length)];
      /** The newest version of each item that should exist. */
      const alive = new Map();
      let lastId = 0;
      const make = (id = lastId++, version = 0) => (alive.set(id, { id, version }), alive.get(id));
      const [observed, field] = [
        new ObservableList(range(12, () => make())),
        new ObservableField(range(3, () => make())),
      ];
      const attributes = range(
        3,
        () => `drag-group="cards" reorderable selection="extended" item-key="id" ${pick(LAYOUTS)}`,
      );
      const { root, lists } = await board([observed, range(30, () => make()), field], attributes, { row: ROW });

      const read = (n) => [observed.toArray(), lists[1].items, field.get()][n];
      const splice = (n, index, count, ...added) => {
        if (n === 0) observed.splice(index, count, ...added);
        else if (n === 1) lists[1].items = read(1).toSpliced(index, count, ...added);
        else field.set(read(2).toSpliced(index, count, ...added));
      };
      const edits = [
        (n, index) => splice(n, index, 0, make()),
        (n, index, item) => item && (alive.delete(item.id), splice(n, index, 1)),
        (n, index, item) => item && splice(n, index, 1, make(item.id, item.version + 1)),
        (n, index, item) => item && (splice(n, index, 1), splice(random(3), 0, 0, item)),
        (n) => splice(n, 0, Infinity, ...read(n).toReversed()),
        (n) => random(3) || (read(n).forEach(({ id }) => alive.delete(id)), splice(n, 0, Infinity, make())),
        (n) => root.insertBefore(lists[n], lists[n].nextSibling),
        (n) => random(2) || lists[n].remove(),
      ];
      /** Edits aim at the item in hand as often as at any other. */
      const edit = (id) => {
        const home = range(3).find((n) => read(n).some((item) => item.id === id));
        const n = home !== undefined && random(2) ? home : random(3);
        const index = n === home && random(2) ? read(n).findIndex((item) => item.id === id) : random(read(n).length);
        pick(edits)(n, index, read(n)[index]);
      };
      const shownRows = (list): any[] => {
        const { top, bottom } = list.getBoundingClientRect();
        return [...list.querySelectorAll('p')].filter((row) => at(row, 0).y >= top && at(row, 1).y <= bottom);
      };
      let drops = 0;
      for (const type of ['item-transfer', 'item-move']) {
        root.addEventListener(type, (event) => {
          drops++;
          if (random(5) === 0) edit(event.item?.id ?? event.items[0].id);
        });
      }

      for (let gesture = 0; gesture < GESTURES; gesture++) {
        const [from, to] = [pick(lists), pick(lists)];
        from.selectedItems = read(lists.indexOf(from)).filter(() => random(3) === 0);
        await frames(1);
        const row = pick(shownRows(from));
        if (!row) continue;
        const id = Number(row.dataset.id);
        const aim = at(to, 0.05 + random(90) / 100, 0.1 + random(70) / 100);
        if (random(4) === 0) {
          row.focus();
          await press('Control+x');
          if (random(2)) edit(id);
          await frames(random(2));
          to.focus();
          await press(pick(['Control+v', 'Control+Shift+v', 'Escape']), 'Escape');
        } else {
          await moveTo(at(row, 0.5));
          await sendMouse({ type: 'down' });
          await moveTo(at(row, 0.5, 0.2));
          if (random(2)) edit(id);
          await moveTo(aim);
          await frames(1);
          // This one has no frame before the release.
          if (random(3) === 0) addEventListener('pointerup', () => edit(id), { capture: true, once: true });
          await sendMouse({ type: 'up' });
        }
        if (root.children.length < 3) root.append(...lists);
        await frames(1);

        const all = range(3).flatMap(read);
        expect(
          all.toSorted((a, b) => a.id - b.id),
          `after gesture ${gesture}`,
        ).to.eql([...alive.values()].sort((a, b) => a.id - b.id));
        lists.forEach((list, n) => {
          const texts = read(n).map((item) => `${item.id}.${item.version}`);
          expect(texts).to.include.members(shownRows(list).map(({ textContent }) => textContent));
          expect([previewOf(list), list.querySelector('[data-drop], [data-dragging=dragged]')]).to.eql([null, null]);
        });
      }
      expect(drops).to.be.above(3);
    });
  }
});
