// Each story alone. Loading a story is most of its test's time, so it is opened once, and all is checked on that page.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { collectErrors } from '../../scripts/browser.mjs';
import { read } from '../../scripts/entries.mjs';
import { copyAuto, elementsLoaded, onAuto } from '../support/on-auto.mjs';
import { dragTo, expectAccessible, expectTexts, textsOf, visit, writeAll } from '../support/site.mjs';
import { expectRowAt, host, PHONE, press, scrollPictureFeed, stories } from './gallery-site.mjs';

/** Runs in the page. On the first visit to a story, data files fail for as long as `failing` is true. */
function preparePage() {
  const { fetch } = globalThis;
  // This keeps the page out of the back-forward cache, where it would hold memory and leave nothing to restore.
  addEventListener('unload', () => {});
  globalThis.failing = !sessionStorage.getItem(location.pathname);
  sessionStorage.setItem(location.pathname, 'visited');
  globalThis.fetch = async (url, options) =>
    globalThis.failing && String(url).endsWith('.json') ? new Response('', { status: 503 }) : fetch(url, options);
}

/** Expects a message that names the file, with a Retry in view, and presses that once the file is back. */
async function recover(page, failures = 1) {
  await page.waitForFunction(
    (count) => document.body.innerText.match(/\.json: HTTP 503/g)?.length === count,
    {},
    failures,
  );
  const buttons = await page.$$('button::-p-text(Retry)');
  assert.equal(buttons.length, failures);
  for (const button of buttons) assert.ok(await button.isIntersectingViewport({ threshold: 0.99 }));
  await page.evaluate(() => (globalThis.failing = false));
  // From the last, since what a list loads pushes the later ones down.
  for (const button of buttons.reverse()) await button.click();
  await page.waitForFunction(() => !/Retry|Loading…/.test(document.body.innerText));
}

/** A spinner shows its failure in its popup. */
async function recoverInPopup(page) {
  await page.click('bind-spinner');
  await enter(page, 'sao paulo');
  await recover(page);
  await page.waitForSelector('[role=option]::-p-text(São Paulo)');
  await page.keyboard.press('Escape');
}

const recoveries = {
  horizontal: (page) => recover(page, 2),
  'city-search': recoverInPopup,
  'remote-search': recoverInPopup,
};

/** Replaces the focused field's text in one edit, as a paste does, so that a long list is searched once. */
async function enter(page, text) {
  await page.keyboard.down('Control');
  await page.keyboard.press('a', { commands: ['SelectAll'] });
  await page.keyboard.up('Control');
  await page.keyboard.sendCharacter(text);
}

async function chord(page, modifier, key) {
  await page.keyboard.down(modifier);
  await page.keyboard.press(key);
  await page.keyboard.up(modifier);
}

async function search(page, text) {
  await page.click('[type=search]');
  await enter(page, text);
}

async function scrollDown(page, index) {
  await page.$eval('bind-list', (list, to) => list.scrollToIndex(to), index);
  assert.ok(await page.$eval('bind-list', (list) => list.scrollTop > 0));
}

/** Waits until the list is at its top, and the first row that matches `selector` starts with `text`. */
function expectTop(page, selector, text) {
  return page.waitForFunction(
    (row, start) =>
      document.querySelector('bind-list').scrollTop === 0 && document.querySelector(row)?.textContent.startsWith(start),
    {},
    selector,
    text,
  );
}

/** Waits until the chat's last message has this text and is in view. */
function expectLatest(page, text) {
  return page.waitForFunction(
    (wanted) => {
      const list = document.querySelector('bind-list');
      const row = list.querySelector(`[aria-posinset="${list.items.length}"]`);
      return (
        row?.textContent.includes(wanted) && row.getBoundingClientRect().bottom <= list.getBoundingClientRect().bottom
      );
    },
    {},
    text,
  );
}

