import { relative } from 'node:path';
import { root } from '../entries.mjs';

/** Each test of a suite, with the names of the suites around it before its own. */
function* testsOf(suite, prefix = '') {
  for (const test of suite?.tests ?? []) yield { ...test, name: prefix + test.name };
  for (const child of suite?.suites ?? []) yield* testsOf(child, `${prefix}${child.name} > `);
}

const firstLine = (error) => error?.message.split('\n', 1)[0] ?? 'no message';

/** What failed in one file and one engine, a line each. */
function failuresOf(session) {
  const failedTests = [...testsOf(session.testResults)].filter((test) => !test.passed && !test.skipped);
  // A file that did not load or finish has no failed test to show for it.
  if (!session.passed && failedTests.length === 0) return [firstLine(session.errors[0])];
  return failedTests.map((test) => `${test.name}: ${firstLine(test.error)}`);
}

/** Names the skipped and the failed tests, and closes with their counts. scripts/sum-up.mjs reads these lines. */
export function countReporter() {
  return {
    stop({ sessions }) {
      const failures = [];
      let [passed, skipped] = [0, 0];
      for (const session of sessions) {
        const engine = session.browser.name;
        for (const test of testsOf(session.testResults)) {
          if (test.skipped) {
            skipped++;
            console.log(`Skipped in ${engine}: ${test.name}`);
          } else if (test.passed) passed++;
        }
        const file = relative(root, session.testFile);
        failures.push(...failuresOf(session).map((failure) => `Failed in ${engine}: ${file}: ${failure}`));
      }
      for (const failure of failures) console.log(failure);
      console.log(`browser: ${passed} passed, ${failures.length} failed, ${skipped} skipped`);
    },
  };
}
