let captured: Error[] | undefined;

// The runner logs error events and mocha fails on them. Both listen before any test does, so the runner's page
// (web-test-runner.config.mjs) listens first of all and asks this function.
Object.assign(globalThis, {
  interceptError(event: ErrorEvent): void {
    if (!captured) return;
    captured.push(event.error ?? new Error(event.message));
    event.preventDefault();
    event.stopImmediatePropagation();
  },
});

afterEach(() => {
  captured = undefined;
});

/**
 * Returns an array that collects what goes to `reportError`, or is thrown and not caught, until the test ends.
 * Without it, any such error fails the test.
 */
export function captureErrors(): Error[] {
  return (captured = []);
}
