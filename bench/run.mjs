import { cpus, totalmem, type } from 'node:os';
import { parseArgs } from 'node:util';
import * as diff from './diff/suite.mjs';
import * as growth from './growth/suite.mjs';
import { Lab } from './lab.mjs';
import * as live from './live/suite.mjs';
import * as load from './load/suite.mjs';
import { react, vue } from './scroll/framework-suites.mjs';
import * as scroll from './scroll/suite.mjs';
import * as wheel from './scroll/wheel-suite.mjs';
import * as search from './search/suite.mjs';
import * as table from './table/suite.mjs';

const suites = { scroll, react, vue, wheel, load, table, diff, live, growth, search };
const usage = `Usage: npm run bench -- [suite...] [--samples N] [--only a,b] [--rows N,N] [--tables a,b] [--no-gc] [--precompiled] [--profile]
${Object.entries(suites)
  .map(([name, { contestants }]) => `  ${name}: ${contestants.join(', ')}`)
  .join('\n')}`;

function readArguments() {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      samples: text,
      only: text,
      rows: text,
      tables: text,
      profile: { type: 'boolean' },
      precompiled: { type: 'boolean' },
      'no-gc': { type: 'boolean' },
    },
  });
  const atLeast = (least, option) => (value) => {
    if (!/^\d+$/.test(value) || value < least) throw new Error(`--${option} takes whole numbers from ${least}.`);
    return Number(value);
  };
  const names = positionals.length > 0 ? positionals : Object.keys(suites);
  const only = values.only?.split(',') ?? (values.profile ? ['bind-elements'] : undefined);
  const unknown =
    names.find((name) => !Object.hasOwn(suites, name)) ??
    only?.find((contestant) => !names.some((name) => suites[name].contestants.includes(contestant)));
  if (unknown !== undefined) throw new Error(`Unknown suite or contestant "${unknown}".`);
  return {
    names,
    only,
    profile: values.profile,
    precompiled: values.precompiled,
    tables: values.tables,
    collectGarbage: !values['no-gc'],
    samples: values.samples === undefined ? undefined : atLeast(1, 'samples')(values.samples),
    rows: values.rows?.split(',').map(atLeast(100_000, 'rows')),
  };
}

let options;
try {
  options = readArguments();
} catch (error) {
  console.error(`${error.message}\n${usage}`);
  process.exit(2);
}

const lab = await Lab.start(options);
try {
  const memory = Math.round(totalmem() / 2 ** 30);
  console.log(`${cpus()[0].model}, ${cpus().length} cores, ${memory} GiB, ${type()}, ${await lab.browserVersion()}`);
  if (options.profile) console.log('\nProfiling an unminified build: these times are not for comparison.');
  for (const name of options.names) {
    const contestants = suites[name].contestants.filter((contestant) => options.only?.includes(contestant) ?? true);
    if (contestants.length === 0) continue;
    const start = performance.now();
    await suites[name].run(lab, { ...options, contestants });
    lab.reportProfiles(name);
    console.log(`\nThe ${name} suite took ${Math.round((performance.now() - start) / 1000)} s.`);
  }
} finally {
  await lab.stop();
}
