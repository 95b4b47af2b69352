// Renders the React and Vue components with each framework's server renderer, and hydrates the page in Chromium.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, test } from 'node:test';
import { computed, from } from 'bind-elements/core';
import { useObservable } from 'bind-elements/vue';
import { build } from 'esbuild';
import { renderToReadableStream } from 'react-dom/server';
import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import { root } from '../../scripts/entries.mjs';
import { expectTexts, temporaryFolder, visit, writeAll } from '../support/site.mjs';

const renderers = { react: async (app) => text(await renderToReadableStream(app)), vue: renderToString };

/** In the page: the box of each element, and the text and box of each row that can be seen in it. */
function look() {
  const box = (element) =>
    ['x', 'y', 'width', 'height'].map((side) => Math.round(element.getBoundingClientRect()[side]));
  const overlaps = (a, b) =>
    [0, 1].every((axis) => a[axis] < b[axis] + b[axis + 2] - 20 && a[axis] + a[axis + 2] > b[axis]);
  return [...document.querySelectorAll('#app > [id]')].map((host) => [
    `${host.id} ${box(host)}`,
    ...[...host.querySelectorAll('p')]
      .filter((row) => row.checkVisibility() && overlaps(box(row), box(host)))
      .map((row) => `${row.textContent} ${box(row).slice(0, 2)}`),
  ]);
}

/** In the page: loads the application, and gives what `look` saw in each frame until it had taken over. */
async function hydrateAndWatch(late) {
  const seen = new Set();
  const frame = async () => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    seen.add(JSON.stringify(globalThis.look()));
  };
  const { hydrate } = await import('/app.js');
  if (late) await frame();
  hydrate(document.getElementById('app'));
  while (document.querySelector('[slot=fallback]')) await frame();
  for (let more = 0; more < 3; more++) await frame();
  return [...seen].map((each) => JSON.parse(each));
}

for (const [framework, render] of Object.entries(renderers)) {
  describe(framework, async () => {
    const source = join(root, `test/frameworks/server/${framework}.mjs`);
    const html = await render((await import(source)).app);
    const folder = temporaryFolder();
    writeAll(folder, {
      'index.html': `<!doctype html><meta charset="utf-8"><style>p { margin: 0; min-width: 100px }</style><div id="app">${html}</div>`,
    });
    const flags = ['__VUE_OPTIONS_API__', '__VUE_PROD_DEVTOOLS__', '__VUE_PROD_HYDRATION_MISMATCH_DETAILS__'];
    const define = {
      'process.env.NODE_ENV': '"development"',
      ...Object.fromEntries(flags.map((name) => [name, 'true'])),
    };
    await build({ entryPoints: [source], bundle: true, format: 'esm', define, outfile: join(folder, 'app.js') });

    const open = (use) =>
      visit(folder, '', async (page) => {
        const warnings = [];
        page.on('console', (message) => message.type() === 'warn' && warnings.push(message.text()));
        await page.evaluate(`globalThis.look = ${look}`);
        await use(page);
        assert.deepEqual(warnings, []);
      });

    test('prints the first rows, the current page and the choice, as text', () =>
      open(async (page) => {
        await expectTexts(page, '#selected p', ['<P0> & co', '<P1> & co!', '<P2> & co']);
        assert.equal((await page.$$('#linear p')).length, 20);
        await expectTexts(page, '#empty p, #pager p, #spinner p', ['Nobody', '<P5> & co!', '<P300> & co']);
      }));

    for (const late of [false, true]) {
      test(`hydrates ${late ? 'a frame after' : 'as soon as'} the tags are defined, and no frame differs`, () =>
        open(async (page) => {
          const printed = await page.evaluate(look);
          for (const seen of await page.evaluate(hydrateAndWatch, late)) assert.deepEqual(seen, printed);
          await page.click('#plain p');
          await expectTexts(page, '#plain p', ['clicked', '<P1> & co', '<P2> & co']);
        }));
    }

    test('keeps the places to which the user scrolled a list and the page meanwhile', () =>
      open(async (page) => {
        await page.setViewport({ width: 1280, height: 300 });
        await page.evaluate(() => {
          document.getElementById('linear').scrollTop = 100;
          scrollTo(0, document.body.scrollHeight);
        });
        const printed = await page.evaluate(look);
        assert.deepEqual((await page.evaluate(hydrateAndWatch, false)).at(-1), printed);
      }));
  });
}

test("Vue's useObservable leaves no subscription on a server", async () => {
  let subscriptions = 0;
  const field = from({ subscribe: () => (subscriptions++, () => subscriptions--) }, 'first');
  const app = createSSRApp({
    setup() {
      const loud = useObservable(computed(() => field.get().toUpperCase()));
      return () => loud.value;
    },
  });
  assert.deepEqual([await renderToString(app), subscriptions], ['FIRST', 0]);
});
