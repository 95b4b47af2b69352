// Runs the examples of the README and docs/, and holds the pages to the code that they describe.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { buildSync } from 'esbuild';
import { entries, read, root } from '../../scripts/entries.mjs';
import { examplesIn, follow, manualPages as pages } from '../support/doc-examples.mjs';
import { copyAuto, elementsLoaded, onAuto } from '../support/on-auto.mjs';
import { temporaryFolder, visit, writeAll } from '../support/site.mjs';

const BUNDLE = './bind-elements.min.js';
const imports = { 'bind-elements': BUNDLE };
const head = `<!doctype html><meta charset="utf-8"><script type="importmap">${JSON.stringify({ imports })}</script>`;
const folder = temporaryFolder();
writeAll(folder, { [BUNDLE]: read('dist/bind-elements.min.js') });
copyAuto(folder);

const asWritten = (text) => text;
const moved = (text) => onAuto(text, './');

/** A script that imports an entry such as `bind-elements/lean/list` is bundled, and so has only what it imports. */
function withEntries(script) {
  if (!script.includes("'bind-elements/")) return script;
  const stdin = { contents: script, resolveDir: root };
  return buildSync({ stdin, bundle: true, format: 'esm', write: false }).outputFiles[0].text;
}

function runHtml(code, steps, edit) {
  assert.doesNotMatch(code, /<!-- shows:/, 'Users copy this code. Move the "shows" comment under the closing fence.');
  assert.ok(
    steps.some(({ verb }) => verb === 'shows'),
    'Follow the closing fence with <!-- shows: text -->.',
  );
  const body = code.includes('<script')
    ? code.replace(/(?<=<script type="module">)[^]*?(?=<\/script>)/g, withEntries)
    : `<script type="module" src="${BUNDLE}"></script>${code}`;
  const served = steps.filter(({ verb }) => verb === 'serve').map(({ text }) => text.split(' | '));
  writeAll(folder, { 'index.html': head + edit(body), ...Object.fromEntries(served) });
  return visit(folder, '', (page) => elementsLoaded(page).then(() => follow(page, steps)));
}

function runJs(code, edit = asWritten) {
  const checked = code.replace(/^(.+); \/\/ => (.+)$/gm, 'results.push([JSON.stringify($1), JSON.stringify($2)]);');
  const script = withEntries(`export const results = [];\n${checked}`);
  writeAll(folder, { 'index.html': `${head}<body>`, 'example.js': edit(script) });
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
  for (const { line, source, language, code, steps } of examplesIn(text)) {
    const name = `${path}: the example at line ${line}`;
    const run = { html: (edit) => runHtml(code, steps, edit), js: (edit) => runJs(code, edit) }[language];
    if (source) test(`${name} is in ${source}`, () => expectExcerpt(code, source));
    if (source || !run) continue;
    test(`${name} ${language === 'html' ? 'shows' : 'gives'} what it says`, () => run(asWritten));
    const namesItsEntry = /bind-elements\/(?!dist\/bind-elements)|auto\.js/.test(code);
    if (!namesItsEntry) test(`${name} does the same with auto.js`, () => run(moved));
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

test("the guide's steps add up to its finished page", () => {
  assert.equal(
    examplesIn(read('docs/guide.md')).findLast(({ language }) => language === 'html').code,
    read('docs/bookshelf.html'),
  );
});

test('the table of features has a row for each feature entry, and no other', () => {
  const rows = [
    ...read('docs/features.md')
      .split('| Feature |')[1]
      .matchAll(/^\| `([\w-]+)` \|/gm),
  ];
  assert.deepEqual(
    rows.map(([, name]) => `bind-elements/features/${name}`).sort(),
    Object.keys(entries)
      .filter((name) => name.startsWith('bind-elements/features/'))
      .sort(),
  );
});

const recipes = read('docs/recipes.md').split(/^## /m).slice(1);

test('every recipe links to a story', () => {
  assert.deepEqual(
    recipes.filter((recipe) => !recipe.includes('](../demo/stories/')),
    [],
  );
});

test('the lean recipe has only the features that it imports, and a missing one gives the documented error', () => {
  const [{ code }] = examplesIn(recipes.find((recipe) => recipe.startsWith('A smaller bundle')));
  const { code: message } = examplesIn(read('docs/features.md')).find(({ language }) => language === 'text');
  return runJs(`${code}
    const errors = [];
    addEventListener('error', (event) => (event.preventDefault(), errors.push(event.error.message)));
    list.reorderable = true;
    await list.updateComplete;
    errors; // => ${JSON.stringify([message.trim()])}`);
});

test("the README's table links to every page", () => {
  assert.deepEqual(
    pages.slice(1).filter((path) => !read('README.md').includes(`](${path}) |`)),
    [],
  );
});

test('the docs name every value that the package exports', async () => {
  const text = pages.map(read).join('');
  const names = Object.keys(await import('bind-elements'));
  assert.deepEqual(
    names.filter((name) => !text.includes(name)),
    [],
  );
});
