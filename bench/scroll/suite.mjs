import { figure, inTurn, OURS, printTable, Samples } from '../report.mjs';

export const contestants = [OURS, 'lit-virtualizer', 'tanstack', 'virtua', 'vaadin'];

const columns = {
  mount: 'mount',
  scroll: '40 scroll steps',
  firstJump: 'first jump',
  jump: '10 jumps',
  prepend: '10 prepends',
};
const yesNo = (value) => (value ? 'yes' : 'no');
const pixels = (value) => (Number.isFinite(value) ? figure(value, ' px') : 'row lost');

/** One sample, on a fresh page. Accuracy does not vary like time, so only one round asks for it. */
async function sample(lab, contestant, count, times, withAccuracy) {
  const tab = await lab.open('scroll', contestant);
  await tab.call('prepare', count);
  const heapBefore = await tab.heap();
  for (const step of ['mount', 'scroll', 'jump', 'prepend']) {
    if (step === 'prepend') times.add(contestant, 'heap', (await tab.heap()) - heapBefore);
    times.add(contestant, step, await tab.cpuTime(`${step} ${count}`, step));
    await tab.call('check', step);
  }
  const accuracy = withAccuracy && [
    yesNo(await tab.call('stayedPut')),
    pixels(await tab.call('jumpError')),
    pixels(await tab.call('drift')),
    yesNo(await tab.call('reachesEnd')),
  ];
  await tab.close();
  return accuracy;
}

/** On a page of its own, where nothing has scrolled, and where it warms up none of the other steps. */
async function sampleFirstJump(lab, contestant, count, times) {
  const tab = await lab.open('scroll', contestant);
  await tab.call('prepare', count);
  // Collects the garbage of the preparation, as the other sample does.
  await tab.heap();
  await tab.call('mount');
  times.add(contestant, 'firstJump', await tab.cpuTime(`firstJump ${count}`, 'firstJump'));
  await tab.call('check', 'firstJump');
  await tab.close();
}

export async function runSize(lab, chosen, count, samples, ours = OURS) {
  const times = new Samples();
  const accuracy = {};
  for (let round = 0; round < samples; round++) {
    for (const contestant of inTurn(chosen, round)) {
      const result = await sample(lab, contestant, count, times, round === 0);
      accuracy[contestant] ??= result;
      await sampleFirstJump(lab, contestant, count, times);
    }
  }

  const peers = chosen.filter((contestant) => contestant !== ours);
  const cells = (cell) => Object.keys(columns).map(cell);
  const rows = chosen.map((name) => [name, ...cells((step) => figure(times.median(name, step)))]);
  if (peers.length > 0 && chosen.includes(ours)) {
    const best = (step) => Math.min(...peers.map((peer) => times.median(peer, step)));
    rows.push([`${ours} / best peer`, ...cells((step) => figure(times.median(ours, step) / best(step), 'x'))]);
  }
  const title = `Scrolling ${count.toLocaleString('en')} rows`;
  printTable(`${title}: ms of main-thread CPU, median of ${samples}`, ['', ...Object.values(columns)], rows);
  printTable(
    `${title}: accuracy and memory`,
    ['', 'row being read stays put', 'jump error', 'drift', 'last row reachable', 'heap'],
    chosen.map((name) => [name, ...accuracy[name], figure(times.median(name, 'heap') / 1e6, ' MB')]),
  );
}

export async function run(lab, { contestants: chosen, samples = 7, rows, profile }) {
  for (const count of rows ?? [100_000, 1_000_000]) await runSize(lab, chosen, count, samples);
  if (!rows && !profile && chosen.includes(OURS)) await runSize(lab, [OURS], 3_000_000, 1);
}
