import { figure, inTurn, printTable, Samples } from '../report.mjs';

const yardsticks = ['vaadin', 'lit-virtualizer'];
export const contestants = ['bind-elements-lean', 'bind-elements-single-file', ...yardsticks, 'tanstack', 'virtua'];

/** A slow phone on a slow network. Rates are in bytes per second, and the latency in ms for each request. */
async function beforeLoad(page) {
  await page.emulateNetworkConditions({ download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 });
  await page.emulateCPUThrottling(4);
}

export async function run(lab, { contestants: chosen, samples = 9 }) {
  const times = new Samples();
  const sizes = {};
  for (let round = 0; round < samples; round++) {
    for (const contestant of inTurn(chosen, round)) {
      const tab = await lab.open('load', contestant, { beforeLoad });
      times.add(contestant, 'first row', await tab.call('firstRowTime'));
      sizes[contestant] = tab.gzippedSize;
      await tab.close();
    }
  }

  const time = (contestant) => times.median(contestant, 'first row');
  const peers = yardsticks.filter((peer) => chosen.includes(peer));
  printTable(
    `Cold load: ms from navigation to the first of 1,000 rows, median of ${samples}`,
    ['', 'gzipped', 'first row', ...peers.map((peer) => `/ ${peer}`)],
    chosen.map((name) => [
      name,
      figure(sizes[name] / 1000, ' kB'),
      figure(time(name)),
      ...peers.map((peer) => figure(time(name) / time(peer), 'x')),
    ]),
  );
}
