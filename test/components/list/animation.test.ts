import { expect } from '@open-wc/testing';
import { emulateMediaFeatures, skipUnless, until } from '../../support/index.js';
import { frames, record, texts } from '../../support/mount.js';
import { expectFilled, rowOf, virtual, visibleRows } from './geometry.js';

const animatedIds = (list) =>
  [...list.querySelectorAll('p')].filter((row) => row.getAnimations().length).map((row) => Number(row.dataset.id));

/** Each takes a list out of sight, and returns what brings it back. */
const ABSENCES = {
  'out of the page'(list) {
    const { parentNode } = list;
    list.remove();
    return () => parentNode.append(list);
  },
  hidden(list) {
    list.hidden = true;
    return () => (list.hidden = false);
  },
};

for (const layout of ['', 'layout="linear"']) {
  describe(`animated <bind-list ${layout}>`, () => {
    it('plays inserts and moves from where the rows were', async () => {
      const { list, items } = await virtual(3, `${layout} animated`);
      expect(animatedIds(list)).to.eql([]);
      const before = rowOf(list, 2).getBoundingClientRect().top;
      items.splice(2, 0, 9);
      await list.updateComplete;
      expect(animatedIds(list)).to.eql([9, 2]);
      expect(rowOf(list, 2).getBoundingClientRect().top).to.be.closeTo(before, 1);
    });

    it('keeps a removed row in place and inert until it has faded', async () => {
      const { list, items } = await virtual(3, `${layout} animated`);
      const row = rowOf(list, 1);
      const before = row.getBoundingClientRect().toJSON();
      items.removeAt(1);
      await list.updateComplete;
      expect([row.inert, row.getBoundingClientRect().toJSON()]).to.eql([true, before]);
      await until(() => !row.isConnected);
      expect(texts(list)).to.eql(['0', '2']);
    });

    for (const [absence, leave] of Object.entries(ABSENCES)) {
      it(`shows at once what changed while it was ${absence}`, async () => {
        const { list, items } = await virtual(300, `${layout} animated stick-to-end`);
        const comeBack = leave(list);
        await frames();
        items.removeAt(297);
        comeBack();
        await frames();
        expect(list.getAnimations({ subtree: true })).to.eql([]);
        expectFilled(list);

        items.removeAt(visibleRows(list)[2].id);
        await list.updateComplete;
        expect(animatedIds(list), 'the next change').not.to.eql([]);
      });
    }

    it('gets no scrollbar while rows slide up from beyond its end', async () => {
      const { list, items } = await virtual(5, `${layout} animated`, { style: 'width: 300px' });
      items.removeAt(1);
      await list.updateComplete;
      expect([list.clientWidth, getComputedStyle(list).overflowY]).to.eql([300, 'hidden']);
      await until(() => list.getAnimations().length === 0);
      expect([list.clientWidth, getComputedStyle(list).overflowY]).to.eql([300, 'auto']);
    });

    it('reports the rows that the page shows, while it shrinks and afterwards', async () => {
      // With room after the list, the page keeps its position, and the last rows slide up.
      const around = '<div style="padding-bottom: 1000px">';
      const { list, items } = await virtual(100, `${layout} animated`, { style: 'width: 300px', around });
      await list.scrollToIndex(94);
      await frames();
      const firsts = record(list, 'range-change', ({ first }) => first);
      items.removeAt(95);
      await frames();
      await until(() => list.getAnimations({ subtree: true }).length === 0);
      await frames();
      expect([...new Set(firsts)]).to.eql([94]);
      scrollBy(0, -1000);
      await until(() => firsts.at(-1) === visibleRows(list)[0]?.id);
    });

    it('does not animate for a user who prefers reduced motion', async function () {
      skipUnless(this, 'media');
      await emulateMediaFeatures({ 'prefers-reduced-motion': 'reduce' });
      const { list, items } = await virtual(3, `${layout} animated`);
      items.shift();
      await list.updateComplete;
      expect([texts(list), animatedIds(list)]).to.eql([['1', '2'], []]);
    });
  });
}

describe('a recycled row of an animated list', () => {
  it('does not take its slide or fade to the next item', async () => {
    const { list, items } = await virtual(300, 'layout="linear" animated');
    const elements = [...list.querySelectorAll('p')];
    items.splice(1, 0, -1);
    await list.updateComplete;
    // Held, so that they outlast the jump on any machine.
    for (const animation of list.getAnimations({ subtree: true })) animation.pause();
    await list.scrollToIndex(200);
    expect(visibleRows(list).some(({ element }) => elements.includes(element))).to.equal(true);
    expect(animatedIds(list)).to.eql([]);
    expectFilled(list);
  });
});
