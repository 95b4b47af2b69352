// Runs the examples of the README and docs/, and holds the pages to the code that they describe.
import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { entries, root } from '../../scripts/entries.mjs';
import { temporaryFolder, visit, writeAll } from '../support/site.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');
const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const BUNDLE = './bind-elements.min.js';
const imports = Object.fromEntries(Object.keys(entries).map((name) => [name, BUNDLE]));
const head = `<!doctype html><meta charset="utf-8"><script type="importmap">${JSON.stringify({ imports })}</script>`;
const folder = temporaryFolder();
writeAll(folder, { [BUNDLE]: read('dist/bind-elements.min.js') });

function runHtml(code) {
  const [, shown] = /<!-- shows: (.+) -->/.exec(code) ?? assert.fail('End the example with <!-- shows: text -->.');
  const script = code.includes('<script') ? '' : `<script type="module" src="${BUNDLE}"></script>`;
  writeAll(folder, { 'index.html': head + script + code });
  return visit(folder, '', (page) =>
    page.waitForFunction((text) => document.body.innerText.replace(/\s+/g, ' ').includes(text), {}, shown),
  );
}

function runJs(code) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, 'results.push([JSON.stringify($1), JSON.stringify($2)]);');
  writeAll(folder, { 'index.html': `${head}<body>`, 'example.js': `export const results = [];\n${checked}` });
  return visit(folder, '', async (page) => {
    const results = await page.evaluate(async () => (await import('/example.js')).results);
    assert.ok(results.length > 0, 'Give the example a "// =>" value.');
    for (const [actual, expected] of results) assert.equal(actual, expected);
  });
}

function expectExcerpt(code, path) {
  const lines = (text) => text.split('\n').map((line) => line.trim());
  assert.deepEqual(
    lines(code).filter((line) => line && !lines(read(path)).includes(line)),
    [],
  );
}

for (const path of pages) {
  const text = read(path);
  for (const match of text.matchAll(/(?:<!-- from (\S+) -->\n)?^```(\w+)\n([^]*?)^```/gm)) {
    const [, source, language, code] = match;
    const name = `${path}: the example at line ${text.slice(0, match.index).split('\n').length}`;
    if (source) test(`${name} is in ${source}`, () => expectExcerpt(code, source));
    else if (language === 'html') test(`${name} shows what it says`, () => runHtml(code));
    else if (language === 'js') test(`${name} gives what it says`, () => runJs(code));
  }

  test(`${path} links only to files and headings that exist`, () => {
    for (const [, file, anchor] of text.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)) {
      const target = file ? join(dirname(path), file) : path;
      assert.ok(existsSync(join(root, target)), target);
      if (anchor) assert.match(read(target), new RegExp(`^#+ ${anchor.replaceAll('-', '.')}$`, 'im'));
    }
  });
}

test('every member, template, event, part and custom property of an element is on its page', () => {
  for (const {
    declarations: [element],
  } of JSON.parse(read('dist/custom-elements.json')).modules) {
    const text = read(`docs/${element.tagName.replace('bind-', '')}.md`) + read('docs/items.md');
    const { members, slots, events, cssParts, cssProperties } = element;
    const names = [members, slots, events, cssParts, cssProperties]
      .flat()
      .map(({ name, attribute }) => attribute ?? name);
    assert.deepEqual(
      names.filter((name) => !text.includes(`\`${name}`)),
      [],
      element.tagName,
    );
  }
});

test('the docs name every value that the package exports', async () => {
  const text = pages.map(read).join('');
  const names = Object.keys(await import('bind-elements'));
  assert.deepEqual(
    names.filter((name) => !text.includes(name)),
    [],
  );
});
