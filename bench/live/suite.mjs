import { figure, inTurn, OURS, printTable, Samples } from '../report.mjs';

const FIELDS = `${OURS}-fields`;
const PEER = 'tanstack-db';
export const contestants = [OURS, 'array', PEER, FIELDS, 'array-fields'];

/** What each of ours is compared with: `Array.filter` and `sort` of the same kind of rows. */
const baselines = { [OURS]: 'array', [FIELDS]: 'array-fields' };
const bulkSteps = [
  ['build', 'build'],
  ['type "a"', 'search', 'a'],
  ['type "ae"', 'search', 'ae'],
  ['clear the text', 'search', ''],
  ['reverse the order', 'order'],
];
const EDITS = 1000;
const FRAMES = 30;
const EDITS_PER_FRAME = 200;

async function sample(lab, contestant, count, add) {
  const tab = await lab.open('live', contestant);
  // For the peer, each of the other steps is another build, and takes seconds.
  const steps = contestant === PEER ? bulkSteps.slice(0, 1) : bulkSteps;
  // A small view first, so that no contestant's time is that of the compiler.
  await tab.call('arm', 3000);
  for (const [, ...step] of steps) await tab.call(...step);
  await tab.call('plan', EDITS);
  await tab.call('edit');

  await tab.call('arm', count);
  const before = await tab.heap();
  for (const [label, ...step] of steps) {
    add(label, await tab.cpuTime(`${label} ${count}`, ...step));
    if (label === 'build') add('bytes', ((await tab.heap()) - before) / count);
    if (label === 'type "ae"') await tab.call('verify');
  }
  await tab.call('plan', EDITS);
  add('edit', (1000 * (await tab.cpuTime(`edit ${count}`, 'edit'))) / EDITS);
  if (contestant === FIELDS) {
    await tab.call('show');
    await tab.call('stream', 5, EDITS_PER_FRAME);
    add('frame', (await tab.cpuTime(`frames ${count}`, 'stream', FRAMES, EDITS_PER_FRAME)) / FRAMES);
  }
  await tab.call('verify');
  await tab.close();
}

export async function run(lab, { contestants: chosen, samples = 3, rows = [100_000, 1_000_000] }) {
  const counts = [10_000, ...rows];
  const results = new Samples();
  const median = (contestant, label, count) => results.median(contestant, `${label} ${count}`);
  for (const count of counts) {
    // A million rows would take the others minutes.
    const able = chosen.filter((contestant) => count <= 100_000 || contestant === OURS || contestant === 'array');
    for (let round = 0; round < samples; round++) {
      for (const contestant of inTurn(able, round)) {
        await sample(lab, contestant, count, (label, value) => results.add(contestant, `${label} ${count}`, value));
      }
    }
  }

  const heads = counts.map((count) => count.toLocaleString('en'));
  const byCount = (contestant, label) => counts.map((count) => figure(median(contestant, label, count)));
  const ratio = (a, b) => figure(median(...a) / median(...b), 'x');
  printTable(
    `One edit of filtered and sorted rows: µs, median of ${samples}`,
    ['', ...heads, `${heads[1]} / ${heads[0]}`, `/ ${PEER} at ${heads[1]}`],
    chosen.map((name) => [
      name,
      ...byCount(name, 'edit'),
      ratio([name, 'edit', counts[1]], [name, 'edit', counts[0]]),
      ratio([name, 'edit', counts[1]], [PEER, 'edit', counts[1]]),
    ]),
  );
  for (const count of rows) {
    const measured = chosen.filter((name) => median(name, 'build', count) >= 0);
    const row = (title, cell) => [title, ...bulkSteps.map(([label]) => cell(label))];
    printTable(
      `A new query of ${count.toLocaleString('en')} rows: ms, median of ${samples}`,
      row('', (label) => label),
      [
        ...measured.map((name) => row(name, (label) => figure(median(name, label, count)))),
        ...Object.entries(baselines)
          .filter(([name]) => measured.includes(name))
          .map(([name, base]) =>
            row(`${name} / ${base}`, (label) => ratio([name, label, count], [base, label, count])),
          ),
      ],
    );
  }
  printTable(
    'Heap of the view: bytes for each row',
    ['', ...heads],
    chosen.map((name) => [name, ...byCount(name, 'bytes')]),
  );
  if (!chosen.includes(FIELDS)) return;
  printTable(
    `A frame with ${EDITS_PER_FRAME} changes of a field, in a virtual list: ms of main-thread CPU`,
    ['', ...heads],
    [[FIELDS, ...byCount(FIELDS, 'frame')]],
  );
}
