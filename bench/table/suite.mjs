import { figure, inTurn, OURS, printTable, Samples } from '../report.mjs';

const BASELINE = 'hand-written';
export const contestants = [BASELINE, 'lit', OURS];

const thousand = ['replace', 1000];
/** The operations of page.js: all but the last set the table up, and the last is timed. */
const cases = {
  'create 1,000': [thousand],
  'replace 1,000': [thousand, thousand],
  'update every tenth': [thousand, ['update']],
  select: [thousand, ['select', 5], ['select', 1]],
  swap: [thousand, ['swap', 1, 998]],
  'remove one': [thousand, ['remove', 3]],
  'create 10,000': [['replace', 10_000]],
  'append 1,000': [thousand, ['append', 1000]],
  'clear 1,000': [thousand, ['clear']],
};
const labels = Object.keys(cases);
/** One round. The shortest operations vary most, so they are sampled more often. */
const turns = [...labels, 'select', 'swap', 'select', 'remove one', 'select', 'clear 1,000', 'select'];

async function openTable(lab, contestant) {
  const tab = await lab.open('table', contestant);
  await tab.call('reset', []);
  return tab;
}

/** The growth of the heap from a fresh, empty table to 1,000 rows, their data included. */
async function heapOfThousand(lab, contestant) {
  const tab = await openTable(lab, contestant);
  const before = await tab.heap();
  await tab.call('reset', [thousand]);
  const after = await tab.heap();
  await tab.close();
  return after - before;
}

async function timeCases(lab, chosen, samples) {
  const times = new Samples();
  const tabs = {};
  for (const contestant of chosen) tabs[contestant] = await openTable(lab, contestant);
  const warmUps = Math.min(2, samples);
  for (let round = 0; round < warmUps + samples; round++) {
    for (const [turn, label] of turns.entries()) {
      const steps = cases[label];
      for (const contestant of inTurn(chosen, round + turn)) {
        const tab = tabs[contestant];
        await tab.page.bringToFront();
        await tab.call('reset', steps.slice(0, -1));
        await tab.call('arm', steps.at(-1));
        if (round < warmUps) await tab.call('time');
        else times.add(contestant, label, await tab.measure(label, 'time'));
        // An idle page with an empty table takes nothing from the next one's turn.
        await tab.call('reset', []);
      }
    }
  }
  for (const tab of Object.values(tabs)) await tab.close();
  return times;
}

export async function run(lab, { contestants: chosen, samples = 15 }) {
  const times = await timeCases(lab, chosen, samples);
  const heaps = {};
  for (const contestant of chosen) heaps[contestant] = await heapOfThousand(lab, contestant);

  const pairs = [
    ['lit', BASELINE],
    [OURS, BASELINE],
    [OURS, 'lit'],
  ].filter((pair) => pair.every((contestant) => chosen.includes(contestant)));
  const row = (label, value, unit) => [
    label,
    ...chosen.map((contestant) => figure(value(contestant), unit)),
    ...pairs.map(([a, b]) => figure(value(a) / value(b), 'x')),
  ];
  const geometricMean = (average) => (contestant) =>
    labels.reduce((product, label) => product * times[average](contestant, label), 1) ** (1 / labels.length);

  printTable(
    `Keyed table: ms of script and layout, midmean over ${samples} rounds`,
    ['', ...chosen, ...pairs.map((pair) => pair.join(' / '))],
    [
      ...labels.map((label) => row(label, (contestant) => times.midmean(contestant, label))),
      row('**geometric mean**', geometricMean('midmean')),
      row('geometric mean of the medians', geometricMean('median')),
      row('heap for 1,000 rows', (contestant) => heaps[contestant] / 1e6, ' MB'),
    ],
  );
}
