const agent = navigator.userAgent;

/** The engine that this test runs in. */
export const engine = agent.includes('Firefox') ? 'firefox' : agent.includes('Chrom') ? 'chromium' : 'webkit';

/** What only Chromium's driver can do, unless `ALSO_IN_FIREFOX` has it. */
const means = {
  'a11y-tree': 'read the accessibility tree',
  gc: 'force garbage collection',
  ime: 'compose text with an IME',
  media: 'emulate media features',
  'menu-key': 'press the Menu key',
  'right-click': 'release the right button',
  touch: 'send touches',
};
const ALSO_IN_FIREFOX = ['right-click'];

/**
 * Skips the test, with the reason in its name, where the driver lacks the means. It needs mocha's `this`, so write
 * `it('…', async function () { skipUnless(this, 'gc'); … })`. It also works in `beforeEach`.
 */
export function skipUnless(context: Mocha.Context, need: keyof typeof means): void {
  if (!means[need]) throw new Error(`Unknown need "${need}". Known: ${Object.keys(means).join(', ')}.`);
  if (engine === 'chromium' || (engine === 'firefox' && ALSO_IN_FIREFOX.includes(need))) return;
  (context.currentTest ?? context.test!).title += ` (this engine's driver cannot ${means[need]})`;
  context.skip();
}
