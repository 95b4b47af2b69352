// Runs the browser tests in each engine and then the Node tests, the later ones even if the earlier fail.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { chromiumOptions } from './browser.mjs';
import { root } from './entries.mjs';
import { engineNames, jobs } from './runner/settings.mjs';
import { seconds } from './runner/times.mjs';

/** These test code without a DOM, so one engine is enough. Not test/text: each engine has its own Unicode data. */
const DOM_FREE = 'test/{collections,expression,geometry,observable}/**';

function run(name, args, env) {
  const start = performance.now();
  const { status } = spawnSync(process.execPath, args, {
    cwd: root,
    env: { ...process.env, ...env },
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
  console.log(`Time: ${seconds(performance.now() - start)} for the tests in ${name}`);
}

// Chromium's driver can do the most, so no test is skipped there.
const fullEngine = engineNames.includes('chromium') ? 'chromium' : engineNames[0];
for (const engine of engineNames) {
  const files = engine === fullEngine ? [] : ['--files', 'test/**/*.test.ts', `!${DOM_FREE}`];
  run(engine, ['node_modules/@web/test-runner/dist/bin.js', ...files], { BROWSERS: engine });
}

// Two files that start together must not both unpack Chromium. If there is none, their tests say so.
await chromiumOptions().catch(() => {});
const nodeTests = readdirSync(join(root, 'test/node'))
  .filter((name) => name.endsWith('.test.mjs'))
  .map((name) => join('test/node', name));
const reporter = './scripts/runner/node-reporter.mjs';
run('Node', ['--test', `--test-concurrency=${jobs}`, `--test-reporter=${reporter}`, ...nodeTests]);
