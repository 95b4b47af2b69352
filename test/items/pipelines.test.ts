import { expect } from '@open-wc/testing';
import { mirror, randomPipeline } from '../collections/pipelines.js';
import { mount, texts } from '../support/mount.js';

const ROW = '<template slot="item"><p style="margin: 0; height: 5px">@{item.id}:@{item.rank}:@{index}</p></template>';

describe('a random pipeline of lists, rendered', () => {
  for (const layout of ['', 'layout="linear" style="height: 4000px"']) {
    it(`shows its model and obeys the replay law in <bind-list ${layout}>`, async function () {
      this.timeout(60_000);
      for (let seed = 0; seed < (layout ? 15 : 60); seed++) {
        const { list: items, expected, step } = randomPipeline(seed);
        const { copy } = mirror(items);
        const list = await mount(`<bind-list ${layout}>${ROW}</bind-list>`, { items });
        for (let n = 0; n < 25; n++) {
          step();
          if (n % 3 === 0) step();
          await list.updateComplete;
          const model = expected();
          expect(texts(list), `seed ${seed}`).to.eql(
            model.map(({ id, rank }, index) => `${id}:${rank.get()}:${index}`),
          );
          expect(copy, `seed ${seed}`).to.have.ordered.members(model);
        }
        list.remove();
      }
    });
  }
});
