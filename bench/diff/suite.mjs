import { figure, inTurn, OURS, printTable, Samples } from '../report.mjs';

const PEER = 'list-differ';
export const contestants = [OURS, PEER];

/** From a trace of `updateAsync`, in ms: the longest task while it diffs, the task that applies, and the whole. */
async function traceUpdate(tab) {
  await tab.page.tracing.start({ categories: ['-*', 'toplevel', 'blink.user_timing'] });
  await tab.measure('updateAsync 1000000', 'updateAsync');
  const { traceEvents } = JSON.parse(Buffer.from(await tab.page.tracing.stop()).toString());
  const [started, applied] = ['started', 'applied'].map((mark) => traceEvents.find(({ name }) => name === mark));
  const tasks = traceEvents.filter(
    ({ name, pid, tid, ts, dur }) =>
      name.endsWith('RunTask') && pid === started.pid && tid === started.tid && ts + dur >= started.ts,
  );
  const longest = (some) => some.reduce((most, { dur }) => Math.max(most, dur), 0) / 1000;
  const applying = tasks.filter(({ ts, dur }) => ts <= applied.ts && applied.ts <= ts + dur);
  if (applying.length === 0) throw new Error('The trace does not show the tasks of the page.');
  return {
    'longest task while it diffs': longest(tasks.filter(({ ts, dur }) => ts + dur < applied.ts)),
    'last task, which applies the result': longest(applying),
    'start to finish': (applied.ts - started.ts) / 1000,
  };
}

async function runAsync(tab, samples) {
  const times = new Samples();
  let trace;
  for (let round = 0; round < samples; round++) {
    await tab.call('arm', 1_000_000);
    trace = await traceUpdate(tab);
    await tab.call('verify');
    for (const [label, ms] of Object.entries(trace)) times.add(OURS, label, ms);
  }
  const rows = Object.keys(trace).map((label) => [label, figure(times.median(OURS, label))]);
  printTable(`updateAsync of a shuffle of 1,000,000 items: median of ${samples}`, ['', 'ms'], rows);
}

export async function run(lab, { contestants: chosen, samples = 7 }) {
  const times = new Samples();
  const tabs = {};
  for (const contestant of chosen) tabs[contestant] = await lab.open('diff', contestant);
  const warmUps = Math.min(2, samples);
  for (let round = 0; round < warmUps + samples; round++) {
    for (const contestant of inTurn(chosen, round)) {
      const tab = tabs[contestant];
      await tab.page.bringToFront();
      // The peer's time is quadratic: the longer shuffle would take it minutes.
      for (const count of contestant === OURS ? [10_000, 100_000] : [10_000]) {
        await tab.call('arm', count);
        if (round < warmUps) await tab.call('time');
        else times.add(contestant, count, await tab.measure(`shuffle ${count}`, 'time'));
        await tab.call('verify');
      }
    }
  }

  const ours = times.median(OURS, 10_000);
  printTable(
    `Keyed diff of a full shuffle: ms, median of ${samples}`,
    ['', '10,000 items', `/ ${OURS}`, '100,000 items', '100,000 / 10,000'],
    chosen.map((name) => {
      const [short, long] = [times.median(name, 10_000), times.median(name, 100_000)];
      return [name, figure(short), figure(short / ours, 'x'), figure(long), figure(long / short, 'x')];
    }),
  );
  await tabs[OURS]?.page.bringToFront();
  if (tabs[OURS]) await runAsync(tabs[OURS], Math.min(3, samples));
  for (const tab of Object.values(tabs)) await tab.close();
}