/** What a user does in a story, by its id and then by what must hold. The steps of a story follow one another. */
const uses = {
  todo: {
    async 'adds, ticks, edits, moves and removes'(page) {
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
    },
  },

  kanban: {
    async 'moves a card by dragging, and back by cutting and pasting'(page) {
      await dragTo(page, '.card', '.column:nth-of-type(2) .card');
      await expectTexts(page, 'h2 small', ['1,999', '2,001', '2,000', '2,000', '2,000']);
      await chord(page, 'Control', 'x');
      await chord(page, 'Shift', 'Tab');
      await chord(page, 'Control', 'v');
      await expectTexts(page, 'h2 small', Array(5).fill('2,000'));
    },
  },

  'form-controls': {
    async 'counts no breakfasts for nights that are out of range'(page) {
      await page.click('[type=number]');
      await enter(page, '-5');
      await expectTexts(page, 'bind-view > p', ['Choose from 1 to 21 whole nights.']);
      await press(page, 'Reset');
      await expectTexts(page, 'bind-view > p', ['Breakfasts: 7']);
    },
  },

  adapters: {
    async 'highlights whatever the accents'(page) {
      await search(page, 'sao paulo');
      await expectTexts(page, 'mark', ['São Paulo']);
    },
  },

  'component-rows': {
    async 'keeps a rating with its country, and not with its recycled card'(page) {
      const rated = 'country-card >>> [aria-pressed=true]';
      await page.locator('country-card >>> [aria-label="4 of 5"]').click();
      await expectTexts(page, 'p[role=status]', ['1 rated']);
      await page.click('h1');
      await page.$eval('bind-list', (list) => list.scrollToIndex(150));
      await expectTexts(page, rated, []);
      await page.$eval('bind-list', (list) => list.scrollToIndex(0));
      await expectTexts(page, '[aria-posinset="1"] >>> button', [...'★★★★☆']);
    },
  },

  cities: {
    async 'jumps to the same country twice'(page) {
      for (let round = 0; round < 2; round++) {
        await page.$eval('bind-list', (list) => list.scrollToIndex(0));
        await page.click('bind-spinner');
        await page.keyboard.type('peru\n');
        await page.waitForSelector('bind-list ::-p-text(Arequipa)');
      }
    },
  },

  'city-table': {
    async 'shows results from the top, whatever the accents'(page) {
      await scrollDown(page, 5000);
      await search(page, 'sao');
      await expectTop(page, '[aria-rowindex="2"] td:nth-child(2)', 'São Paulo');
    },
    async 'searches and sorts from the top, and keeps its ticks'(page) {
      await search(page, 'iceland');
      await page.locator('[type=checkbox][aria-label=Reykjavík]').click();
      await scrollDown(page, 20);
      await page.click('button[aria-label=City]');
      await expectTop(page, '[aria-rowindex="2"] td:nth-child(2)', 'Akranes');
      await search(page, 'nosuchcity');
      await expectTexts(page, 'p[role=status]', ['0 cities, 1 ticked']);
    },
    async 'ticks all that it shows, and resizes a column'(page) {
      await search(page, 'iceland');
      await page.locator('[aria-label="All cities"]').click();
      await expectTexts(page, '[aria-selected=false]', []);
      await page.focus('[aria-label="Resize City"]');
      await page.keyboard.press('Home');
      await page.waitForSelector('[aria-label="Resize City"][aria-valuenow="40"]');
    },
  },

  'picture-feed': {
    async 'is back at its place after a detail page, and after a reload'(page) {
      await scrollPictureFeed(page);
      await Promise.all([page.waitForNavigation(), page.click('[aria-posinset="601"] a')]);
      await press(page, 'Back to the feed');
      await expectRowAt(page, 601, 96);
      await page.reload();
      await expectRowAt(page, 601, 96);
      await page.click('header a');
      await page.waitForFunction(() => scrollY === 0 && document.querySelector('[aria-posinset="1"]'));
    },
    async 'leads to the feed from a city that was opened directly'(page) {
      const city = new URL('?city=1796236', page.url());
      await page.goto(new URL('story.css', city).href);
      await page.goto(city.href);
      await press(page, 'Back to the feed');
      await page.waitForSelector('[aria-posinset="1"] img');
    },
  },

  million: {
    async 'jumps to a row, and refuses one that cannot exist'(page) {
      await press(page, 'Jump');
      await page.waitForSelector('[aria-posinset="500001"]');
      const { top } = await page.$eval('[aria-posinset="500001"]', (row) => row.getBoundingClientRect().toJSON());
      await page.click('input');
      await enter(page, '-5');
      await page.keyboard.press('Enter');
      await page.waitForSelector('input:user-invalid');
      await expectRowAt(page, 500_001, top);
    },
  },

  chat: {
    async 'counts the messages of others while the reader is above them, and goes there on request'(page) {
      await page.$eval('bind-list', (list) => list.scrollToIndex(8));
      const { top } = await page.$eval('[aria-posinset="9"]', (row) => row.getBoundingClientRect().toJSON());
      await press(page, 'Receive');
      await press(page, 'Receive');
      await expectTexts(page, '.cue', ['2 new ↓']);
      await expectRowAt(page, 9, top);
      await press(page, '2 new');
      await expectLatest(page, 'Echo');
      await expectTexts(page, '.cue', ['']);
    },
    async "goes to the reader's own message, and follows the reply without a cue"(page) {
      await page.$eval('bind-list', (list) => list.scrollToIndex(8));
      await page.type('input', 'curaçao\n');
      await expectLatest(page, 'Willemstad');
      await expectTexts(page, '.cue', ['']);
    },
  },

  search: {
    async 'shows results from the top, whatever the accents'(page) {
      await scrollDown(page, 5000);
      await search(page, 'sao');
      await expectTop(page, '[aria-posinset="1"] .grow', 'São Paulo');
      await search(page, 'reykjavik');
      await expectTexts(page, '.row .grow', ['Reykjavík Iceland']);
    },
  },

  'price-board': {
    async 'stays in order while it changes'(page) {
      // In one step, since the rows may be rearranged between finding and reading them.
      const gains = await page.evaluate(() =>
        [...document.querySelectorAll('.up')].map((up) => parseFloat(up.textContent)),
      );
      assert.ok(gains.length > 5 && gains.every((gain, i) => !(gain > gains[i - 1])), String(gains));
    },
    async 'finds symbols, from the top'(page) {
      await scrollDown(page, 5000);
      await search(page, 'aa');
      await expectTop(page, '.rank', '1');
      await search(page, 'aaaa');
      await expectTexts(page, '.row b', ['AAAA']);
    },
  },

  'grouped-search': {
    async 'shows a city under its country, from the top and whatever the accents'(page) {
      await scrollDown(page, 50_000);
      await search(page, 'sao');
      await expectTop(page, '[aria-posinset="1"] .grow', '');
      await search(page, 'reykjavik');
      await expectTexts(page, '.row .grow', ['Iceland', 'Reykjavík']);
    },
  },

  'folder-tree': {
    async 'closes by its keys, and takes a folder into another'(page) {
      await page.focus('[role=treeitem]');
      await page.keyboard.press('ArrowLeft');
      await dragTo(page, '[aria-posinset="3"]', '[aria-posinset="2"]');
      await expectTexts(page, '[aria-expanded=true] > *', ['Folder 2', '9 items']);
    },
  },

  mail: {
    async 'archives a mail, undoes that, and takes one onto a folder that it has opened'(page) {
      const subject = () => page.$eval('.mails [aria-selected] input', (box) => box.ariaLabel);
      await page.locator('.mails [aria-selected]:nth-of-type(5) td + td').click();
      await press(page, 'Archive');
      await expectTexts(page, '.bar [role=status]', ['1 moved to Archive']);
      await press(page, 'Undo');
      await expectTexts(page, '.bar [role=status]', ['Undone']);
      await page.focus('[role=treeitem][aria-expanded]');
      await page.keyboard.press('ArrowRight');
      await page.waitForSelector('[aria-level="2"]');
      await dragTo(page, '.mails [aria-selected] td + td', '[aria-level="2"]');
      await expectTexts(page, '.bar [role=status]', ['1 moved to Garden']);
      await page.click('[aria-level="2"]');
      await page.waitForFunction(() => document.querySelectorAll('.mails [aria-selected]').length === 1);
      assert.match(await subject(), / 500\d\d$/);
    },
    async 'takes a failure of its server back'(page) {
      await page.click('[role=switch]');
      await page.click('[aria-label="All mails"]');
      await press(page, 'Archive');
      await expectTexts(page, '.bar [role=status]', ['Not moved: The server is busy']);
      assert.equal((await page.$$('.mails [aria-selected]')).length, 1);
    },
  },

  receipt: {
    async 'refuses a quantity that cannot be ordered'(page) {
      const field = '[aria-label="Quantity of Coffee"]';
      for (const typed of ['-5', '1.5', '1e9', 'e']) {
        await page.click(field);
        await enter(page, typed);
        await page.waitForSelector(`${field}:invalid`);
        assert.deepEqual(await textsOf(page, '.total td'), ['€14.19']);
        await page.keyboard.press('Tab');
        assert.equal(await page.$eval(field, ({ value }) => value), '2');
      }
      await page.click(field);
      await enter(page, '3');
      await expectTexts(page, '.total td', ['€17.71']);
    },
  },

  feed: {
    async 'fails, and recovers'(page) {
      await page.click('[role=switch]');
      await page.$eval('bind-list', (list) => list.scrollToIndex(24));
      await page.waitForSelector('[role=alert]');
      await page.click('[role=switch]');
      await press(page, 'Retry');
      await expectTexts(page, '.bar small', ['50 loaded, idle']);
    },
  },

  'three-views': {
    async 'has one choice in all three elements as items are removed and added'(page) {
      const expectChosen = (name) =>
        page.waitForFunction(
          (wanted) => {
            const [list, pager, spinner] = document.querySelectorAll('bind-list, bind-pager, bind-spinner');
            const items = [list.selectedItem, pager.currentItem, spinner.selectedItem];
            return items.every((item) => (item?.name ?? null) === wanted);
          },
          {},
          name,
        );
      await expectChosen('Bolivia');
      for (const next of ['Brazil', 'Chile', 'Colombia', 'Argentina', null]) {
        await press(page, 'Remove chosen');
        await expectChosen(next);
      }
      await press(page, 'Add');
      await expectChosen('Ecuador');
    },
  },

  'address-form': {
    async 'posts a country and one of its cities, and forgets that on Reset'(page) {
      for (const [id, typed] of Object.entries({ country: 'icel', city: 'reykjav' })) {
        await page.click(`#${id}`);
        await page.keyboard.type(`${typed}\n`);
        await page.waitForFunction(() => document.querySelector('#city').items?.at(0)?.country === 'Iceland');
      }
      await press(page, 'Submit');
      await expectTexts(page, '[role=status] code', ['country=IS&city=3413829']);
      await press(page, 'Reset');
      await expectTexts(page, 'p[role=status]', ['']);
    },
    async "offers no city of the last country while the next one's file fails"(page) {
      await page.evaluate(() => (globalThis.failing = true));
      await page.click('#country');
      await page.keyboard.type('peru\n');
      await page.click('#city');
      await page.waitForSelector('#city [role=alert]');
      await expectTexts(page, '#city [role=option]', []);
      await recover(page);
      await page.waitForSelector('#city [role=option]::-p-text(Arequipa)');
    },
  },

  figures: {
    async 'goes round from the first figure to the last'(page) {
      await page.click('bind-pager >>> .previous');
      await expectTexts(page, 'figure:not([inert]) figcaption', ['A fjord in winter']);
    },
  },

  recipients: {
    async 'sends to addresses that were typed, the last without Enter'(page) {
      await page.click('label[for=to]');
      await page.keyboard.type('one@example.com, two@example.com');
      await page.keyboard.press('Tab');
      await page.click('#copy >>> [part=clear]');
      await press(page, 'Send');
      await expectTexts(page, 'p[role=status]', [
        'The message would go to sales@example.com, one@example.com, two@example.com',
      ]);
    },
  },

  'tag-picker': {
    async 'forgets what it would post on Reset, and when a choice changes'(page) {
      const posted = ['The form would post visited=NO&visited=PE'];
      await press(page, 'Send');
      await expectTexts(page, 'p[role=status]', posted);
      await press(page, 'Reset');
      await expectTexts(page, 'p[role=status]', ['']);
      await press(page, 'Send');
      await expectTexts(page, 'p[role=status]', posted);
      await page.click('label[for=visited]');
      await page.keyboard.press('Backspace');
      await expectTexts(page, 'p[role=status]', ['']);
    },
  },

  'plain-form': {
    async 'gives the select a choice from the search, and takes it back on Reset'(page) {
      await page.click('label[for=country]');
      await page.keyboard.type('peru');
      await page.keyboard.press('Enter');
      await expectTexts(page, '#country :checked', ['Peru']);
      await press(page, 'Reset');
      await expectTexts(page, '#country :checked', ['Choose a country']);
      await expectTexts(page, 'bind-spinner:has(#country) > [slot=face]', []);
    },
  },
};

