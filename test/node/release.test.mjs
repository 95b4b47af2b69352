// Programs written against a release must keep working. test/release/<commit>.json lists the names of each, and none
// may ever go. These tests read dist/, so build first.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { test } from 'node:test';
import { build } from 'esbuild';
import { read, root } from '../../scripts/entries.mjs';
import { worksInCommand } from '../release/command.mjs';
import { Declarations } from '../release/declarations.mjs';
import { namesOf, releases, words } from '../release/lists.mjs';
import { KINDS, scenesFor } from '../release/scenes.mjs';
import { temporaryFolder, visit, writeAll } from '../support/site.mjs';

const released = namesOf(releases);
const tagOf = (className) => Object.keys(released.elements).find((tag) => released.elements[tag].class === className);

function assertKept(what, releasedNames, presentNames) {
  const present = new Set(presentNames);
  const lost = words(releasedNames).filter((name) => !present.has(name));
  assert.ok(lost.length === 0, `Released, and now missing from ${what}: ${lost.join(', ')}. Users rely on these.`);
}

const PAGE = `<!doctype html><title>Names</title>
  <style>main { width: 20rem } bind-list { height: 20rem } bind-spinner { width: 100% }</style>
  <main></main><script type="module" src="app.js"></script>`;

/** Opens a page with this script, through a bundler. `use` gets the page, and a way to call what `probes` export. */
async function visitWith(script, probes, use) {
  const imports = probes.map((file, i) => `import * as probe${i} from './test/release/${file}';`).join('');
  const probe = `globalThis.probe = { ${probes.map((_, i) => `...probe${i}`)} };`;
  const stdin = { contents: imports + probe + script, resolveDir: root };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  const folder = temporaryFolder();
  writeAll(folder, { 'app.js': outputFiles[0].text, 'index.html': PAGE });
  await visit(folder, '', (page) =>
    use(page, (name, ...args) => page.evaluate((name, args) => globalThis.probe[name](...args), name, args)),
  );
}

const modelFrom = (entry) => `import { PagedList } from '${entry}'; globalThis.model = { PagedList };`;

/** Checks the slots, events, strings, parts and custom properties in `names`, which are an element's or a component's. */
async function checkInUse(page, probe, tag, what, names) {
  assertKept(`the slots of ${what}`, names.slots, await probe('workingSlots', tag, words(names.slots)));
  for (const { props = {}, act, wanted } of scenesFor(tag, names)) {
    await page.mouse.move(1000, 700);
    await probe('show', tag, props, wanted);
    await act?.(page);
    for (const kind of KINDS) {
      const working = await probe(`working${kind[0].toUpperCase()}${kind.slice(1)}`, wanted[kind]);
      assertKept(`the ${kind} of ${what}`, wanted[kind].join(' '), working);
    }
  }
}

async function checkMembers(probe, tag) {
  const { attributes, ...element } = released.elements[tag];
  const members = await probe('members', tag);
  for (const kind in members) assertKept(`the ${kind} of <${tag}>`, element[kind], members[kind]);
  const working = await probe('workingAttributes', tag, attributes);
  assertKept(`the attributes of <${tag}>`, Object.keys(attributes).join(' '), working);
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
  const isLean = entry.includes('/lean/');
  // A bare import, since that is what a wrong `sideEffects` list lets a bundler drop.
  const script = `import '${entry}'; ${modelFrom(entry.endsWith('.js') ? entry : 'bind-elements/core')}
    Object.assign(globalThis, { render: probe.renderHtml, itemSlot: 'item' });`;
  const inUse = isLean ? '' : ', and their slots, events, strings, parts and custom properties';
  test(`${entry} keeps its tags, with their members and attributes${inUse}`, () =>
    visitWith(script, ['page.js'], async (page, probe) => {
      const defined = await page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), words(tags));
      assertKept(`the tags of ${entry}`, tags, defined);
      for (const tag of words(tags)) {
        await checkMembers(probe, tag);
        if (!isLean) await checkInUse(page, probe, tag, `<${tag}>`, released.elements[tag]);
      }
    }));
}

for (const name of words(released.features)) {
  test(`bind-elements/features/${name} gives the lean entries its feature`, () =>
    visitWith(`import 'bind-elements/features/${name}';`, ['features.js'], async (_, probe) => {
      assertKept('the features', name, (await probe('featureWorks', name)) ? [name] : []);
    }));
}

const FRAMEWORKS = {
  'bind-elements/react': {
    script: `import { createElement } from 'react';
      import { flushSync } from 'react-dom';
      import { createRoot } from 'react-dom/client';
      globalThis.render = probe.reactRenderer(components, { createElement, createRoot, flushSync });
      globalThis.itemSlot = 'renderItem';`,
    async print(component, props) {
      const [{ createElement }, { renderToString }] = [await import('react'), await import('react-dom/server')];
      return renderToString(createElement(component, { ...props, renderItem: (item) => item }));
    },
  },
  'bind-elements/vue': {
    script: `import { h, render } from 'vue';
      globalThis.render = probe.vueRenderer(components, { h, render });
      globalThis.itemSlot = 'item';`,
    async print(component, props) {
      const [{ h }, { renderToString }] = [await import('vue'), await import('vue/server-renderer')];
      return renderToString(h(component, props, { item: ({ item }) => item }));
    },
  },
};

/** This prop acts only on a server. */
async function obeysFallbackCount(entry, name) {
  const props = { items: ['Fig', 'Plum'], fallbackCount: 1 };
  const html = await FRAMEWORKS[entry].print((await import(entry))[name], props);
  return html.includes('Fig') && !html.includes('Plum');
}

for (const [entry, components] of Object.entries(released.components)) {
  const script = `import * as components from '${entry}'; ${modelFrom('bind-elements/core')} ${FRAMEWORKS[entry].script}`;
  test(`the components of ${entry} keep their props, events and slots`, () =>
    visitWith(script, ['page.js', 'frameworks.js'], async (page, probe) => {
      for (const [name, names] of Object.entries(components)) {
        const working = await probe('workingProps', tagOf(name), words(names.props));
        if (await obeysFallbackCount(entry, name)) working.push('fallbackCount');
        assertKept(`the props of ${name}`, names.props, working);
        await checkInUse(page, probe, tagOf(name), name, names);
      }
    }));
}

test('the declarations keep every export and its members', () => {
  const declarations = new Declarations(Object.keys(released.entries));
  for (const [entry, { tags, values = '', types = '' }] of Object.entries(released.entries)) {
    const assertDeclared = (name, members) =>
      assertKept(`the declaration of ${name}`, members, declarations.membersOf(entry, name));

    assertKept(`the declarations of ${entry}`, `${values} ${types}`, declarations.exportsOf(entry));
    for (const name of words(`${values} ${types}`)) assertDeclared(name, released.members[name]?.declared);
    for (const tag of words(tags)) {
      const { class: name, properties, readonlyProperties, methods } = released.elements[tag];
      assertDeclared(name, [properties, readonlyProperties, methods].join(' '));
    }
    for (const [name, names] of Object.entries(released.components[entry] ?? {})) {
      const declared = declarations.componentOf(entry, name);
      for (const kind in names) assertKept(`the declared ${kind} of ${name} in ${entry}`, names[kind], declared[kind]);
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

test('the command keeps its subcommands and flags', () => {
  const names = `${released.command.subcommands} ${released.command.flags}`;
  assertKept('the command', names, words(names).filter(worksInCommand));
});
