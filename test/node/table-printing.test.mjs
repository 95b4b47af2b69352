import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/entries.mjs';
import { temporaryFolder, visit, writeAll } from '../support/site.mjs';

// A PDF compresses its text, but not the addresses of its links.
const headings = '<tr><th><a href="https://example.invalid/heading">Id</a></th><th>Text</th></tr>';
const row = '<tr><td><a href="https://example.invalid/row">@{item}</a></td><td>x</td></tr>';
const headers = {
  'one row': headings,
  'two rows': `${headings}<tr><th colspan="2">More</th></tr>`,
  'a <thead>': `<thead>${headings}</thead>`,
  'a <colgroup> and a row': `<colgroup><col style="width: 80px"></colgroup>${headings}`,
};
const bundle = readFileSync(join(root, 'dist/bind-elements.min.js'));

/** For each page, the last words of the addresses that it links to. */
function linksByPage(pdf) {
  const objects = new Map([...pdf.matchAll(/^(\d+) 0 obj(.*?)endobj/gms)].map(([, id, body]) => [id, body]));
  const pages = [...objects.values()].filter((body) => /\/Type \/Page\b/.test(body));
  const annotationsOf = (page) => [...page.match(/\/Annots \[(.*?)\]/s)[1].matchAll(/(\d+) 0 R/g)];
  return pages.map((page) => annotationsOf(page).map(([, id]) => objects.get(id).match(/invalid\/(\w+)/)[1]));
}

for (const [name, header] of Object.entries(headers)) {
  const folder = temporaryFolder();
  writeAll(folder, {
    'bundle.js': bundle,
    'index.html': `<!doctype html><script type="module" src="bundle.js"></script>
      <bind-list layout="table" style="height: 300px" items="${JSON.stringify([...Array(200).keys()])}">
        <template slot="header">${header}</template><template slot="item">${row}</template>
      </bind-list>`,
  });

  test(`a table prints a header of ${name} on each page`, () =>
    visit(folder, '', async (page) => {
      await page.waitForSelector('td');
      const pages = linksByPage(Buffer.from(await page.pdf()).toString('latin1'));
      assert.ok(pages.length > 2);
      assert.equal(pages.filter((links) => links.includes('heading')).length, pages.length);
      assert.equal(pages.flat().filter((link) => link === 'row').length, 200);
    }));
}
