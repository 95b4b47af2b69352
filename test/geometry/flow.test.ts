import { expect } from '@open-wc/testing';
import { range } from '../support/mount.js';
import fc from 'fast-check';
import { Flow } from '../../src/geometry/flow.js';
import { GridFlow, StaggeredFlow } from '../../src/geometry/grid-flow.js';
import { mapIndex } from '../../src/geometry/map-index.js';
import { MarkFinder } from '../../src/geometry/mark-finder.js';
import { mapOffset } from '../../src/geometry/scroll-map.js';
import { SizeIndex } from '../../src/geometry/size-index.js';

const check = (property) => fc.assert(property, { seed: 7, numRuns: 150 });
const VIEW = 200;

/** The naive model: every row is placed, from the first on. */
function placeAll(rows, spans, staggered) {
  let lanes = range(spans, () => 0);
  let column = 0;
  return rows.map(({ size, full }) => {
    const spanning = full && spans > 1;
    if (spanning || (!staggered && column === 0)) lanes = lanes.map(() => Math.max(...lanes));
    const lane = spanning ? -1 : staggered ? lanes.indexOf(Math.min(...lanes)) : column;
    const start = lanes[Math.max(lane, 0)];
    lanes = lanes.map((edge, i) => (spanning || i === lane ? start + size : edge));
    column = spanning ? 0 : (column + 1) % spans;
    return { start, lane };
  });
}

function flowOf(rows, spans, staggered) {
  // One span may be a plain list or a narrow grid, so both get their turn.
  const isPlain = spans === 1 && rows.length % 2 === 0;
  const flow = staggered ? new StaggeredFlow() : isPlain ? new Flow() : new GridFlow();
  flow.count = rows.length;
  flow.setSpans?.(spans);
  flow.place(0, 0);
  if (spans > 1) flow.fullSpan = new MarkFinder((index) => rows[index].full);
  return flow;
}

/** Fills and measures as the element does. */
function settle(flow, rows) {
  do flow.fill(-50, VIEW + 50);
  while (flow.slots.filter(({ index }) => flow.measure(index, rows[index].size)).length > 0);
  flow.settle();
  flow.anchor = flow.within(0, VIEW)[0] ?? flow.slots[0];
}

/** Applies a change, made from three numbers, to an array, and returns its record. */
function edit(array, [kind, a, b], make) {
  const index = a % (array.length + 1);
  if (kind % 3 === 0 || index === array.length) {
    const items = range(1 + (b % 4), make);
    array.splice(index, 0, ...items);
    return { type: 'insert', index, items };
  }
  const items = array.splice(index, 1 + (b % 3));
  if (kind % 3 === 1) return { type: 'remove', index, items };
  const to = b % (array.length + 1);
  array.splice(to, 0, ...items);
  return { type: 'move', from: index, to, count: items.length };
}

const rowsArbitrary = fc.array(
  fc.record({ size: fc.integer({ min: 5, max: 120 }), full: fc.integer({ min: 0, max: 11 }).map((n) => n === 5) }),
  { minLength: 1, maxLength: 150, size: 'max' },
);
const editsArbitrary = fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat()), { maxLength: 12 });

