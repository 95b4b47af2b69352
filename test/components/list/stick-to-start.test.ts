import { expect } from '@open-wc/testing';
import { frames, range } from '../../support/mount.js';
import { rest, rowOf, virtual } from './geometry.js';

const CELL = '<tr data-id="@{item}"><td style="height: 30px">@{item}</td></tr>';
const HEADER = '<template slot="header"><tr><th>Number</th></tr></template>';
const IN_PAGE = { style: 'width: 300px' };

const LISTS: [attributes: string, options?: object][] = [
  [''],
  ['', IN_PAGE],
  [
    'orientation="horizontal"',
    { style: 'display: flex; width: 300px', row: '<p data-id="@{item}" style="flex: 0 0 40px">@{item}</p>' },
  ],
  ['layout="linear"'],
  ['layout="linear"', IN_PAGE],
  ['layout="linear" reverse'],
  ['layout="linear" reverse', IN_PAGE],
  ['layout="linear" orientation="horizontal"'],
  ['layout="linear" orientation="horizontal" reverse'],
  ['layout="grid"'],
  ['layout="staggered"'],
  ['layout="table"', { row: CELL, extra: HEADER }],
  ['layout="table"', { row: CELL, extra: HEADER, ...IN_PAGE }],
];

describe('a list with stick-to-start', () => {
  for (const [attributes, options] of LISTS) {
    const followsPage = (options as typeof IN_PAGE)?.style === IN_PAGE.style;
    const [isHorizontal, isReversed] = ['horizontal', 'reverse'].map((word) => attributes.includes(word));
    const side = isHorizontal ? (isReversed ? 'right' : 'left') : isReversed ? 'bottom' : 'top';

    it(`shows new rows at its start, and only there: ${attributes || 'plain'}${followsPage ? ', in the page' : ''}`, async () => {
      const around = followsPage ? '<div style="padding: 100px 0">' : '<div>';
      const { list, items } = await virtual(200, `${attributes} stick-to-start`, { ...options, around });
      const scroller = followsPage ? document.scrollingElement : list;
      const placeOf = (id) => rowOf(list, id)?.getBoundingClientRect()[side];
      const scrollBy = async (distance) => {
        scroller[isHorizontal ? 'scrollLeft' : 'scrollTop'] += isReversed ? -distance : distance;
        await frames();
      };
      const goToStart = async () => {
        if (followsPage) list.scrollIntoView(!isReversed);
        else await scrollBy(-1e6);
        await frames();
      };
      const expectFirst = async (id) => {
        await frames();
        expect(placeOf(id), `row ${id}`).to.be.closeTo(start, 1.5);
      };
      await goToStart();
      const start = placeOf(0);

      items.insertAll(0, [-2, -1]);
      await expectFirst(-2);
      items.move(100, 0);
      await expectFirst(98);
      items.insertAll(
        0,
        range(60, (n) => 1000 + n),
      );
      await expectFirst(1000);

      await scrollBy(150);
      await rest();
      const read = attributes.includes('grid') || attributes.includes('staggered') ? 1010 : 1006;
      const place = placeOf(read);
      items.insertAll(0, [-4, -3]);
      await rest();
      expect(placeOf(read), 'the row being read').to.be.closeTo(place, 1.5);

      await goToStart();
      for (const id of [-5, -6]) {
        items.insertAll(0, [id]);
        await expectFirst(id);
      }
    });
  }

  it('can be turned on and off after the first render', async () => {
    const { list, items } = await virtual(100);
    list.stickToStart = true;
    items.insertAll(0, [-1]);
    await rest();
    expect(list.scrollTop).to.equal(0);
    list.stickToStart = false;
    items.insertAll(0, [-2]);
    await rest();
    expect(list.scrollTop).to.be.above(10);
  });

  for (const layout of ['', 'layout="linear"']) {
    it(`opens at its end with stick-to-end too, and then stays at either: ${layout || 'plain'}`, async () => {
      const { list, items } = await virtual(0, `${layout} stick-to-start stick-to-end`);
      items.push(...range(100));
      await rest();
      items.insertAll(0, [-1]);
      await rest();
      expect(list.scrollHeight - list.scrollTop).to.be.closeTo(list.clientHeight, 1.5);
      list.scrollTop = 0;
      await rest();
      items.insertAll(0, [-2]);
      await rest();
      expect([list.scrollTop, !!rowOf(list, -2)]).to.eql([0, true]);
    });
  }
});