test('every use is that of a story', () => {
  const isStory = (id) => stories.some((story) => story.id === id);
  assert.deepEqual(
    Object.keys({ ...uses, ...recoveries }).filter((id) => !isStory(id)),
    [],
  );
});

const DESKTOP = { width: 1280, height: 800 };

async function checkLooks(page, step) {
  await step('fits a phone', async () => {
    const overflowing = await page.$$eval('html, bind-list:not([orientation=horizontal]), .row, .row > *', (elements) =>
      elements
        .filter((each) => each.scrollWidth > each.clientWidth + 1 && getComputedStyle(each).textOverflow === 'clip')
        .map((each) => each.cloneNode().outerHTML),
    );
    assert.deepEqual(overflowing, []);
  });
  await step('opens other sites in a new tab', async () => {
    assert.deepEqual(await textsOf(page, 'a[href^=http]:not([target=_blank])'), []);
  });
  await page.setViewport(DESKTOP);
  await step('is accessible in light and dark', async () => {
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
    await expectAccessible(page);
    await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'dark' }]);
    await expectAccessible(page, ['color-contrast', 'link-in-text-block']);
  });
}

async function checkStory(context, page, { id, title }, checksLooks) {
  const step = (name, run) => context.test(name, () => run(page));
  await page.setViewport(PHONE);
  await page.goto(new URL(`${id}.html`, page.url()).href);
  assert.equal(await page.title(), title);
  await elementsLoaded(page);
  const hasDataFile = /data\/[\w-]+\.json/.test(read(`demo/stories/${id}.html`));
  if (hasDataFile) await step('says that its data failed, and retries', recoveries[id] ?? recover);
  await page.waitForSelector(':is(bind-list, bind-pager, bind-spinner, bind-view) > :not(template)');
  await page.waitForFunction(() => [...document.querySelectorAll('bind-list')].every((list) => list.items?.length > 0));

  if (checksLooks) await checkLooks(page, step);
  else await page.setViewport(DESKTOP);
  for (const [name, use] of Object.entries(uses[id] ?? {})) await step(name, use);
}

/** They take turns in one tab, which compiles the package and axe only once. */
function checkStories(context, folder, checksLooks) {
  return visit(host, `site/demo/${folder}/story.css`, async (page) => {
    const errors = collectErrors(page);
    await page.evaluateOnNewDocument(preparePage);
    for (const story of stories) {
      await context.test(story.title, async (inner) => {
        errors.length = 0;
        await checkStory(inner, page, story, checksLooks);
        assert.deepEqual(errors, []);
      });
    }
  });
}

test('each story works alone', (context) => checkStories(context, 'stories', true));

test('each story works with auto.js in place of the single file', (context) => {
  const folder = join(host, 'site/demo/stories');
  const moved = readdirSync(folder).map((name) => [
    name,
    onAuto(readFileSync(join(folder, name), 'utf8'), '../../dist/'),
  ]);
  assert.deepEqual(
    moved.filter(([, text]) => /(?:import |from |src=).[\w./]*bind-elements\.min/.test(text)),
    [],
  );
  writeAll(join(host, 'site/demo/on-auto'), Object.fromEntries(moved));
  copyAuto(join(host, 'site/dist'));
  return checkStories(context, 'on-auto', false);
});
