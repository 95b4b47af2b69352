import { expect } from '@open-wc/testing';
import { observable, ObservableField, ObservableList } from 'bind-elements';
import { click, drag, press, until } from '../../support/index.js';
import { frames, record } from '../../support/mount.js';
import { at, focusedId, spoken } from './board.js';
import { rowOf } from './geometry.js';
import { outline, parse, print, tree } from './trees.js';

const FILES = 'a(b c(d)) e() f';
const OPEN = `layout="linear" reorderable expanded-keys='["a", "c"]'`;
const frozen = (value) => Object.freeze(value);

describe('moving the nodes of a tree', () => {
  for (const [kind, make] of Object.entries({
    'frozen plain data': () => parse(FILES, frozen, frozen),
    lists: () => parse(FILES, (items) => new ObservableList(items)),
    fields: () => parse(FILES, (items) => new ObservableField(items)),
    'observable objects': () => parse(FILES, undefined, observable),
    'plain data in a list': () => new ObservableList(parse(FILES, frozen, frozen)),
  })) {
    it(`puts them before, after and into others, in ${kind}`, async () => {
      const list = await tree(make(), OPEN);
      const moves = record(list, 'item-move', ({ item, from, to, parent, oldParent }) =>
        [item.id, oldParent?.id, from, parent?.id, to].join(),
      );
      const after = async (id, target, down) => (
        await drag(rowOf(list, id), at(rowOf(list, target), down), { steps: 2 }),
        print(list.items)
      );
      expect(await after('f', 'd', 0.1)).to.equal('a(b c(f d)) e()');
      expect(await after('b', 'e', 0.5)).to.equal('a(c(f d)) e(b)');
      expect([outline(list), focusedId(), spoken(list)]).to.eql(['a .c ..f ..d e .b', 'b', 'b moved to 1 of 1']);
      expect(await after('c', 'b', 0.9)).to.equal('a() e(b c(f d))');
      expect(await after('d', 'e', 0.9)).to.equal('a() e(d b c(f))');
      expect(moves).to.eql(['f,,2,c,0', 'b,a,0,e,0', 'c,a,0,e,1', 'd,c,1,e,0']);
      await drag(rowOf(list, 'b'), at(list, 0.95), { steps: 2 });
      expect([print(list.items), outline(list)]).to.eql(['a() e(d c(f)) b', 'a e .d .c ..f b']);
    });
  }

  it('keeps open nodes open when it copies them without a key', async () => {
    const list = await tree(FILES, 'reorderable', { properties: { itemKey: null } });
    await press('Tab', 'ArrowRight');
    await drag(rowOf(list, 'f'), at(rowOf(list, 'b'), 0.1));
    expect([outline(list), list.expandedKeys[0] === list.items[0], focusedId()]).to.eql(['a .f .b .c e', true, 'f']);
  });

  it('never puts a node into itself', async () => {
    const list = await tree(FILES, OPEN);
    const moves = record(list, 'item-move');
    for (const [id, down] of [
      ['a', 0.9],
      ['b', 0.1],
      ['c', 0.5],
      ['d', 0.9],
    ] as any) {
      await drag(at(rowOf(list, 'a'), 0.5, 0.8), at(rowOf(list, id), down), {
        steps: 2,
        beforeRelease: () => expect(list.querySelector('[data-drop]')).to.equal(null),
      });
    }
    await press('Control+x', 'ArrowDown', 'ArrowDown', 'Control+v');
    expect([moves, spoken(list)]).to.eql([[], 'a cannot go here']);
  });

  it('carries a selection from several levels, and a node with its selected children once', async () => {
    const list = await tree('a(b c(d)) e(x y) f', `${OPEN} selection="multiple"`);
    await Object.assign(list, { expandedKeys: ['a', 'c', 'e'] }).updateComplete;
    for (const id of 'fdcx') await click(rowOf(list, id));
    await drag(rowOf(list, 'f'), at(rowOf(list, 'y'), 0.9));
    expect(print(list.items)).to.equal('a(b) e(y c(d) x f)');
  });

  it('opens a closed node under a waiting pointer, and loads it', async () => {
    const properties = { itemHasChildren: ({ id }) => id === 'a', itemChildren: async () => parse('b c') };
    const list = await tree('a x', 'reorderable', { properties });
    await drag(rowOf(list, 'x'), rowOf(list, 'a'), { beforeRelease: () => until(() => rowOf(list, 'c')) });
    expect([outline(list), print(list.items), list.expandedKeys]).to.eql(['a .b .c .x', 'a', ['a']]);
  });

  it('pastes a node whose parent was closed after the cut', async () => {
    const list = await tree(FILES, OPEN);
    await list.focusIndex(3);
    await press('Control+x', 'Home', 'ArrowLeft', 'ArrowDown', 'Control+v');
    expect([print(list.items), focusedId()]).to.eql(['a(b c()) e(d) f', 'd']);
  });

  it('moves among siblings with Alt, and asks canDrop', async () => {
    const list = await tree(FILES, OPEN);
    await list.focusIndex(1);
    await press('Alt+ArrowDown', 'Alt+ArrowDown');
    expect([print(list.items), focusedId(), spoken(list)]).to.eql(['a(c(d) b) e() f', 'b', 'b moved to 2 of 2']);
    list.canDrop = ({ parent }) => parent.id !== 'a';
    await press('Alt+ArrowUp');
    expect(print(list.items)).to.equal('a(c(d) b) e() f');
  });

  it('leaves arrays that a function gives to the listener', async () => {
    const list = await tree(FILES, OPEN, { properties: { itemChildren: ({ children }) => children } });
    const moves = record(list, 'item-move');
    await drag(rowOf(list, 'f'), at(rowOf(list, 'b'), 0.1));
    expect([print(list.items), moves.length]).to.eql([FILES, 1]);
  });

  it('takes nodes from another tree, and names the parent', async () => {
    const [one, other] = [
      await tree('a(b)', `drag-group="g" expanded-keys='["a"]'`),
      await tree('x(y)', 'drag-group="g"'),
    ];
    const transfers = record(other, 'item-transfer', ({ parent, to }) => [parent.id, to]);
    await drag(rowOf(one, 'b'), rowOf(other, 'x'), { steps: 2 });
    await frames();
    expect([print(one.items), outline(other), transfers]).to.eql(['a()', 'x .y .b', [['x', 1]]]);
  });
});
