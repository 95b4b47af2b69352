import { figure, inTurn, printTable, Samples } from '../report.mjs';
import { AUTO, pages } from './pages.mjs';

export const contestants = [...new Set(Object.values(pages).flatMap((page) => page.contestants))];

/** A slow phone on a slow network. Rates are in bytes per second, and the latency in ms for each request. */
async function beforeLoad(page) {
  await page.emulateNetworkConditions({ download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 });
  await page.emulateCPUThrottling(4);
}

async function measure(lab, name, chosen, samples) {
  const { markup, exercise } = pages[name];
  const results = new Samples();
  for (let round = 0; round < samples; round++) {
    for (const contestant of inTurn(chosen, round)) {
      const loader = contestant === AUTO ? '<script type="module" src="auto.js"></script>' : '';
      const html = (markup?.(contestant) ?? '') + loader;
      const tab = await lab.open(`load/${name}`, contestant, { beforeLoad, html });
      for (const [moment, { time, bytes }] of Object.entries(await tab.call('moments'))) {
        results.add(contestant, `${moment} time`, time);
        results.add(contestant, `${moment} bytes`, bytes);
      }
      if (round === 0) await exercise?.(tab);
      await tab.close();
    }
  }
  return results;
}

function report({ title, moments, yardsticks }, chosen, samples, results) {
  // Each column is its heading, and a function from a contestant to its cell.
  const columns = Object.entries(moments).flatMap(([moment, heading]) => {
    const time = (name) => results.median(name, `${moment} time`);
    return [
      ['gzipped', (name) => figure(results.median(name, `${moment} bytes`) / 1000, ' kB')],
      [heading, (name) => figure(time(name))],
      ...yardsticks
        .filter((yardstick) => chosen.includes(yardstick))
        .map((yardstick) => [`/ ${yardstick}`, (name) => figure(time(name) / time(yardstick), 'x')]),
    ];
  });
  printTable(
    `Cold load of ${title}: ms from navigation, median of ${samples}`,
    ['', ...columns.map(([heading]) => heading)],
    chosen.map((name) => [name, ...columns.map(([, cell]) => cell(name))]),
  );
}

export async function run(lab, { contestants: wanted, samples = 9, tables: only }) {
  if (wanted.includes(AUTO)) for (const path of ['auto.js', 'auto']) lab.serveShipped(path);
  for (const [name, page] of Object.entries(pages)) {
    const chosen = page.contestants.filter((contestant) => wanted.includes(contestant));
    if (chosen.length === 0 || (only && !only.split(',').includes(name))) continue;
    report(page, chosen, samples, await measure(lab, name, chosen, samples));
  }
}
