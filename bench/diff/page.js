// A contestant exports `start(items)`, which gives `{ update(next), replay(copy) }`.
import { frames, seededRandom } from '../page-tools.js';

export function drive(contestant) {
  const random = seededRandom(1);
  let before;
  let after;
  let differ;

  return {
    async arm(count) {
      before = Array.from({ length: count }, (_, id) => ({ id }));
      after = before.slice();
      for (let index = count - 1; index > 0; index--) {
        const other = random(index + 1);
        [after[index], after[other]] = [after[other], after[index]];
      }
      differ = contestant.start(before.slice());
      globalThis.gc();
      await frames(1);
    },

    time() {
      const start = performance.now();
      differ.update(after);
      return performance.now() - start;
    },

    async updateAsync() {
      // A trace shows the page's own tasks, and not the one in which the driver calls.
      await frames(1);
      performance.mark('started');
      await differ.updateAsync(after);
      await frames(1);
    },

    /** Replaying moves on an array takes quadratic time, so the longer lists are only read back. */
    verify() {
      let result = before;
      if (before.length <= 10_000) differ.replay(result);
      else result = differ.items();
      const same = result.length === after.length && result.every((item, index) => item === after[index]);
      if (!same) throw new Error('The diff does not give the new order.');
    },
  };
}
