import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/entries.mjs';
import { expectTexts, temporaryFolder, visit, writeAll } from '../support/site.mjs';

const row = '<template slot="item"><p style-color="@{item.colour}" class-first="@{!index}">@{item.name}</p></template>';
const folder = temporaryFolder();
writeAll(folder, {
  'bundle.js': readFileSync(join(root, 'dist/bind-elements.min.js')),
  'items.json': JSON.stringify(['red', 'green', 'blue'].map((colour) => ({ name: `<b>${colour}</b>`, colour }))),
  'index.html': `<!doctype html><script type="module" src="app.js"></script>
    <bind-list id="grid" src="items.json" layout="grid" selection="single" reorderable animated>${row}</bind-list>
    <bind-list id="coded" src="items.json"></bind-list>
    <bind-list id="markup" src="items.json"></bind-list>
    <bind-pager src="items.json" page-titles="colour" controls>${row}</bind-pager>
    <bind-spinner src="items.json" item-key="colour" placeholder="Choose">${row}</bind-spinner>`,
  'app.js': `import { ItemBinding, layout } from './bundle.js';
    globalThis.violations = [];
    addEventListener('securitypolicyviolation', (event) => violations.push(event.violatedDirective));
    coded.itemBinding = ItemBinding.of('item', layout\`<p style-top="@{index}px">@{item.colour}</p>\`);
    markup.itemBinding = ItemBinding.of('item', ({ item }) => item.name);`,
});

const policy = "default-src 'self'; require-trusted-types-for 'script'";

for (const header of [policy, `${policy}; trusted-types lit-html bind-elements`]) {
  test(`all three elements work under "${header}"`, () =>
    visit(
      folder,
      '',
      async (page) => {
        const names = ['<b>red</b>', '<b>green</b>', '<b>blue</b>'];
        await expectTexts(page, '#grid p', names);
        await expectTexts(page, '#markup [role=listitem]', names);
        await expectTexts(page, '#coded p', ['red', 'green', 'blue']);
        assert.equal(await page.$eval('#grid p', (p) => getComputedStyle(p).color), 'rgb(255, 0, 0)');

        await page.click('#grid p');
        await page.keyboard.down('Alt');
        await page.keyboard.press('ArrowRight');
        await page.keyboard.up('Alt');
        await expectTexts(page, '#grid p', [names[1], names[0], names[2]]);
        await page.click('bind-pager >>> .next');
        await expectTexts(page, 'bind-pager p:not([inert])', [names[1]]);
        await page.click('bind-spinner');
        await page.click('bind-spinner [aria-posinset="3"]');
        assert.equal(await page.$eval('bind-spinner', ({ value }) => value), 'blue');
        assert.deepEqual(await page.evaluate(() => globalThis.violations), []);
      },
      { headers: { 'content-security-policy': header } },
    ));
}
