import { expect } from '@open-wc/testing';
import { loadStatus, setDemand } from '../../src/collections/protocol.js';
import { batch, computed, observable, ObservableField, ObservableList, PagedList } from '../../src/core.js';
import { captureErrors } from '../support/errors.js';
import { seeded } from '../support/seeded.js';
import { mirror } from './pipelines.js';

const node = (name, ...children): any => observable({ name, open: true, children: new ObservableList(children) });
const openChildren = (item) => (item.open ? item.children : null);
const treeOf = (...roots) => new ObservableList(roots).flattened<any>(openChildren);
const outline = (rows) => rows.map((row, i) => '.'.repeat(rows.depthAt(i)) + row.name).join(' ');
const changeOf = (list) => new Promise((resolve) => list.onChange(resolve));

describe('flattened', () => {
  it('closes and opens a folder in one record each', () => {
    const [c, d] = [node('c'), node('d')];
    const b = node('b', c);
    const a = node('a', b, d);
    const rows = treeOf(a, node('e'));
    const { calls } = mirror(rows);
    expect(outline(rows)).to.equal('a .b ..c .d e');
    a.open = false;
    expect(outline(rows)).to.equal('a e');
    a.open = true;
    expect(calls).to.eql([
      [{ type: 'remove', index: 1, items: [b, c, d] }],
      [{ type: 'insert', index: 1, items: [b, c, d] }],
    ]);
  });

  it('moves a folder with its descendants, and refreshes one without them', () => {
    const a = node('a', node('b'), node('c'));
    const roots = new ObservableList([a, node('d'), node('e')]);
    const { calls } = mirror(roots.flattened(openChildren));
    roots.move(0, 2);
    roots.set(2, a);
    expect(calls).to.eql([[{ type: 'move', from: 0, to: 2, count: 3 }], [{ type: 'change', index: 2, items: [a] }]]);
  });

  it('tracks the depth of a row, and has none where there is no row', () => {
    const a = node('a');
    const rows = treeOf(a);
    const depth = computed(() => rows.depthAt(1));
    expect(depth.get()).to.equal(undefined);
    a.children.push(node('b'));
    expect(depth.get()).to.equal(1);
  });

  it('takes arrays, iterables and fields, and reads a changed array again after set', () => {
    const array = ['x'];
    const field = new ObservableField(['z']);
    const roots = new ObservableList<any>([{ of: array }, { of: new Set('y') }, { of: field }, { of: false }]);
    const { copy } = mirror(roots.flattened((item) => item.of));
    array.push('w');
    roots.set(0, roots.at(0));
    field.set(['z', 'z']);
    expect(copy.filter((row) => typeof row === 'string').join('')).to.equal('xwyzz');
  });

  it('does not ask for the children again when their list changes', () => {
    const a = node('a', node('b'));
    const asked: string[] = [];
    const rows = new ObservableList([a]).flattened((item) => (asked.push(item.name), item.children.filtered(Boolean)));
    mirror(rows);
    a.children.push(node('c'));
    expect(asked).to.eql(['a', 'b', 'c']);
  });

  it('reports data that contains itself, shows the repeat without children, and recovers', () => {
    const errors = captureErrors();
    const b = node('b');
    const a = node('a', b);
    const rows = treeOf(a);
    mirror(rows);
    b.children.push(a);
    expect(outline(rows)).to.equal('a .b ..a');
    expect(errors.map(String).join()).to.match(/^TypeError: flattened\(\) cannot show data that contains itself[^,]*$/);
    b.children.clear();
    expect(outline(rows)).to.equal('a .b');
  });

  it('sees no cycle in a shared folder, or in folders that swap places', () => {
    const b = node('b', node('c'));
    const a = node('a', b);
    const top = node('top', a, b);
    const rows = treeOf(top);
    mirror(rows);
    batch(() => {
      b.children.push(a);
      a.children.clear();
    });
    expect(outline(rows)).to.equal('top .a .b ..c ..a');
  });

  it('reports children that are of no use, and shows the rest', () => {
    const errors = captureErrors();
    const sparse = new PagedList({ pageSize: 5, load: () => expect.fail() });
    for (const children of ['text', 5, sparse]) {
      expect(outline(treeOf({ name: 'a', open: true, children }, node('b')))).to.equal('a b');
    }
    expect(errors.map(({ message }) => /a list, an array or nothing|pageSize/.test(message))).to.eql([
      true,
      true,
      true,
    ]);
  });

  it('opens, edits and closes a tree that is 30,000 deep', () => {
    const deepest = { children: new ObservableList() };
    let top: any = deepest;
    for (let depth = 0; depth < 30_000; depth++) top = { children: [top] };
    const roots = new ObservableList([top]);
    const rows = roots.flattened((item) => item.children);
    rows.onChange(() => {});
    deepest.children.push({});
    expect([rows.length, rows.depthAt(-1)]).to.eql([30_002, 30_001]);
    roots.clear();
    expect(rows.length).to.equal(0);
  });

  it('loads the children of a folder by cursor when a view shows their end', async () => {
    const load = async ({ cursor = 0 }: any) => ({ items: Array(50).fill(cursor), next: cursor + 1 });
    const children = new PagedList({ load });
    const rows = new ObservableList<any>([{ children }, ...Array(100).fill('file')]).flattened((item) => item.children);
    const viewer = {};
    setDemand(rows, viewer, { first: 0, last: 10 });
    await changeOf(rows);
    expect([rows.length, loadStatus(rows)!.state]).to.eql([151, 'idle']);
    setDemand(rows, viewer, { first: 40, last: 50 });
    await changeOf(rows);
    expect(rows.slice(50, 52)).to.eql([0, 1]);
    setDemand(rows, viewer, null);
  });

  it('equals a recursive walk of a random tree, and obeys the replay law', () => {
    for (let seed = 0; seed < 150; seed++) {
      const random = seeded(seed);
      // A node has only later ones as children, so it may be shown many times but never in itself.
      const nodes = Array.from({ length: 12 }, (_, i) => node(i));
      const roots = nodes[0].children;
      const rows = roots.flattened(openChildren);
      const copy = seed % 3 ? mirror(rows).copy : rows;
      const walk = (items, depth) =>
        [...(items ?? [])].flatMap((item) => ['.'.repeat(depth) + item.name, ...walk(openChildren(item), depth + 1)]);
      const edit = () => {
        const parent = nodes[random(3) ? random(11) : 0];
        const later = () => nodes[parent.name + 1 + random(11 - parent.name)];
        const some = () => Array.from({ length: random(3) }, later);
        const { children } = parent;
        const index = random(children.length);
        const action = Array.isArray(children) ? random(3) : random(8);
        if (action === 0) parent.open = !parent.open;
        else if (action < 3 && parent === nodes[0]) roots.push(later());
        else if (action === 1) parent.children = [...some(), ...children.slice(1)].reverse();
        else if (action === 2) parent.children = new ObservableList([...children.slice(0, 2), ...some()]);
        else if (action < 5 || !children.length) children.splice(index, random(3), ...some());
        else if (action === 5) children.set(index, later());
        else if (action === 6) children.move(index, random(children.length));
        else children.reverse();
      };
      for (let step = 0; step < 30; step++) {
        batch(() => Array.from({ length: 1 + random(5) }, edit));
        expect(outline(rows), `seed ${seed}`).to.equal(walk(roots, 0).join(' '));
        expect(copy.map((row) => row.name).join()).to.equal(rows.map((row) => row.name).join());
      }
    }
  });
});
