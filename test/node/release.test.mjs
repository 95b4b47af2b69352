// Pages written against a release must keep working. test/release/0.1.0.json lists its names, and none may ever go.
// These tests read dist/, so build first.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { build } from 'esbuild';
import { read, root } from '../../scripts/entries.mjs';
import { declaredExports } from '../release/declarations.mjs';
import { temporaryFolder, visit, writeAll } from '../support/site.mjs';

const released = JSON.parse(read('test/release/0.1.0.json'));
const words = (text = '') => text.split(' ').filter(Boolean);

function assertKept(what, releasedNames, presentNames) {
  const present = new Set(presentNames);
  const lost = words(releasedNames).filter((name) => !present.has(name));
  assert.ok(lost.length === 0, `Released, and now missing from ${what}: ${lost.join(', ')}. Users rely on these.`);
}

/** Opens a page that has an entry as `library` and test/release/page.js as `probe`, through a bundler. */
async function visitWith(entry, contents, use) {
  const { outputFiles } = await build({
    stdin: {
      contents: `import * as probe from './test/release/page.js'; globalThis.probe = probe; ${contents}`,
      resolveDir: root,
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  const folder = temporaryFolder();
  writeAll(folder, {
    'app.js': outputFiles[0].text,
    'index.html': `<!doctype html><title>${entry}</title><script type="module" src="app.js"></script>`,
  });
  await visit(folder, '', use);
}

/** What a user does to get each event. It leaves the pointer over something that has a hover colour. */
const gestures = {
  async 'bind-list'(page) {
    await page.click('.item');
    await page.keyboard.down('Alt');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.up('Alt');
    await page.hover('.item[aria-posinset="3"]');
  },
  'bind-pager': (page) => page.click('bind-pager >>> [part~=next]'),
  async 'bind-spinner'(page) {
    await page.click('.item[aria-posinset="1"]');
    await page.click('bind-spinner');
    await page.hover('.item[aria-posinset="3"]');
  },
};

async function checkElement(page, tag) {
  const element = released.elements[tag];
  const probe = (name, ...args) =>
    page.evaluate((name, args) => globalThis.probe[name](...args, globalThis.model), name, args);

  const members = await probe('members', tag);
  for (const kind in members) assertKept(`the ${kind} of <${tag}>`, element[kind], members[kind]);
  const attributes = await probe('workingAttributes', tag, element.attributes);
  assertKept(`the attributes of <${tag}>`, Object.keys(element.attributes).join(' '), attributes);
  if (!gestures[tag]) return;

  assertKept(`the slots of <${tag}>`, element.slots, await probe('workingSlots', tag, words(element.slots)));
  await probe('show', tag, words(element.events));
  assertKept(`the parts of <${tag}>`, element.parts, await probe('workingParts', words(element.parts)));
  await gestures[tag](page);
  assertKept(`the events of <${tag}>`, element.events, await probe('firedEvents', words(element.events)));
  const customProperties = await probe('workingCustomProperties', words(element.customProperties));
  assertKept(`the custom properties of <${tag}>`, element.customProperties, customProperties);
}

for (const [entry, { tags, values }] of Object.entries(released.entries)) {
  test(`${entry} keeps its values, and the members of its classes`, async () => {
    const library = await import(entry);
    assertKept(entry, values, Object.keys(library));
    for (const name of words(values)) {
      const { onClass } = released.members[name] ?? {};
      const has = (member) => Object.hasOwn(library[name], member) || member in (library[name].prototype ?? {});
      assertKept(name, onClass, words(onClass).filter(has));
    }
  });

  if (!tags) continue;
  // A bare import, since that is what a wrong `sideEffects` list lets a bundler drop.
  const model = entry.endsWith('.js') ? entry : 'bind-elements/core';
  const contents = `import '${entry}'; import { PagedList } from '${model}'; globalThis.model = { PagedList };`;
  test(`${entry} keeps its tags, with their members, attributes, slots, parts, events and custom properties`, () =>
    visitWith(entry, contents, async (page) => {
      const defined = await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), words(tags));
      assertKept(`the tags of ${entry}`, tags, defined);
      for (const tag of words(tags)) await checkElement(page, tag);
    }));
}

test('the declarations keep every export and its members', () => {
  const declared = declaredExports(Object.keys(released.entries));
  const memberNames = (entry, name) =>
    declared
      .get(entry)
      .get(name)
      .map((member) => member.name);
  for (const [entry, { tags, values, types }] of Object.entries(released.entries)) {
    assertKept(`the declarations of ${entry}`, `${values} ${types}`, declared.get(entry).keys());
    for (const name of words(`${values} ${types}`)) {
      assertKept(`the declaration of ${name}`, released.members[name]?.declared, memberNames(entry, name));
    }
    for (const tag of words(tags)) {
      const { class: name, properties, readonlyProperties, methods } = released.elements[tag];
      assertKept(
        `the declaration of ${name}`,
        `${properties} ${readonlyProperties} ${methods}`,
        memberNames(entry, name),
      );
    }
  }
});

test('the entries for editors and frameworks are still there', () => {
  const { resolve } = createRequire(import.meta.url);
  const { exports } = JSON.parse(read('package.json'));
  for (const entry of words(released.otherEntries)) {
    assert.ok(existsSync(resolve(entry)), entry);
    if (!entry.includes('/types/')) continue;
    const text = read(exports[entry.replace('bind-elements', '.')].types);
    for (const tag in released.elements) assert.ok(text.includes(tag), `${entry} does not declare <${tag}>.`);
  }
});
