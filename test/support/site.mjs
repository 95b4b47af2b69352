// For the Node tests that drive whole pages in Chromium.
import assert from 'node:assert/strict';
import { after } from 'node:test';
import { collectErrors, launchChromium } from '../../scripts/browser.mjs';
import { read } from '../../scripts/entries.mjs';
import { serve } from '../../scripts/server.mjs';

export { temporaryFolder, writeAll } from './folders.mjs';

const browser = await launchChromium();
after(() => browser.close());

export const newPage = () => browser.newPage();

/** Serves a folder, opens a path of it, and runs `use` with the page. Any error that the page logs fails the test. */
export async function visit(folder, path, use, { headers, viewport = { width: 1280, height: 800 } } = {}) {
  const server = await serve({ folder, headers });
  const page = await newPage();
  const errors = collectErrors(page);
  try {
    page.setDefaultTimeout(15_000);
    await page.setViewport(viewport);
    await page.goto(server.url + path);
    await use(page);
  } catch (error) {
    errors.push(error.stack);
  } finally {
    await page.close();
    await server.close();
  }
  assert.deepEqual(errors, []);
}

export function textsOf(page, selector) {
  return page.$$eval(selector, (elements) => elements.map((element) => element.textContent.trim()));
}

/** Waits until the elements that match a selector have exactly these texts. */
export async function expectTexts(page, selector, expected) {
  const deadline = Date.now() + 10_000;
  while (String(await textsOf(page, selector)) !== String(expected) && Date.now() < deadline) {
    await page.evaluate(() => new Promise(requestAnimationFrame));
  }
  assert.deepEqual(await textsOf(page, selector), expected);
}

/** Runs axe: all its rules, or those whose ids are given. */
export async function expectAccessible(page, rules) {
  if (await page.evaluate(() => !globalThis.axe)) await page.evaluate(read('node_modules/axe-core/axe.min.js'));
  const findings = await page.evaluate(async (runOnly) => {
    await Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
    const { violations } = await globalThis.axe.run({ iframes: false, resultTypes: ['violations'], runOnly });
    return violations.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`));
  }, rules);
  assert.deepEqual(findings, []);
}

/** Drags with the mouse from the middle of one element to the middle of another. */
export async function dragTo(page, from, to) {
  const [start, end] = [await page.waitForSelector(from), await page.waitForSelector(to)];
  const [a, b] = [await start.clickablePoint(), await end.clickablePoint()];
  await page.mouse.move(a.x, a.y);
  await page.mouse.down();
  await page.mouse.move(b.x, b.y, { steps: 5 });
  await page.mouse.up();
}
