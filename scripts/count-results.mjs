// Usage: node scripts/count-results.mjs <log>
// Sums the closing lines of the browser runs and the node:test runs in a log.
import { readFileSync } from 'node:fs';
import { stripVTControlCharacters } from 'node:util';

const log = stripVTControlCharacters(readFileSync(process.argv[2], 'utf8'));

function sum(browserWord, nodeWords) {
  const pattern = new RegExp(`^browser:.* (\\d+) ${browserWord}|^[#ℹ] (?:${nodeWords}) (\\d+)$`, 'gm');
  return [...log.matchAll(pattern)].reduce((total, [, browser, node]) => total + Number(browser ?? node), 0);
}

console.log(`${sum('skipped', 'skipped')} skipped`);
console.log(`${sum('passed', 'pass')} passed, ${sum('failed', 'fail|cancelled')} failed`);
