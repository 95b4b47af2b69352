import { expect } from '@open-wc/testing';
import { watchChanges } from '../../src/collections/protocol.js';
import { batch } from '../../src/core.js';
import { seeded } from '../support/seeded.js';
import { mirror, randomPipeline, replayOn } from './pipelines.js';

function expectSame(actual, expected, seed) {
  if (actual.length === expected.length && actual.every((item, i) => item === expected[i])) return;
  expect.fail(`Seed ${seed}: [${actual.map((item) => item?.id)}] should be [${expected.map((item) => item.id)}]`);
}

function expectCurrent({ list, expected }, seed) {
  expectSame(list.toArray(), expected(), seed);
  expectSame(
    Array.from({ length: list.length }, (_, i) => list.at(i)),
    expected(),
    seed,
  );
}

describe('a random pipeline of lists', () => {
  it('equals its model and obeys the replay law, while listeners come and go', () => {
    for (let seed = 0; seed < 300; seed++) {
      const random = seeded(seed);
      const { stages, step } = randomPipeline(seed);
      const mirrors = stages.map(({ list }) => (random(2) ? mirror(list) : undefined));
      for (let n = 0; n < 40; n++) {
        step();
        mirrors.forEach((follower, i) => follower && expectSame(follower.copy, stages[i].expected(), seed));
        const i = random(stages.length);
        expectCurrent(stages[i], seed);
        if (random(4)) continue;
        mirrors[i]?.stop();
        mirrors[i] = mirrors[i] ? undefined : mirror(stages[i].list);
      }
    }
  });

  it('obeys the law when listeners mutate and throw', () => {
    for (let seed = 0; seed < 200; seed++) {
      const random = seeded(seed);
      const { stages, step, edit } = randomPipeline(seed);
      const fault = new Error('from a listener');
      let budget = 0;
      const mirrors = stages.map(({ list }) => {
        list.onChange(() => {
          if (random(3) === 0 && budget-- > 0) edit();
          if (random(5) === 0) throw fault;
        });
        return mirror(list);
      });
      for (let n = 0; n < 25; n++) {
        budget = 4;
        try {
          step();
        } catch (error) {
          if (error !== fault) throw error;
        }
        mirrors.forEach(({ copy }, i) => expectSame(copy, stages[i].expected(), seed));
      }
    }
  });

  it('is current inside a batch, and so is its feed', () => {
    for (let seed = 0; seed < 200; seed++) {
      const pipeline = randomPipeline(seed);
      const copy = pipeline.list.toArray();
      const feed = watchChanges(pipeline.list, () => {});
      batch(() => {
        for (let n = 0; n < 20; n++) {
          pipeline.edit();
          expectSame(replayOn(copy, feed.take()), pipeline.expected(), seed);
          expectCurrent(pipeline, seed);
        }
      });
      expect(feed.take()).to.eql([]);
    }
  });

  it('holds with long lists and long batches', () => {
    for (let seed = 0; seed < 12; seed++) {
      const long = seed % 2 === 0;
      const { stages, edit } = randomPipeline(seed, long ? 1500 : 6);
      const mirrors = stages.map(({ list }) => mirror(list));
      for (let round = 0; round < (long ? 12 : 2); round++) {
        batch(() => Array.from({ length: long ? 1 : 3000 }, edit));
        mirrors.forEach(({ copy }, i) => expectSame(copy, stages[i].expected(), seed));
      }
    }
  });

  it('catches up after more edits than its sources remember, while a feed loses none', async () => {
    for (let seed = 0; seed < 10; seed++) {
      const { stages, edit } = randomPipeline(seed, 4);
      const copy = stages[0].list.toArray();
      const feed = watchChanges(stages[0].list, () => {});
      for (const stage of stages) expectCurrent(stage, seed);
      for (let n = 0; n < 12_000; n++) edit();
      await Promise.resolve();
      for (const stage of stages.toReversed()) expectCurrent(stage, seed);
      expectSame(replayOn(copy, feed.take()), stages[0].expected(), seed);
    }
  });
});
