// Holds the React and Vue components to the elements that they wrap, and keeps them out of other bundles.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build } from 'esbuild';
import { LIST } from '../../dist/modules/components/frameworks/list.js';
import { PAGER } from '../../dist/modules/components/frameworks/pager.js';
import { propertiesOf } from '../../dist/modules/components/frameworks/properties.js';
import { SPINNER } from '../../dist/modules/components/frameworks/spinner.js';
import { entries, frameworkEntries, read, root } from '../../scripts/entries.mjs';

const manifest = JSON.parse(read('dist/custom-elements.json'));
const names = (list) => list.map(({ name }) => name).sort();

for (const description of [LIST, PAGER, SPINNER]) {
  test(`${description.name} has every property, event and template of its element`, () => {
    const { members, events, slots } = manifest.modules
      .flatMap(({ declarations }) => declarations)
      .find(({ tagName }) => tagName === description.tag);
    const settable = members.filter(({ kind, readonly }) => kind === 'field' && !readonly);
    assert.deepEqual(names(propertiesOf(description)), names(settable));
    assert.deepEqual([...description.events].sort(), names(events));
    assert.deepEqual(
      names(slots).filter((name) => name && name !== 'fallback' && !description.slots[name]),
      [],
    );
  });
}

test("only internals.ts imports more of Vue than Vue's API reference lists", () => {
  const documented =
    `Comment Fragment Text isVNode computed defineComponent h isProxy isReactive nextTick onBeforeUnmount onScopeDispose onUnmounted
    onUpdated reactive shallowRef Suspense Teleport toRaw triggerRef version watch`.split(/\s+/);
  const folder = 'dist/modules/components/frameworks/vue';
  const imported = readdirSync(join(root, folder))
    .filter((file) => file !== 'internals.js')
    .flatMap((file) => /import \{([^}]*)\} from "vue"/.exec(read(`${folder}/${file}`))?.[1].match(/\w+/g) ?? []);
  assert.deepEqual([...new Set(imported)].sort(), documented.sort());
});

/** The files that give code to a program's bundle. */
async function filesOf(contents) {
  const options = {
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    external: ['react', 'react-dom', 'vue'],
  };
  const { metafile } = await build({ stdin: { contents, resolveDir: root }, ...options });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => inputs[path].bytesInOutput > 0);
}

test('no other entry has any of their code', async () => {
  const others = Object.keys(entries).filter((name) => !frameworkEntries[name]);
  const files = await filesOf(others.map((name, i) => `export * as entry${i} from '${name}';`).join(''));
  assert.deepEqual(
    files.filter((path) => path.includes('components/frameworks/')),
    [],
  );
});

for (const entry of Object.keys(frameworkEntries)) {
  test(`one component of ${entry} defines its own tag, and brings no other`, async () => {
    const files = await filesOf(`export { BindPager } from '${entry}';`);
    assert.deepEqual(
      files.filter((path) => path.endsWith('/define.js')),
      ['dist/modules/components/pager/define.js'],
    );
  });
}
