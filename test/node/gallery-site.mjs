// What the tests of the gallery and of its stories share.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { read, root } from '../../scripts/entries.mjs';
import { temporaryFolder } from '../support/site.mjs';

/** A folder with the static build in site/, under a path of its own as on a shared host. */
export const host = temporaryFolder();
execFileSync(process.execPath, [join(root, 'scripts/build-gallery.mjs'), join(host, 'site')]);

export const stories = JSON.parse(read('demo/gallery/stories.json')).flatMap((group) => group.stories);

export const PHONE = { width: 375, height: 700 };

export const press = (page, text) => page.locator(`button::-p-text(${text})`).click();

/** Waits until the row at a position, counted from 1, starts this many pixels under the top of its page or frame. */
export function expectRowAt(page, position, top) {
  return page.waitForFunction(
    (row, wanted) => Math.abs(document.querySelector(row)?.getBoundingClientRect().top - wanted) < 1,
    {},
    `[aria-posinset="${position}"]`,
    top,
  );
}

/** Scrolls the picture feed so that its row 601 is 96 px under the top. */
export async function scrollPictureFeed(page) {
  await page.waitForSelector('img');
  await page.$eval('bind-list', (list) => list.scrollToIndex(600, { offset: 40 }));
  await page.waitForFunction(() => [...document.images].every(({ complete }) => complete));
  await expectRowAt(page, 601, 96);
}
