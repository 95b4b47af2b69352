// Edits of a PagedList that has all of these rows loaded. Each is followed by a microtask, in which the list may update.
import { PagedList } from 'bind-elements';
import { range, seededRandom } from '../page-tools.js';

const EDITS = 1000;
const PAGE = 1000;

const edits = (pageSize) => async (count) => {
  const random = seededRandom(1);
  let requests = 0;
  const list = new PagedList({
    key: 'id',
    pageSize,
    compare: (a, b) => a.rank - b.rank,
    async load({ offset = 0, cursor = offset }) {
      requests++;
      const items = range(Math.min(PAGE, count - cursor), (n) => ({ id: cursor + n, rank: cursor + n }));
      return { items, next: cursor + PAGE < count ? cursor + PAGE : null, total: count };
    },
  });
  list.onChange(() => {});
  list.demand(0, Infinity);
  while (!list.at(count - 1) || list.state.get() !== 'idle') await new Promise((resolve) => setTimeout(resolve));
  const loads = requests;
  const steps = [
    (n) => list.upsert({ id: ~n, rank: random(count) }),
    () => list.upsert({ id: list.at(random(count)).id, rank: random(count) }),
    () => list.removeKeys([list.at(random(count)).id]),
    () => list.removeKeys([list.at(random(count)).id])(),
  ];
  return async () => {
    for (let n = 0; n < EDITS; n++) await steps[n % steps.length](n);
    return () =>
      requests === loads &&
      list.length === count &&
      list.every((item, i, all) => i === 0 || all[i - 1].rank <= item.rank);
  };
};

export const paged = { 'by cursor': edits(undefined), 'with a pageSize': edits(PAGE) };
