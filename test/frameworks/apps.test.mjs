import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/entries.mjs';
import { dragTo, expectTexts, textsOf, visit } from '../support/site.mjs';
import { refreshCopy } from './refresh-copy.mjs';

const examples = join(root, 'examples');

refreshCopy(examples);

for (const name of ['react', 'vue', 'svelte', 'angular', 'lit']) {
  test(`the ${name} app passes items and templates in, gets events out, and posts the spinner's value`, () => {
    const build = spawnSync(`npm run build:${name}`, { cwd: examples, shell: true, encoding: 'utf8' });
    assert.equal(build.status, 0, build.stdout + build.stderr);

    return visit(join(examples, name, 'dist'), '', async (page) => {
      // The Lit app is in a shadow root.
      const deep = (selector) => `body >>> ${selector}`;
      const click = (selector) => page.locator(deep(selector)).click();
      await expectTexts(page, deep('form bind-list p:not(template *)'), ['Fig', 'Plum']);
      assert.equal(await page.$eval(deep('form'), (form) => form.checkValidity()), false);

      const fig = await page.$(deep('form bind-list p:not(template *)'));
      await click('button[type=button]');
      await expectTexts(page, deep('form bind-list p:not(template *)'), ['Pear', 'Fig', 'Plum']);
      await fig.click();
      await expectTexts(page, deep('output'), ['1']);
      await expectTexts(page, deep('bind-spinner > [slot=face]'), ['Fig']);

      await click('bind-spinner');
      await page.keyboard.type('pl\n');
      await click('button:not([type])');
      await expectTexts(page, deep('output'), ['2 fruit=2']);
    });
  });

  if (name === 'lit') continue;
  test(`the ${name} app has components in its rows, which see their context and keep their state`, () =>
    visit(join(examples, name, 'dist'), '', async (page) => {
      await expectTexts(page, '.basket button', ['Fig: 0 kg', 'Plum: 0 kg']);
      await page.click('.basket button');
      await page.click('.more');
      await expectTexts(page, '.basket button', ['Pear: 0 kg', 'Fig: 1 kg', 'Plum: 0 kg']);
      await expectTexts(page, '.more', ['More than 3']);

      await page.$eval('.basket', async (list) => {
        list.items = [...list.items, ...Array.from({ length: 500 }, (_, i) => ({ id: 10 + i, name: `Nut ${i}` }))];
        await list.scrollToIndex(300);
      });
      const recycled = await textsOf(page, '.basket button');
      assert.ok(recycled.includes('Nut 297: 0 kg') && recycled.length < 60, String(recycled));
      assert.deepEqual(
        recycled.filter((text) => text.startsWith('Nut') && !text.endsWith(': 0 kg')),
        [],
      );
    }));
}

test('the React board moves a card between two columns of its state', () =>
  visit(join(examples, 'react', 'dist'), '', async (page) => {
    await page.$eval('.board', (board) => board.scrollIntoView());
    await dragTo(page, '.board [role=option]', '.board section:nth-child(2) [role=option]');
    await expectTexts(page, '.board h2', ['Ideas 1999', 'Planned 2001', 'Doing 2000', 'In review 2000', 'Done 2000']);
    assert.equal(await page.evaluate(() => document.activeElement.textContent), 'Task 1');
  }));

test("the React orders follow TanStack Query's infinite query through a failure to its end", () =>
  visit(join(examples, 'react', 'dist'), '', async (page) => {
    const scrollUntil = (text) =>
      page.waitForFunction(
        (text) => {
          const list = document.querySelector('.orders');
          list?.scrollTo(0, list.scrollHeight);
          return list?.textContent.includes(text);
        },
        {},
        text,
      );
    await scrollUntil('The server is busy');
    assert.equal((await textsOf(page, '.orders p:not([role])')).at(-1), 'Order 30');
    await page.$eval('.orders button', (button) => button.click());
    await expectTexts(page, '.orders[aria-busy=true] p[role]', ['Loading…']);
    await scrollUntil('Order 90');
    await expectTexts(page, '.orders p[role]', []);
    assert.equal(await page.$eval('.orders', (list) => list.items.length), 90);
  }));
