import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { read, root } from '../../scripts/entries.mjs';
import { expectAccessible, expectTexts, temporaryFolder, textsOf, visit } from '../support/site.mjs';

// The static build is what gets tested, under a path of its own as on a shared host.
const host = temporaryFolder();
execFileSync(process.execPath, [join(root, 'scripts/build-gallery.mjs'), join(host, 'site')]);

const stories = JSON.parse(read('demo/gallery/stories.json')).flatMap((group) => group.stories);
const story = (id, use) => visit(host, `site/demo/stories/${id}.html`, use);
const gallery = (id, use, options) => visit(host, `site/demo/index.html#${id}`, use, options);
const press = (page, text) => page.locator(`button::-p-text(${text})`).click();
const canvas = async (page) => {
  const frame = await page.waitForFrame((each) => each.url().includes('/stories/'));
  await frame.waitForSelector('[role=listitem]');
  return frame;
};

test('the sidebar lists every story file', () => {
  const files = readdirSync(join(root, 'demo/stories')).filter((name) => name.endsWith('.html'));
  assert.deepEqual(stories.map(({ id }) => `${id}.html`).sort(), files.sort());
});

for (const { id, title } of stories) {
  test(`the story "${title}" works alone, and is accessible in light and dark`, () =>
    story(id, async (page) => {
      assert.equal(await page.title(), title);
      await page.waitForSelector(':is(bind-list, bind-pager, bind-spinner, bind-view) > :not(template)');
      await page.waitForNetworkIdle({ idleTime: 100 });
      for (const value of ['light', 'dark']) {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        await expectAccessible(page);
      }
    }));
}

test('the to-do story adds, ticks, edits, moves and removes', () =>
  story('todo', async (page) => {
    const titles = () => page.$$eval('.todo:not([inert]) .title', (inputs) => inputs.map(({ value }) => value));
    await page.locator('form input').fill('Post');
    await page.keyboard.press('Enter');
    await expectTexts(page, 'p[role=status]', ['3 of 4 left']);
    await page.locator('[aria-label="Done: Post"]').click();
    await expectTexts(page, 'p[role=status]', ['2 of 4 left']);
    await page.locator('[aria-label="Task 2"]').fill('Plants');
    await page.locator('[aria-label="Move down"]').click();
    assert.deepEqual(await titles(), ['Plants', 'Buy milk', 'Return the library books', 'Post']);
    await page.locator('[aria-label="Remove"]').click();
    assert.deepEqual(await titles(), ['Buy milk', 'Return the library books', 'Post']);
  }));

test('the story of components keeps a rating with its country, and not with its recycled card', () =>
  story('component-rows', async (page) => {
    const rated = 'country-card >>> [aria-pressed=true]';
    await page.locator('country-card >>> [aria-label="4 of 5"]').click();
    await expectTexts(page, 'p[role=status]', ['1 rated']);
    await page.click('h1');
    await page.$eval('bind-list', (list) => list.scrollToIndex(150));
    await expectTexts(page, rated, []);
    await page.$eval('bind-list', (list) => list.scrollToIndex(0));
    await expectTexts(page, '[aria-posinset="1"] >>> button', [...'★★★★☆']);
  }));

test('the lean story runs without the other tags, also in the gallery, whose buttons change its list', () =>
  gallery('lean-list', async (page) => {
    const frame = await canvas(page);
    await press(page, 'Remove');
    assert.equal((await textsOf(frame, '.row'))[0], 'Row 2');
    assert.equal(await frame.evaluate(() => !!customElements.get('bind-pager')), false);
    const status = await frame.waitForSelector('[role=status]:not(:empty)');
    const [lean, whole] = (await status.evaluate(({ textContent }) => textContent)).match(/\d+/g).map(Number);
    assert.ok(lean > 10 && lean < 0.7 * whole, `${lean} kB of ${whole}`);
  }));

test('the search story finds a city', () =>
  story('search', async (page) => {
    await page.locator('input').fill('reykjavik');
    await expectTexts(page, '.row .grow', ['Reykjavík Iceland']);
  }));

test('the price board stays in order while it changes, and finds a symbol', () =>
  story('price-board', async (page) => {
    await page.waitForSelector('.row');
    // In one step, since the rows may be rearranged between finding and reading them.
    const gains = await page.evaluate(() =>
      [...document.querySelectorAll('.up')].map((up) => parseFloat(up.textContent)),
    );
    assert.ok(gains.length > 5 && gains.every((gain, i) => !(gain > gains[i - 1])), String(gains));
    await page.locator('[type=search]').fill('aaaa');
    await expectTexts(page, '.row b', ['AAAA']);
  }));

test('the grouped search shows a city under its country', () =>
  story('grouped-search', async (page) => {
    await page.locator('input').fill('reykjavik');
    await expectTexts(page, '.row .grow', ['Iceland', 'Reykjavík']);
  }));

test('the folder tree closes, takes a file, and opens in full', () =>
  story('folder-tree', async (page) => {
    await press(page, 'Close all');
    await expectTexts(page, 'p[role=status]', ['8 rows']);
    await page.locator('[aria-label="Add a file to Folder 2"]').click();
    await expectTexts(page, '.file', ['New file']);
    await press(page, 'Open all');
    await expectTexts(page, 'p[role=status]', ['100,001 rows']);
  }));

