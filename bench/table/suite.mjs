import { figure, inTurn, OURS, printTable, Samples } from '../report.mjs';

const BASELINE = 'hand-written';
export const contestants = [BASELINE, 'lit', 'solid', OURS];

const labels = [
  'create 1,000',
  'replace 1,000',
  'update every tenth',
  'select',
  'swap',
  'remove one',
  'create 10,000',
  'append 1,000',
  'clear 1,000',
];

// A step is a label and an operation of page.js. A session is the steps that one new table goes through: each sets
// the table up for the next, so hardly any work is untimed. The shortest operations vary most, and come most often.
const create = ['create 1,000', ['replace', 1000]];
const select = (index) => ['select', ['select', index]];
const swap = ['swap', ['swap', 1, 998]];
const remove = ['remove one', ['remove', 3]];
const clear = ['clear 1,000', ['clear']];
const update = ['update every tenth', ['update']];
const everyRound = [
  [create, ['first select', ['select', 5]], ...[1, 7, 2, 8, 4].map(select), swap, swap, update, remove, remove, clear],
  // Nothing follows a replace, since Lit would pay for the comment that it leaves for each row that it removed.
  [create, ['replace 1,000', ['replace', 1000]]],
  [create, ['append 1,000', ['append', 1000]]],
];
/** It takes as long as all the others together, and varies least. */
const everyThirdRound = [[['create 10,000', ['replace', 10_000]]]];
const WARM_UP_ROUNDS = 2;

/** The growth of the heap from a fresh, empty table to 1,000 rows, their data included. */
async function heapOfThousand(lab, contestant) {
  const tab = await lab.open('table', contestant);
  await tab.call('mount');
  const before = await tab.heap();
  await tab.call('fill', 1000);
  const after = await tab.heap();
  await tab.close();
  return after - before;
}

async function timeCases(lab, chosen, samples, collectGarbage) {
  const times = new Samples();
  const tabs = {};
  for (const contestant of chosen) tabs[contestant] = await lab.open('table', contestant);

  // The contestants take turns at each step, so that a slow moment of the machine hits them all.
  async function runSession(steps, round) {
    for (const [turn, [label, operation]] of steps.entries()) {
      for (const contestant of inTurn(chosen, WARM_UP_ROUNDS + round + turn)) {
        const tab = tabs[contestant];
        const timing = ['time', { discard: turn === steps.length - 1 }];
        await tab.page.bringToFront();
        if (turn === 0) await tab.call('mount');
        await tab.call('arm', operation, collectGarbage);
        if (round < 0 || !labels.includes(label)) await tab.call(...timing);
        else times.add(contestant, label, await tab.measure(label, ...timing));
      }
    }
  }

  for (let round = -WARM_UP_ROUNDS; round < samples; round++) {
    for (const steps of round % 3 === 0 ? [...everyRound, ...everyThirdRound] : everyRound)
      await runSession(steps, round);
  }
  for (const tab of Object.values(tabs)) await tab.close();
  return times;
}

export async function run(lab, { contestants: chosen, samples = 9, collectGarbage }) {
  const times = await timeCases(lab, chosen, samples, collectGarbage);
  const heaps = {};
  for (const contestant of chosen) heaps[contestant] = await heapOfThousand(lab, contestant);

  const pairs = contestants
    .slice(1)
    .map((contestant) => [contestant, BASELINE])
    .filter((pair) => pair.every((contestant) => chosen.includes(contestant)));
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
