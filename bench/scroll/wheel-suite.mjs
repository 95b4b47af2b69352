// The browser scrolls on another thread than the page's, so a script cannot tell what the user saw. This suite looks
// at pictures of the frames that were drawn.
import { inTurn, printTable, Samples } from '../report.mjs';

export { contestants } from './suite.mjs';

const ROWS = 100_000;
const CPU_SLOWDOWN = 4;
/** In px per second: a brisk spin of a wheel, and a hard fling. */
const speeds = [3000, 9000];
const SECONDS = 1.5;
const MEAN_ROW_HEIGHT = 58;
/** Less than this may be the blur of a scaled picture. */
const LEAST_BLANK_PX = 10;

/** Turns the wheel over the box, and returns a picture of each frame that was drawn meanwhile. */
async function filmScroll({ page, devtools }, speed) {
  await page.tracing.start({ categories: ['-*', 'disabled-by-default-devtools.screenshot'] });
  await page.emulateCPUThrottling(CPU_SLOWDOWN);
  const gesture = { x: 300, y: 300, yDistance: -speed * SECONDS, speed, gestureSourceType: 'mouse' };
  await devtools.send('Input.synthesizeScrollGesture', gesture);
  await page.emulateCPUThrottling(null);
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  return traceEvents.filter(({ name }) => name === 'Screenshot').map(({ args }) => args.snapshot);
}

async function sample(lab, contestant, speed, results) {
  const tab = await lab.open('scroll', contestant);
  await tab.call('prepare', ROWS);
  await tab.call('mount');
  await tab.call('blacken');
  const pictures = await filmScroll(tab, speed);

  const reached = await tab.call('firstRow');
  const expected = (speed * SECONDS) / MEAN_ROW_HEIGHT;
  // A list that falls behind skips rows by its estimate of their size, so the distance is right only roughly.
  if (reached < expected / 3) {
    throw new Error(`The wheel took ${contestant} to row ${reached}, and not to about ${Math.round(expected)}.`);
  }
  if (pictures.length === 0) throw new Error('The browser recorded no frames.');
  await tab.call('check', 'the wheel');

  const heights = await tab.call('blankHeights', pictures);
  const blank = heights.filter((height) => height >= LEAST_BLANK_PX);
  results.add(contestant, `blank ${speed}`, (100 * blank.length) / heights.length);
  results.add(contestant, `frames ${speed}`, heights.length);
  results.add(contestant, `rows ${speed}`, reached);
  await tab.close();
}

export async function run(lab, { contestants: chosen, samples = 3 }) {
  const results = new Samples();
  for (let round = 0; round < samples; round++) {
    for (const speed of speeds) {
      for (const contestant of inTurn(chosen, round)) await sample(lab, contestant, speed, results);
    }
  }
  printTable(
    `A fast wheel at a quarter of the CPU, median of ${samples}`,
    ['', ...speeds.flatMap((speed) => [`blank at ${speed.toLocaleString('en')} px/s`, 'frames drawn', 'rows passed'])],
    chosen.map((name) => [
      name,
      ...speeds.flatMap((speed) => [
        `${results.median(name, `blank ${speed}`).toFixed(0)}%`,
        results.median(name, `frames ${speed}`).toFixed(0),
        results.median(name, `rows ${speed}`).toFixed(0),
      ]),
    ]),
  );
}
