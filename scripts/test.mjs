// Runs the browser tests and then the Node tests, the second even if the first fail.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entries.mjs';
import { seconds } from './runner/times.mjs';

function run(name, ...args) {
  const start = performance.now();
  if (spawnSync(process.execPath, args, { cwd: root, stdio: 'inherit' }).status !== 0) process.exitCode = 1;
  console.log(`Time: ${seconds(performance.now() - start)} for the ${name} tests`);
}

const nodeTests = readdirSync(join(root, 'test/node'))
  .filter((name) => name.endsWith('.test.mjs'))
  .map((name) => join('test/node', name));

run('browser', 'node_modules/@web/test-runner/dist/bin.js');
// Many of these start a browser, so they go one at a time.
run('Node', '--test', '--test-concurrency=1', '--test-reporter=./scripts/runner/node-reporter.mjs', ...nodeTests);