describe('layout arithmetic', () => {
  it('places rows as the naive model does, scrolling down and back up', () => {
    check(
      fc.property(rowsArbitrary, fc.integer({ min: 1, max: 4 }), fc.boolean(), (rows, spans, staggered) => {
        const model = placeAll(rows, spans, staggered);
        const total = Math.max(...model.map(({ start }, i) => start + rows[i].size));
        const flow = flowOf(rows, spans, staggered);
        const offsets = range(Math.ceil(total / 90), (i) => i * 90);
        let at = 0;
        for (const offset of [...offsets, ...offsets.toReversed()]) {
          flow.scrollBy(offset - at);
          at = offset;
          settle(flow, rows);
          const expected = model.flatMap(({ start, lane }, index) =>
            start + rows[index].size > at && start < at + VIEW ? [[index, start - at, lane]] : [],
          );
          expect(flow.within(0, VIEW).map(({ index, start, lane }) => [index, start, lane])).to.eql(expected);
        }
        if (!staggered) expect(flow.offset + flow.end).to.be.closeTo(total, 0.001);
      }),
    );
  });

  it('holds the anchor and overlaps nothing on the way up from any jump, and ends level', () => {
    check(
      fc.property(
        rowsArbitrary,
        fc.integer({ min: 1, max: 4 }),
        fc.boolean(),
        fc.nat(),
        (rows, spans, staggered, target) => {
          const flow = flowOf(rows, spans, staggered);
          flow.place(target % rows.length, 0);
          settle(flow, rows);
          while (flow.offset > 0) {
            const { index, start } = flow.slotOf(flow.anchor.index);
            flow.scrollBy(-40);
            settle(flow, rows);
            expect(flow.startOf(index)).to.be.closeTo(start + 40, 0.001);
            for (const a of flow.slots) {
              const covered = flow.slots.filter(
                (b) =>
                  b.index > a.index &&
                  (a.lane === b.lane || a.lane < 0 || b.lane < 0) &&
                  b.start < a.start + a.size - 0.001,
              );
              expect(covered).to.eql([]);
            }
          }
          expect(Math.max(...flow.slots[0].edges) - Math.min(...flow.slots[0].edges)).to.be.below(0.02);
        },
      ),
    );
  });

  it('follows indexes, sizes and marks through changes as an array does', () => {
    check(
      fc.property(rowsArbitrary, editsArbitrary, fc.nat(), (initial, edits, probe) => {
        const rows = initial.map((each, i) => ({ ...each, seen: i % 3 > 0 }));
        const [sizes, marks] = [new SizeIndex(), new MarkFinder((index) => rows[index].full)];
        rows.forEach(({ size, seen }, index) => seen && sizes.set(index, size));
        for (const numbers of edits) {
          const before = [...rows];
          const change: any = edit(rows, numbers, (i) => ({ full: i === 2 }));
          sizes.apply([change]);
          marks.apply([change]);
          expect(before.map((_, index) => mapIndex(index, change))).to.eql(before.map((each) => rows.indexOf(each)));
          expect(rows.map((_, index) => sizes.get(index)?.size)).to.eql(
            rows.map(({ size, seen }) => (seen ? size : undefined)),
          );
          if (rows.length === 0) continue;
          const index = (probe + numbers[2]) % rows.length;
          const offset = range(index).reduce((sum, i) => sum + sizes.sizeOf(i), 0);
          expect(sizes.offsetOf(index)).to.be.closeTo(offset, 0.001);
          expect(sizes.indexAt(offset + 1, rows.length)).to.equal(index);
          expect(marks.before(index)).to.equal(rows.slice(0, index + 1).findLastIndex(({ full }) => full));
        }
      }),
    );
  });

  it('remembers a bounded number of rows', () => {
    const sizes = new SizeIndex();
    for (let index = 0; index < 20_000; index++) {
      sizes.set(index, 10);
      sizes.trim(index, index);
    }
    expect(range(20_000).filter((index) => sizes.get(index)).length).to.be.within(100, 2048);
    expect(sizes.offsetOf(1e9)).to.equal(1e10);
  });

  it('maps offsets between lengths invertibly, with the ends exact', () => {
    const length = fc.integer({ min: 1000, max: 1e9 });
    check(
      fc.property(length, length, fc.double({ min: 0, max: 1, noNaN: true }), (from, to, part) => {
        expect(mapOffset(mapOffset(part * from, from, to), to, from)).to.be.closeTo(part * from, 0.01);
        expect([mapOffset(100, from, to), mapOffset(from - 100, from, to)]).to.eql([100, to - 100]);
      }),
    );
  });
});

describe('refitting a flow', () => {
  const sizes = fc.array(fc.record({ size: fc.integer({ min: 10, max: 90 }) }), { minLength: 1, maxLength: 60 });

  it('keeps the same rows at their measured places, just if they reach far enough', () => {
    check(
      fc.property(sizes, fc.integer({ min: 1, max: 3 }), (rows, spans) => {
        const flow = flowOf(rows, spans, false);
        const places = placeAll(rows, spans, false);
        flow.fill(0, 2 * VIEW);
        const indexes = flow.slots.map(({ index }) => index);
        for (const index of indexes) flow.measure(index, rows[index].size);

        const reachesFarEnough = (places[indexes.length]?.start ?? Infinity) >= 1.5 * VIEW;
        expect(flow.refit(0, 1.5 * VIEW)).to.equal(reachesFarEnough);
        if (!reachesFarEnough) return;
        expect(flow.slots.map(({ start }) => start)).to.eql(indexes.map((index) => places[index].start));
      }),
    );
  });
});
