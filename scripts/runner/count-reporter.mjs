function* testsOf(suite) {
  yield* suite?.tests ?? [];
  for (const child of suite?.suites ?? []) yield* testsOf(child);
}

/** Names the skipped tests, with their reasons, and closes with the line that scripts/count-results.mjs reads. */
export function countReporter() {
  return {
    stop({ sessions }) {
      const counts = { passed: 0, failed: 0, skipped: 0 };
      for (const session of sessions) {
        const failedBefore = counts.failed;
        for (const test of testsOf(session.testResults)) {
          counts[test.skipped ? 'skipped' : test.passed ? 'passed' : 'failed']++;
          if (test.skipped) console.log(`Skipped in ${session.browser.name}: ${test.name}`);
        }
        // A file that did not load or finish has no failed test to show for it.
        if (!session.passed && counts.failed === failedBefore) counts.failed++;
      }
      console.log(`browser: ${counts.passed} passed, ${counts.failed} failed, ${counts.skipped} skipped`);
    },
  };
}
