import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../scripts/entries.mjs';
import { printTable } from './report.mjs';

/** Self time in ms, by function, summed over CPU profiles, longest first. */
function selfTimes(profiles) {
  const times = new Map();
  for (const { nodes, samples, timeDeltas } of profiles) {
    const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
    samples.forEach((id, index) => {
      const { functionName, url, lineNumber } = frames.get(id);
      const place = url.endsWith('.js') ? ` (${url.split('/').at(-1)}:${lineNumber + 1})` : '';
      const name = (functionName || '(anonymous)') + place;
      times.set(name, (times.get(name) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
    });
  }
  times.delete('(idle)');
  return [...times].sort(([, a], [, b]) => b - a);
}

/** CPU profiles of the measured steps, by label. */
export class Profiles {
  #folder = join(root, 'bench/profiles');
  #recorded = new Map();

  constructor() {
    mkdirSync(this.#folder, { recursive: true });
  }

  /** Keeps the code that the profiles' line numbers refer to. */
  saveScript(name, code) {
    writeFileSync(join(this.#folder, name), code);
  }

  async record(label, devtools, step) {
    await devtools.send('Profiler.enable');
    await devtools.send('Profiler.setSamplingInterval', { interval: 100 });
    await devtools.send('Profiler.start');
    const result = await step();
    const { profile } = await devtools.send('Profiler.stop');
    this.#recorded.set(label, [...(this.#recorded.get(label) ?? []), profile]);
    return result;
  }

  /** Prints each label's top functions, and saves its last profile for the browser's Performance panel. */
  report(suite) {
    for (const [label, profiles] of this.#recorded) {
      const file = `${suite}-${label.replaceAll(',', '').replace(/\W+/g, '-')}.cpuprofile`;
      writeFileSync(join(this.#folder, file), JSON.stringify(profiles.at(-1)));
      const rows = selfTimes(profiles)
        .slice(0, 12)
        .map(([name, ms]) => [name, (ms / profiles.length).toFixed(2)]);
      printTable(`Profile of ${label}: bench/profiles/${file}`, ['Function', 'Self ms per sample'], rows);
    }
    this.#recorded.clear();
  }
}
