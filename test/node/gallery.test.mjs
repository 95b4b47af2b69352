// The gallery around the stories: its sidebar, switches and tools.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { read, root } from '../../scripts/entries.mjs';
import { expectAccessible, expectTexts, textsOf, visit } from '../support/site.mjs';
import { expectRowAt, host, PHONE, press, scrollPictureFeed, stories } from './gallery-site.mjs';

const gallery = (id, use, options) => visit(host, `site/demo/index.html#${id}`, use, options);
const openTool = (page, name) => page.locator(`aside bind-pager >>> button::-p-text(${name})`).click();
const canvas = async (page, content = '[role=listitem]') => {
  const frame = await page.waitForFrame((each) => each.url().includes('/stories/'));
  await frame.waitForSelector(content);
  return frame;
};

test('the sidebar lists every story file', () => {
  const files = readdirSync(join(root, 'demo/stories')).filter((name) => name.endsWith('.html'));
  assert.deepEqual(stories.map(({ id }) => `${id}.html`).sort(), files.sort());
});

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

test('the gallery searches its stories, and each has a URL', () =>
  gallery('todo', async (page) => {
    await expectTexts(page, 'nav [aria-current]', ['To-do list']);
    await page.type('nav input', 'wall másonry');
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
      await openTool(page, name);
      await page.waitForSelector(`.panel:not([inert]) ${selector}`);
      await expectAccessible(page);
      return textsOf(page, selector);
    };
    assert.ok((await open('Log', '.log p')).includes('remove index: 0, items: 1'));
    assert.deepEqual(await open('Source', 'pre'), [read('demo/stories/countries.html').trim()]);
    assert.ok((await open('API', 'th')).includes('scrollToIndex()'));
  }));

test('the source has room for 90 characters a line, hides none, and can be copied', () =>
  gallery('chat', async (page) => {
    const source = read('demo/stories/chat.html');
    await openTool(page, 'Source');
    await page.waitForSelector('.panel:not([inert]) pre');
    await expectTexts(page, 'pre + p a', ['story.css', 'load-json.js']);
    const { characters, hidden } = await page.$eval('pre', (pre) => {
      const probe = pre.firstChild.appendChild(document.createElement('span'));
      probe.textContent = '0123456789';
      const width = probe.getBoundingClientRect().width / 10;
      probe.remove();
      return { characters: pre.clientWidth / width, hidden: pre.scrollWidth - pre.clientWidth };
    });
    assert.ok(characters > 90, `${characters} characters`);
    assert.equal(hidden, 0);

    const allow = (permissions) => page.browserContext().overridePermissions(new URL(page.url()).origin, permissions);
    await allow([]);
    await press(page, 'Copy');
    await page.waitForFunction((text) => getSelection().toString().trim() === text, {}, source.trim());
    await allow(['clipboard-read', 'clipboard-sanitized-write']);
    await page.click('.panel:not([inert]) button');
    await page.waitForFunction(async (text) => (await navigator.clipboard.readText()) === text, {}, source);
  }));

test('a reload keeps the mode, the direction, the tool and the place in the picture feed', () =>
  gallery('picture-feed', async (page) => {
    for (const control of await page.$$('header input')) await control.click();
    await openTool(page, 'Log');
    await scrollPictureFeed(await canvas(page));
    await page.reload();
    const frame = await canvas(page);
    await frame.waitForSelector('html[dir=rtl][style*=dark]');
    await page.waitForSelector('html[style*=dark] .panel:not([inert]) .log');
    await expectRowAt(frame, 601, 96);
  }));

test("Insert and Prepend add an item of its own to the story's list, also when that is empty", () =>
  gallery('todo', async (page) => {
    const frame = await canvas(page);
    await press(page, 'Insert');
    await expectTexts(frame, 'p[role=status]', ['3 of 4 left']);
    // The rows below it slide away from where it is.
    await frame.waitForFunction(() => document.getAnimations().length === 0);
    await frame.locator('[aria-label="Done: New 1"]').click();
    await expectTexts(frame, 'p[role=status]', ['2 of 4 left']);
    for (let left = 4; left > 0; left--) await press(page, 'Remove');
    await expectTexts(page, '.panel h2 + .bar :enabled', ['Insert', 'Prepend']);
    await press(page, 'Insert');
    await expectTexts(frame, 'p[role=status]', ['1 of 1 left']);
    await press(page, 'Prepend');
    await expectTexts(frame, 'p[role=status]', ['2 of 2 left']);
    const titles = await frame.$$eval('.todo:not([inert]) .title', (inputs) => inputs.map(({ value }) => value));
    assert.deepEqual(titles, ['New 3', 'New 2']);
  }));

test("the hero's thumbnails follow an item that the gallery adds", () =>
  gallery('hero', async (page) => {
    const frame = await canvas(page, '.slide');
    await press(page, 'Prepend');
    await frame.locator('.thumbnails :first-child > [alt="New 1"]').click();
    await expectTexts(frame, '.slide:not([inert]) h2', ['New 1']);
  }));

test('the gallery leaves alone an array that only the story can change', () =>
  gallery('adapters', async (page) => {
    await canvas(page);
    await page.waitForSelector('small::-p-text(read-only)');
    await expectTexts(page, '.panel h2 + .bar :enabled', []);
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
      await canvas(page);
      await page.click('button.menu');
      await page.waitForSelector('nav.open a[href="#chat"]', { visible: true });
      await page.click('nav a[href="#chat"]');
      await page.waitForSelector('nav', { hidden: true });
      assert.ok(await page.$eval('html', ({ scrollWidth, clientWidth }) => scrollWidth <= clientWidth));
      await expectAccessible(page);
    },
    { viewport: PHONE },
  ));
