import { figure, OURS, printTable, Samples } from '../report.mjs';

export const contestants = [OURS];

const counts = [5000, 50_000];

export async function run(lab, { samples = 3 }) {
  const tab = await lab.open('growth', OURS);
  const times = new Samples();
  const rows = [];
  for (const name of await tab.call('names')) {
    for (let round = 0; round < samples; round++) {
      for (const count of counts) times.add(name, count, await tab.measure(`${name} ${count}`, 'time', name, count));
    }
    const [small, large] = counts.map((count) => times.median(name, count));
    rows.push([name, figure(small), figure(large), figure(large / small, 'x')]);
  }
  await tab.close();
  const head = ['', ...counts.map((count) => count.toLocaleString('en')), 'ratio'];
  printTable(`Ten times the items: ms of script, median of ${samples}`, head, rows);
}
