import { expect } from '@open-wc/testing';
import { Sequence } from '../../src/collections/sequence.js';
import { WeightedSequence } from '../../src/collections/weighted-sequence.js';
import { seeded } from '../support/seeded.js';

/** Edits of every scale, from one item to most of the sequence. */
function randomEdit(random, length, make) {
  const scale = [2, 2, 100, 3000, 60_000][random(5)];
  const index = random(length + 1);
  const count = Math.min(random(scale), length - index);
  return [index, count, Array.from({ length: random(scale) }, make)] as const;
}

const heightOf = (node) => (node.isLeaf ? 1 : 1 + heightOf(node.children[0]));

describe('Sequence', () => {
  it('reads as an array does after the same edits', () => {
    for (let seed = 0; seed < 4; seed++) {
      const random = seeded(seed);
      const sequence = new Sequence<number>();
      let array: number[] = [];
      let id = 0;
      for (let step = 0; step < 100; step++) {
        const [index, count, items] = randomEdit(random, array.length, () => id++);
        sequence.replace(index, count, items);
        array = array.slice(0, index).concat(items, array.slice(index + count));
        const [start, end] = [0, 0].map(() => random(array.length * 2 + 9) - array.length - 4);
        expect([sequence.length, sequence.at(start), sequence.indexOf(array.at(end)!, start)]).to.eql([
          array.length,
          array.at(start),
          array.indexOf(array.at(end)!, start),
        ]);
        expect(sequence.slice(start, end).join()).to.equal(array.slice(start, end).join());
      }
    }
  });

  it('takes odd indexes as an array does', () => {
    const array = [1, 2, 3];
    const sequence = new Sequence(array);
    for (const index of [NaN, 1.5, -0.5, -1.5, Infinity, -Infinity, '1', null, undefined] as any[]) {
      const read = (from) => [from.at(index), from.slice(index), from.slice(0, index), from.indexOf(2, index)];
      expect(read(sequence), String(index)).to.eql(read(array));
    }
  });

  it('finds the position and the offset of an item, and the item at an offset', () => {
    const random = seeded(1);
    const sequence = new WeightedSequence<any>();
    let array: any[] = [];
    for (let step = 0; step < 80; step++) {
      const [index, count, items] = randomEdit(random, array.length, () => ({ weight: random(3) }));
      sequence.replace(index, count, items);
      array = array.slice(0, index).concat(items, array.slice(index + count));
      const position = random(array.length);
      const item = array[position];
      if (!item) continue;
      item.weight = 5;
      sequence.reweigh(item);
      const offset = array.slice(0, position).reduce((sum, { weight }) => sum + weight, 0);
      expect([sequence.positionOf(item), sequence.offsetOf(item)]).to.eql([position, offset]);
      expect(sequence.find(offset + 4)).to.have.ordered.members([item, 4]);
    }
  });

  it('stays shallow when it grows at one end, and shrinks again', () => {
    const sequence: any = new Sequence([], 'leaf');
    for (let n = 0; n < 50_000; n++) sequence.replace(0, 0, [{}]);
    expect(heightOf(sequence.root)).to.be.at.most(4);
    for (let n = 49_999; n >= 10; n--) sequence.replace((n * 7919) % (n + 1), 1, []);
    expect([sequence.length, heightOf(sequence.root)]).to.eql([10, 1]);
  });
});
