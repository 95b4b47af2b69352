import { expect } from '@open-wc/testing';
import { BaseObservable } from 'bind-elements';
import { click, until } from '../support/index.js';
import { frames, mount, range, texts } from '../support/mount.js';
import { rowOf, viewOf, virtual } from './list/geometry.js';

describe('what a page or a framework changes around an element', () => {
  it('finds booleans in the boolean properties, as Vue needs', () => {
    const [list, pager, spinner] = ['list', 'pager', 'spinner'].map(
      (name) => document.createElement(`bind-${name}`) as any,
    );
    expect([list.reverse, list.animated, pager.controls, spinner.required, spinner.open]).to.eql(range(5, () => false));
  });

  it('calls the methods of a view model with it as this, from rows and conditions too', async () => {
    class Model extends BaseObservable {
      #count = 0;
      get count() {
        return this.#count;
      }
      add() {
        this.#count++;
        this.notifyPropertyChanged('count');
      }
      has(item) {
        return item <= this.count;
      }
    }
    const view = await mount(
      `<bind-view><template><div items="@{[1]}">
        <template slot="item" when="@{has(item)}"><p on-click="@{add}">has @{count}</p></template>
        <template slot="item"><p on-click="@{() => add()}">lacks</p></template>
      </div></template></bind-view>`,
      { variables: new Model() },
    );
    await click(view.querySelector('p'));
    await click(view.querySelector('p'));
    expect(texts(view)).to.eql(['has 2']);
  });

  for (const index of [0, 500]) {
    it(`keeps row ${index} of a horizontal list at the start when the direction changes`, async () => {
      const { list } = await virtual(1000, 'layout="linear" orientation="horizontal"');
      await list.scrollToIndex(index);
      for (const [dir, side] of [
        ['rtl', 'right'],
        ['ltr', 'left'],
      ]) {
        list.parentNode.dir = dir;
        await frames(3);
        expect(rowOf(list, index).getBoundingClientRect()[side]).to.be.closeTo(viewOf(list)[side], 1);
      }
    });

    it(`keeps page ${index} of a pager when the direction changes`, async () => {
      const pager = await mount('<bind-pager></bind-pager>', { items: range(1000), currentIndex: index });
      for (const dir of ['rtl', 'ltr']) {
        pager.parentNode.dir = dir;
        await frames(15);
        await until(
          () =>
            Math.abs(
              pager.querySelector(':not([inert])').getBoundingClientRect().x - pager.getBoundingClientRect().x,
            ) <= 1,
        );
        expect(pager.currentIndex).to.equal(index);
      }
    });
  }
});