test('the table story searches and sorts, and keeps its ticks', () =>
  story('city-table', async (page) => {
    await page.locator('[type=search]').fill('iceland');
    await page.locator('[type=checkbox][aria-label=Reykjavík]').click();
    await press(page, 'City');
    await expectTexts(page, '[aria-rowindex="2"] td:nth-child(2)', ['Akranes']);
    await page.locator('[type=search]').fill('no such city');
    await expectTexts(page, 'p[role=status]', ['0 cities, 1 ticked']);
  }));

test('the picture feed is back at its place after a detail page, and after a reload', () =>
  story('picture-feed', async (page) => {
    const link = '[aria-posinset="601"] a';
    const atPlace = () =>
      page.waitForFunction(
        (selector) => Math.abs(document.querySelector(selector)?.parentNode.getBoundingClientRect().top - 96) < 1,
        {},
        link,
      );
    await page.waitForSelector('img');
    // This keeps the page out of the back-forward cache, which would leave nothing to restore.
    await page.evaluate(() => addEventListener('unload', () => {}));
    await page.$eval('bind-list', (list) => list.scrollToIndex(600, { offset: 40 }));
    await page.waitForFunction(() => [...document.images].every(({ complete }) => complete));
    await atPlace();
    await Promise.all([page.waitForNavigation(), page.click(link)]);
    await press(page, 'Back to the feed');
    await atPlace();
    await page.reload();
    await atPlace();
    await page.click('header a');
    await page.waitForFunction(() => scrollY === 0 && document.querySelector('[aria-posinset="1"]'));
  }));

test('the feed story fails, and recovers', () =>
  story('feed', async (page) => {
    await page.waitForSelector('.row');
    await page.click('[role=switch]');
    await page.$eval('bind-list', (list) => list.scrollToIndex(24));
    await page.waitForSelector('.failure');
    await page.click('[role=switch]');
    await press(page, 'Retry');
    await expectTexts(page, '.bar small', ['50 loaded, idle']);
  }));

test('the form story posts a country and one of its cities', () =>
  story('address-form', async (page) => {
    for (const [id, typed] of Object.entries({ country: 'icel', city: 'reykjav' })) {
      await page.waitForFunction((key) => document.getElementById(key)?.items?.length < 300, {}, id);
      await page.waitForNetworkIdle({ idleTime: 100 });
      await page.click(`#${id}`);
      await page.keyboard.type(`${typed}\n`);
    }
    await press(page, 'Submit');
    await expectTexts(page, '[role=status] code', ['country=IS&city=3413829']);
  }));

test('the gallery searches its stories, and each has a URL', () =>
  gallery('todo', async (page) => {
    await expectTexts(page, 'nav [aria-current]', ['To-do list']);
    await page.type('nav input', 'masonry');
    await expectTexts(page, 'nav a', ['Masonry wall']);
    await page.click('nav a');
    await page.waitForFrame((frame) => frame.url().endsWith('masonry.html'));
    await page.goBack();
    await page.waitForFrame((frame) => frame.url().endsWith('todo.html'));
  }));

test('the gallery changes a story, logs it, and shows its source and API', () =>
  gallery('countries', async (page) => {
    const frame = await canvas(page);
    const [, second] = await textsOf(frame, 'b');
    await press(page, 'Remove');
    assert.equal((await textsOf(frame, 'b'))[0], second);
    await page.select('.controls select', 'linear');
    await frame.waitForFunction(() => document.querySelectorAll('b').length < 40);
    for (const control of await page.$$('header input')) await control.click();
    assert.deepEqual(await frame.$eval('html', ({ dir, style }) => [dir, style.colorScheme]), ['rtl', 'dark']);
    await expectAccessible(page);

    const open = async (name, selector) => {
      await page.locator(`aside bind-pager >>> button::-p-text(${name})`).click();
      await page.waitForSelector(`.panel:not([inert]) ${selector}`);
      await expectAccessible(page);
      return textsOf(page, selector);
    };
    assert.ok((await open('Log', '.log p')).includes('remove index: 0, items: 1'));
    assert.deepEqual(await open('Source', 'pre'), [read('demo/stories/countries.html').trim()]);
    assert.ok((await open('API', 'th')).includes('scrollToIndex()'));
  }));

test("the gallery's controls follow what the user does to the element", () =>
  gallery('tag-picker', async (page) => {
    const frame = await page.waitForFrame((each) => each.url().includes('/stories/'));
    await page.waitForSelector('.controls label');
    await frame.click('label[for=visited]');
    await page.keyboard.type('nor');
    await page.waitForFunction(() => {
      const labels = [...document.querySelectorAll('.controls label')];
      const input = (name) => labels.find(({ textContent }) => textContent.trim() === name).control;
      return input('open').checked && input('query').value === 'nor';
    });
  }));

test('the gallery fits a phone', () =>
  gallery(
    'todo',
    async (page) => {
      await press(page, 'Stories');
      await page.locator('nav a[href="#chat"]').click();
      await page.waitForSelector('nav', { hidden: true });
      assert.ok(await page.$eval('html', ({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
      await expectAccessible(page);
    },
    { viewport: { width: 375, height: 700 } },
  ));
