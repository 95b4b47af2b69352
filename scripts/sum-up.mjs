// Usage: node scripts/sum-up.mjs <log>
// Sums the closing lines of the browser runs and the node:test runs in a log. It first repeats each failure, since
// a CI service may keep only the end of a long log.
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';

const log = stripVTControlCharacters(readFileSync(process.argv[2], 'utf8'));

const BROWSER_FAILURE = /^Failed in .+/gm;
/** An entry under node:test's "failing tests": the place, the name, and the indented error. */
const NODE_FAILURE = /^test at (.+)\n✖ (.+)\n((?: .*\n)*)/gm;
const LONGEST_ERROR = 600;

function sum(browserWord, nodeWords) {
  const pattern = new RegExp(`^browser:.* (\\d+) ${browserWord}|^[#ℹ] (?:${nodeWords}) (\\d+)$`, 'gm');
  return [...log.matchAll(pattern)].reduce((total, [, browser, node]) => total + Number(browser ?? node), 0);
}

for (const [line] of log.matchAll(BROWSER_FAILURE)) console.log(line);
for (const [, place, name, error] of log.matchAll(NODE_FAILURE)) {
  console.log(`Failed in Node: ${place}: ${name}: ${error.trim().replace(/\s+/g, ' ').slice(0, LONGEST_ERROR)}`);
}
console.log(`${sum('skipped', 'skipped')} skipped`);
console.log(`${sum('passed', 'pass')} passed, ${sum('failed', 'fail|cancelled')} failed`);
