import { figure, OURS, printTable, Samples } from '../report.mjs';

export const contestants = [OURS];

/** By the name of its export: a table's title and its two sizes. */
const tables = {
  jobs: ['Ten times the items', [5000, 50_000]],
  edits: ['1,000 single edits among ten times the items', [5000, 50_000]],
  paged: ['1,000 edits of a PagedList, by its loaded rows', [10_000, 100_000]],
  trees: ['Opening a node, and going back to it from its last child', [10_000, 100_000]],
  drags: ['500 moves of a dragging pointer among a hundred times the rows', [1000, 100_000]],
};

export async function run(lab, { samples = 3, tables: only }) {
  const tab = await lab.open('growth', OURS);
  const times = new Samples();
  for (const [table, [title, counts]] of Object.entries(tables)) {
    if (only && !only.split(',').includes(table)) continue;
    const head = ['', ...counts.map((count) => count.toLocaleString('en')), 'ratio'];
    const rows = [];
    for (const name of await tab.call('names', table)) {
      for (let round = 0; round < samples; round++) {
        for (const count of counts) {
          times.add(name, count, await tab.measure(`${name} ${count}`, 'time', table, name, count));
        }
      }
      const [small, large] = counts.map((count) => times.median(name, count));
      rows.push([name, figure(small), figure(large), figure(large / small, 'x')]);
    }
    printTable(`${title}: ms of script, median of ${samples}`, head, rows);
  }
  await tab.close();
}
