import { figure, OURS, printTable, Samples } from '../report.mjs';

export const contestants = [OURS];

const counts = [5000, 50_000];

const titles = { jobs: 'Ten times the items', edits: '1,000 single edits among ten times the items' };

export async function run(lab, { samples = 3 }) {
  const tab = await lab.open('growth', OURS);
  const times = new Samples();
  const head = ['', ...counts.map((count) => count.toLocaleString('en')), 'ratio'];
  for (const [table, title] of Object.entries(titles)) {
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
