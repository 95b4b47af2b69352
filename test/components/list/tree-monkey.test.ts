// Real keys and drags on a tree whose data changes, against a model that works its rows out from scratch.
import { expect } from '@open-wc/testing';
import { ObservableList } from 'bind-elements';
import { click, drag, press } from '../../support/index.js';
import { frames, range } from '../../support/mount.js';
import { seeded, SEEDS } from '../../support/seeded.js';
import { at } from './board.js';
import { parse, tree, twistyOf } from './trees.js';

const DATA = 'a(b c(d e(f g) h) i()) j(k(l(m))) n o(p q r s t u v w)';
const KEYS =
  'ArrowDown ArrowDown ArrowUp ArrowRight ArrowRight ArrowLeft Home End Shift+ArrowDown Control+x Control+v Alt+ArrowDown';
const MODES = [
  ['layout="linear"', 'lists'],
  ['layout="table" cell-navigation', 'arrays'],
  ['', 'arrays'],
  ['layout="table"', 'lists'],
];

/** Every node, with what its row must say. `isOpen` says whose children are included. */
function walk(items, isOpen, level = 1) {
  return [...items].flatMap((item, n, all) => {
    const expanded = item.children?.length > 0 ? isOpen(item) : null;
    const own = { item, siblings: items, said: [item.id, level, n + 1, all.length, expanded].join() };
    return [own, ...(expanded ? walk(item.children, isOpen, level + 1) : [])];
  });
}

describe('a monkey in a tree', () => {
  for (const seed of range(2 * SEEDS)) {
    const [layout, kind] = MODES[seed % MODES.length];
    it(`leaves the rows, their roles and the data right, with seed ${seed}: ${layout} ${kind}`, async function () {
      this.timeout(60_000);
      const random = seeded(seed);
      const pick = (choices) => choices[random(choices.length)];
      const items = parse(DATA, kind === 'lists' ? (each) => new ObservableList(each) : undefined);
      const list = await tree(items, `${layout} selection="extended" reorderable expanded-keys='["a", "c", "o"]'`);
      const everything = () => walk(list.items, () => true);
      const alive = new Set(everything().map(({ item }) => item.id));
      const inView = () => {
        const { top, bottom } = list.getBoundingClientRect();
        return [...list.querySelectorAll('[data-id]')].filter((row) => at(row, 0).y >= top && at(row, 1).y <= bottom);
      };
      const edit = (change) => {
        const { item, siblings } = pick(everything());
        change(siblings, siblings.indexOf(item), item);
        if (kind === 'arrays') list.items = structuredClone(list.items);
      };
      let lastId = 0;
      const actions = [
        ...range(5, () => () => press(pick(KEYS.split(' ')))),
        () => click(twistyOf(pick(inView()))),
        () => click(pick(inView()), ...(random(2) ? ['Control'] : [])),
        () => drag(pick(inView()), at(pick(inView()), pick([0.1, 0.5, 0.9]), 0.7), { steps: 2 }),
        () => (list.expandedKeys = [...alive].filter(() => random(3))),
        () => edit((siblings, index) => (alive.add(`n${++lastId}`), siblings.splice(index, 0, { id: `n${lastId}` }))),
        () => edit((siblings, index, item) => item.children || (alive.delete(item.id), siblings.splice(index, 1))),
      ];

      list.focus();
      for (let step = 0; step < 70; step++) {
        await pick(actions)();
        await frames(1);
        const open = new Set(list.expandedKeys);
        const expected = walk(list.items, ({ id }) => open.has(id)).map(({ said }) => said);
        const said = inView().map((row) =>
          [row.dataset.id, row.ariaLevel, row.ariaPosInSet, row.ariaSetSize, row.ariaExpanded].join(),
        );
        const first = expected.indexOf(said[0]);
        expect(said, `after step ${step}`).to.eql(expected.slice(first, first + said.length));
        expect(said.length).to.be.at.least(Math.min(expected.length, 8));
        expect(everything().map(({ item }) => item.id)).to.have.members([...alive]);
        expect(everything().map(({ item }) => item)).to.include.members(list.selectedItems);
        expect([list.contains(document.activeElement), list.querySelectorAll('[tabindex="0"]').length]).to.eql([
          true,
          1,
        ]);
      }
    });
  }
});
