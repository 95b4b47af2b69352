// dist/auto.js as a page loads it: what it fetches and when, and what happens while files are slow or fail.
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { FEATURES } from '../../dist/modules/components/auto/imports.js';
import { collectErrors } from '../../scripts/browser.mjs';
import { entries, root } from '../../scripts/entries.mjs';
import { serve } from '../../scripts/server.mjs';
import { copyAuto } from '../support/on-auto.mjs';
import { expectTexts, newPage, temporaryFolder, visit, writeAll } from '../support/site.mjs';

const folder = temporaryFolder();
copyAuto(folder);

const LOADER = '<script type="module" src="auto.js"></script>';
const FRUIT = `items='["Fig","Lime","Pear","Plum"]'`;
const ROW = '<template slot="item"><p>@{item}</p></template>';
const ALL_FRUIT = ['Fig', 'Lime', 'Pear', 'Plum'];

/** The requests for the files of auto/. A test can keep them waiting, or have them fail. */
class Network {
  /** Without the build's mark, in the order of asking. */
  names = [];
  holds = () => false;
  fails = () => false;
  #held = [];

  async answer(request) {
    const name = /\/auto\/([\w-]+)\./.exec(request.url())?.[1];
    if (name) this.names.push(name);
    if (name && this.holds(name)) await new Promise((resolve) => this.#held.push(resolve));
    await (name && this.fails(name) ? request.respond({ status: 503 }) : request.continue());
  }

  release() {
    this.holds = () => false;
    for (const resolve of this.#held.splice(0)) resolve();
  }
}

/** `use` gets the page, the network and the errors. Errors that it leaves in that array fail the test. */
async function open(html, use, rules = {}) {
  writeAll(folder, { 'index.html': `<!doctype html><meta charset="utf-8"><body>${html}` });
  const server = await serve({ folder });
  const page = await newPage();
  const network = Object.assign(new Network(), rules);
  const errors = collectErrors(page);
  try {
    page.setDefaultTimeout(15_000);
    await page.setRequestInterception(true);
    page.on('request', (request) => network.answer(request).catch(() => {}));
    await page.goto(server.url, { waitUntil: 'domcontentloaded' });
    await use(page, network, errors);
    assert.deepEqual(errors, []);
  } finally {
    await page.close();
    await server.close();
  }
}

const quiet = (page) => page.waitForNetworkIdle({ idleTime: 200, concurrency: 0 });
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const definedTags = (page) =>
  page.evaluate(() => ['list', 'pager', 'spinner', 'view'].filter((tag) => customElements.get(`bind-${tag}`)));
const ownErrors = (errors) => errors.splice(0).filter((error) => !error.startsWith('Failed to load resource'));

async function until(condition) {
  for (const deadline = Date.now() + 10_000; !condition(); await pause(10)) assert.ok(Date.now() < deadline, condition);
}

test('a page without our tags fetches nothing more, and its elements are as they were', () =>
  open(`${LOADER}<template><p>Hello</p></template><form><input name="localName"></form>`, async (page, { names }) => {
    await quiet(page);
    assert.deepEqual([names, await definedTags(page)], [[], []]);
    const values = await page.evaluate(() => {
      const [before, element] = [document.body.updateComplete, document.createElement('my-tag')];
      element.updateComplete = 5;
      return [before === undefined, HTMLDivElement.prototype.updateComplete === undefined, element.updateComplete];
    });
    assert.deepEqual(values, [true, true, 5]);
  }));

/** Each is markup, and a selector that matches only once all its features work. */
const FIRST_RENDERS = [
  [`<bind-list layout="linear" ${FRUIT}>${ROW}</bind-list>`, 'p[aria-posinset]'],
  [
    `<bind-list layout="staggered" animated reorderable selection="extended" ${FRUIT}>${ROW}</bind-list>`,
    '[role=option]',
  ],
  [`<bind-list item-children="kids" drag-group="a" items='[{"kids":[{}]}]'>${ROW}</bind-list>`, '[role=treeitem]'],
  [
    `<bind-list layout="table" cell-navigation ${FRUIT}><template slot="header"><tr><th data-sort="length">A</th></tr></template>
      <template slot="item"><tr><td>@{item}</td></tr></template></bind-list>`,
    'th button',
  ],
  [
    `<bind-list layout="linear" src="fruit.json"><template slot="item" sticky when="@{!index}"><b>@{item}</b></template>
      <template slot="item"><p><input value="@{item}"></p></template></bind-list>`,
    'b ~ p input',
  ],
  [
    `<bind-pager controls style="--bind-pages-per-view: 2" ${FRUIT}>${ROW}</bind-pager>`,
    'p:not([inert]) + p:not([inert])',
  ],
  ['<bind-pager><p>One</p><p>Two</p></bind-pager>', 'p[inert]'],
  [
    `<bind-spinner searchable creatable multiple clearable values='["Fig"]' ${FRUIT}></bind-spinner>`,
    'bind-spinner >>> [part~=chip]',
  ],
  [`<bind-spinner open ${FRUIT}></bind-spinner>`, '[role=option]'],
  ['<bind-spinner><select multiple><option selected>Fig</select></bind-spinner>', 'bind-spinner >>> [part~=chip]'],
  [
    `<bind-view><template><template when="@{true}"><bind-pager items="@{[1]}"><template slot="item">
      <bind-list items="@{[1]}" selection="@{'single'}" layout="@{'linear'}">${ROW}</bind-list>
    </template></bind-pager></template></template></bind-view><script>document.querySelector('bind-view').variables = {}</script>`,
    'p[role=option]',
  ],
  [
    `<bind-list ${FRUIT}></bind-list><template id="row"><bind-spinner clearable value="@{item}" items="@{[item]}"></bind-spinner></template>
      <script type="module">document.querySelector('bind-list').itemBinding = (binding) => binding.set('item', '#row')</script>`,
    'bind-spinner [slot=face]',
  ],
  [
    `<bind-list>${ROW}</bind-list><script type="module">
      Object.assign(document.querySelector('bind-list'), { items: ['Fig'], layout: 'grid', selection: 'single' });
    </script>`,
    'p[role=option]',
  ],
];

for (const [html, selector] of FIRST_RENDERS) {
  test(`all that a first render needs is asked for at once: ${html.replace(/\s+/g, ' ').slice(0, 90)}`, () => {
    writeAll(folder, { 'fruit.json': JSON.stringify(ALL_FRUIT) });
    const check = async (page, network) => {
      await until(() => network.names.length > 0);
      await pause(150);
      const first = [...network.names];
      network.release();
      // Whatever is asked for from now on never comes.
      network.holds = () => true;
      await page.waitForSelector(selector);
      await page.evaluate(() => Promise.all([...document.querySelectorAll('*')].map((each) => each.updateComplete)));
      assert.deepEqual(first, [...new Set(first)]);
    };
    return open(LOADER + html, check, { holds: () => true });
  });
}

test('a page gets only the tag and the features that it uses, and the rest of those when it is idle', () =>
  open(
    `${LOADER}<bind-list layout="linear" style="height: 40px" ${FRUIT}>${ROW}</bind-list>`,
    async (page, { names }) => {
      await until(() => names.includes('printing') && names.includes('late-warnings'));
      await quiet(page);
      assert.deepEqual(await definedTags(page), ['list']);
      assert.deepEqual(names.filter((name) => !name.startsWith('shared')).sort(), [
        'late-warnings',
        'printing',
        'start-virtual',
      ]);
      const isPrinting = await page.evaluate(() => {
        dispatchEvent(new Event('beforeprint'));
        return document.querySelector('bind-list').hasAttribute('data-printing');
      });
      assert.ok(isPrinting);
    },
  ));

/** In bytes of script, gzipped, and just above today's sizes. */
const LIMITS = [
  ['a virtual list', `<bind-list layout="linear" ${FRUIT}>${ROW}</bind-list>`, 63_000],
  ['a searchable select', `<bind-spinner searchable ${FRUIT}></bind-spinner>`, 60_700],
  ['a carousel', `<bind-pager loop controls ${FRUIT}>${ROW}</bind-pager>`, 56_700],
];

for (const [name, html, limit] of LIMITS) {
  test(`the first render of ${name} takes at most ${limit} bytes`, () => {
    const check = async (_page, network) => {
      await until(() => network.names.length > 0);
      await pause(150);
      const files = readdirSync(join(folder, 'auto')).filter((file) => network.names.includes(file.split('.')[0]));
      const paths = ['auto.js', ...files.map((file) => `auto/${file}`)];
      const sizes = paths.map((path) => gzipSync(readFileSync(join(folder, path)), { level: 9 }).length);
      const total = sizes.reduce((sum, size) => sum + size);
      assert.ok(total <= limit, `${paths} are ${total} bytes.`);
    };
    return open(LOADER + html, check, { holds: () => true });
  });
}

test('a mistake in a template that was rendered before the warnings came gets its warning, once', () =>
  open(
    `${LOADER}<bind-list ${FRUIT}><template slot="item"><p>{{ item }}</p></template></bind-list>`,
    async (page, network) => {
      const warnings = [];
      page.on('console', (message) => warnings.push(message.text()));
      await page.waitForSelector('p');
      network.release();
      await until(() => warnings.length > 0);
      await quiet(page);
      assert.deepEqual(warnings, ['{{ item }} in a <template> is plain text. Write @{item}.']);
    },
    { holds: (name) => name === 'late-warnings' },
  ));

const LIST = `<bind-list ${FRUIT}>${ROW}</bind-list>`;
const PLACES = {
  'added later': (html) => document.body.insertAdjacentHTML('beforeend', `<div>${html}</div>`),
  'in a new closed shadow root': (html) => {
    globalThis.root = document.querySelector('div').attachShadow({ mode: 'closed' });
    setTimeout(() => (globalThis.root.innerHTML = html));
  },
  'in a shadow root from before the loader': (html) =>
    (globalThis.root = document.querySelector('span').shadowRoot).setHTMLUnsafe(html),
};

for (const [place, add] of Object.entries(PLACES)) {
  test(`a tag is found when it is ${place}`, () =>
    open(`<div></div><span><template shadowrootmode="open"></template></span>${LOADER}`, async (page) => {
      await page.evaluate(add, LIST);
      await page.waitForFunction(() =>
        (globalThis.root ?? document).querySelector('bind-list').textContent.endsWith('PearPlum'),
      );
    }));
}

test('a tag is found in a shadow root that a server printed', () =>
  open(`<div><template shadowrootmode="open">${LIST}</template></div>${LOADER}`, (page) =>
    expectTexts(page, 'div >>> p', ALL_FRUIT),
  ));

test('properties and calls from before the definition are kept, and updateComplete waits for the render', () =>
  open(
    `${LOADER}<bind-list style="height: 100px">${ROW}</bind-list><bind-pager>${ROW}</bind-pager>`,
    async (page, network) => {
      const result = page.evaluate(async () => {
        const { ObservableList } = await import('/auto/core.js');
        const [list, pager] = document.querySelectorAll('bind-list, bind-pager');
        const spinner = document.body.appendChild(document.createElement('bind-spinner'));
        const items = new ObservableList(Array.from({ length: 1000 }, (_, i) => `n${i}`));
        const wasDefined = list.matches(':defined');
        Object.assign(list, { items, layout: 'linear', selection: 'multiple', selectedItems: ['n501'] });
        Object.assign(pager, { items, currentIndex: 7 });
        Object.assign(spinner, { items, multiple: true, values: ['n3'] });
        const done = Promise.all([spinner.updateComplete, list.scrollToIndex(500), pager.updateComplete]);
        globalThis.hasAsked = true;
        await done;
        const chosen = [
          list.querySelector('[aria-selected=true]').textContent,
          spinner.textContent,
          pager.currentIndex,
        ];
        items.set(501, 'changed');
        await list.updateComplete;
        return [wasDefined, ...chosen, list.textContent.includes('changed')];
      });
      await page.waitForFunction(() => globalThis.hasAsked);
      network.release();
      assert.deepEqual(await result, [false, 'n501', 'n3', 7, true]);
    },
    { holds: (name) => !/^(?:core|shared)/.test(name) },
  ));

test('a feature that is turned on later is waited for, and the rows stay meanwhile', () =>
  open(
    LOADER + LIST,
    async (page, network) => {
      await expectTexts(page, 'p', ALL_FRUIT);
      await page.$eval('bind-list', (list) => {
        list.layout = 'grid';
        list.updateComplete.then(() => (globalThis.tops = [...list.querySelectorAll('p')].map((p) => p.offsetTop)));
      });
      await until(() => network.names.includes('grid'));
      await expectTexts(page, 'p', ALL_FRUIT);
      assert.equal(await page.evaluate(() => globalThis.tops), undefined);
      network.release();
      const [first, second, third] = await (await page.waitForFunction(() => globalThis.tops)).jsonValue();
      assert.ok(first === second && second < third);
    },
    { holds: (name) => name === 'grid' },
  ));

test('a call that needs a feature fetches it, and so does a layout that no markup tells of', () =>
  open(LOADER + LIST, async (page) => {
    await expectTexts(page, 'p', ALL_FRUIT);
    const results = await page.$eval('bind-list', async (list) => {
      await list.focusIndex(2);
      const focused = document.activeElement.textContent;
      const template = document.createElement('template');
      template.innerHTML = '<p><input value="@{item}"><bind-pager items="@{[item]}"></bind-pager></p>';
      list.itemBinding = (binding) => binding.set('item', template);
      await list.updateComplete;
      const shown = [list.querySelector('input').value, list.querySelector('bind-pager').textContent];
      list.itemBinding = (binding) => binding.set('item', ({ item }) => [item, '!']);
      await list.updateComplete;
      return [focused, ...shown, list.textContent];
    });
    assert.deepEqual(results, ['Pear', 'Fig', 'Fig', 'Fig!Lime!Pear!Plum!']);
  }));

test('a spinner follows every key while its popup is on its way, and then shows where they have led', () =>
  open(
    `${LOADER}<bind-spinner searchable ${FRUIT}></bind-spinner>`,
    async (page, network) => {
      await page.waitForSelector('bind-spinner >>> input');
      await page.click('bind-spinner');
      await page.keyboard.type('li');
      await page.keyboard.press('Enter');
      assert.equal(await page.$eval('bind-spinner', ({ value }) => value), 'Lime');
      await page.keyboard.type('p');
      await page.keyboard.press('ArrowDown');
      await expectTexts(page, '[role=option]', []);
      network.release();
      await expectTexts(page, '[role=option]', ['Pear', 'Plum']);
      await expectTexts(page, '[data-active]', ['Plum']);
    },
    { holds: (name) => name === 'popup' },
  ));

test('a click and keys on a spinner that is not defined yet reach it', () =>
  open(
    `${LOADER}<bind-spinner searchable style="display: block; height: 40px" ${FRUIT}></bind-spinner>`,
    async (page, network) => {
      await page.click('bind-spinner');
      await page.keyboard.type('pl');
      await page.keyboard.press('Enter');
      network.release();
      await page.waitForFunction(() => document.querySelector('bind-spinner').value === 'Plum');
    },
    { holds: () => true },
  ));

test('a click and a key on a list that waits for its selection select, and the page hears each once', () =>
  open(
    LOADER + LIST,
    async (page, network) => {
      await expectTexts(page, 'p', ALL_FRUIT);
      await page.$eval('bind-list', (list) => {
        globalThis.heard = [];
        for (const type of ['click', 'item-click']) document.addEventListener(type, () => globalThis.heard.push(type));
        list.selection = 'multiple';
      });
      await page.click('p');
      await page.keyboard.press('ArrowDown');
      await page.keyboard.press('Space');
      network.release();
      await expectTexts(page, '[aria-selected=true]', ['Fig', 'Lime']);
      assert.deepEqual(await page.evaluate(() => globalThis.heard), ['item-click', 'click']);
    },
    { holds: (name) => name === 'selection' },
  ));

const SPINNER = `<bind-spinner name="fruit" searchable style="display: block; height: 40px" ${FRUIT}></bind-spinner>`;
const stateOf = (page) => page.$eval('bind-spinner', ({ value, open, query }) => [value, open, query || '']);

test('the keys that follow a click on a waiting spinner edit its text, and scroll nothing', () =>
  open(
    `${LOADER}${SPINNER}<p style="height: 300vh">`,
    async (page, network) => {
      await page.click('bind-spinner');
      for (const key of ['p', 'x', 'Backspace', 'Space', 'Backspace', 'l']) await page.keyboard.press(key);
      network.release();
      await expectTexts(page, '[role=option]', ['Plum']);
      assert.deepEqual([await stateOf(page), await page.evaluate(() => scrollY)], [[null, true, 'pl'], 0]);
    },
    { holds: () => true },
  ));

test('a waiting spinner that the user has left stays closed, and takes neither the keys nor the focus', () =>
  open(
    `${LOADER}${SPINNER}<input>`,
    async (page, network) => {
      await page.click('bind-spinner');
      await page.click('body > input');
      await page.keyboard.type('ab');
      network.release();
      await page.$eval('bind-spinner', (spinner) => spinner.updateComplete);
      await page.keyboard.type('c');
      assert.deepEqual(
        [await stateOf(page), await page.$eval('body > input', ({ value }) => value)],
        [[null, false, ''], 'abc'],
      );
    },
    { holds: () => true },
  ));

const FORM = `<form><input name="id" value="1">${SPINNER.replace('searchable', 'searchable required value="Fig"')}
  <button name="go" value="yes">Send</button><button type="reset">Reset</button></form>`;
const NOTE_POSTS = `<script>
    globalThis.posts = [];
    addEventListener('submit', (event) => {
      event.preventDefault();
      posts.push(String(new URLSearchParams(new FormData(event.target, event.submitter))));
    });
  </script>`;

for (const [state, before, holds] of [
  ['is not defined', '', () => true],
  ['waits for a feature', '<bind-spinner></bind-spinner>', (name) => name === 'spinner-search'],
]) {
  test(`a form is sent once and whole, when the user submits it while its spinner ${state}`, () =>
    open(
      `${LOADER}${NOTE_POSTS}${before}<main></main>`,
      async (page, network) => {
        if (before) await page.waitForSelector('bind-spinner:defined');
        await page.$eval('main', (main, html) => (main.innerHTML = html), FORM);
        await page.click('button');
        await page.focus('[name=id]');
        await page.keyboard.press('Enter');
        network.release();
        await page.waitForFunction(() => globalThis.posts.length > 0);
        await quiet(page);
        assert.deepEqual(await page.evaluate(() => globalThis.posts), ['id=1&fruit=Fig&go=yes']);
      },
      { holds },
    ));
}

test('a reset takes back the value that a script gave a waiting spinner', () =>
  open(
    LOADER + FORM,
    async (page, network) => {
      await page.$eval('bind-spinner', (spinner) => (spinner.value = 'Plum'));
      await page.click('[type=reset]');
      network.release();
      await expectTexts(page, '[slot=face]', ['Fig']);
    },
    { holds: () => true },
  ));

test("a spinner whose file fails keeps neither the page's keys nor its form waiting", () =>
  open(
    `${LOADER}${FORM}${NOTE_POSTS}<script>addEventListener('keydown', ({ key }) => posts.push(key))</script>`,
    async (page, network, errors) => {
      await page.click('bind-spinner');
      network.release();
      await until(() => errors.some((error) => error.includes('could not load')));
      await quiet(page);
      await page.keyboard.press('a');
      await page.click('button');
      assert.deepEqual(await page.evaluate(() => globalThis.posts), ['a', 'id=1&go=yes']);
      assert.equal(ownErrors(errors).length, 1);
    },
    { holds: () => true, fails: (name) => name.startsWith('start') },
  ));

test('updates do not hasten the tries of a file that fails', () =>
  open(
    `${LOADER}<bind-list selection="single" ${FRUIT}>${ROW}</bind-list>`,
    async (page, { names }, errors) => {
      await page.$eval('bind-list', (list) => void setInterval(() => list.requestUpdate(), 20));
      await pause(2500);
      assert.ok(names.filter((name) => name === 'selection').length <= 3);
      assert.equal(ownErrors(errors).length, 1);
    },
    { fails: (name) => name === 'selection' },
  ));

test("a pager that came later is one page high while it waits for its children's feature", () =>
  open(
    `${LOADER}<bind-pager></bind-pager>`,
    async (page) => {
      await page.waitForSelector('bind-pager:defined');
      const height = await page.evaluate(
        async (html) => {
          document.body.innerHTML = html;
          await new Promise(requestAnimationFrame);
          return document.querySelector('bind-pager').offsetHeight;
        },
        `<bind-pager>${'<div style="height: 100px"></div>'.repeat(4)}</bind-pager>`,
      );
      assert.equal(height, 100);
    },
    { holds: (name) => name === 'pager-children' },
  ));

test('what a server printed stays in view while an element that came later waits for a feature', () =>
  open(
    `${LOADER}<bind-spinner></bind-spinner>`,
    async (page, network) => {
      await page.waitForSelector('bind-spinner:defined');
      await page.evaluate(
        () => (document.body.innerHTML = '<bind-spinner><select><option>Fig<option>Pear</select></bind-spinner>'),
      );
      await page.waitForSelector('select', { visible: true });
      await page.select('select', 'Pear');
      network.release();
      await expectTexts(page, '[slot=face]', ['Pear']);
      assert.equal(await page.$eval('bind-spinner', ({ value }) => value), 'Pear');
    },
    { holds: (name) => name === 'spinner-select' },
  ));

test('a tag whose file fails gives one error that names the file, and is defined once that is back', () =>
  open(
    `${LOADER}<bind-list layout="linear" ${FRUIT}>${ROW}</bind-list><bind-list ${FRUIT}></bind-list>`,
    async (page, network, errors) => {
      await until(() => network.names.filter((name) => name === 'start-virtual').length > 1);
      network.fails = () => false;
      await expectTexts(page, 'p', ALL_FRUIT);
      const [error, ...others] = ownErrors(errors);
      assert.match(error, /could not load a file, and will try again\. It is http:\S+\/auto\/start-virtual\.\w+\.js\./);
      assert.deepEqual(others, []);
    },
    { fails: (name) => name === 'start-virtual' },
  ));

test('an element works without a feature whose file fails, and gets it when the browser is online again', () =>
  open(
    `${LOADER}<bind-list selection="single" ${FRUIT}>${ROW}</bind-list>`,
    async (page, network, errors) => {
      await page.$eval('bind-list', (list) => list.updateComplete);
      await expectTexts(page, '[role=listitem]', ALL_FRUIT);
      network.fails = () => false;
      await page.evaluate(() => dispatchEvent(new Event('online')));
      await expectTexts(page, '[role=option]', ALL_FRUIT);
      assert.equal(ownErrors(errors).length, 1);
    },
    { fails: (name) => name === 'selection' },
  ));

test('a template is not bound until the file for its controls has come, however late', () =>
  open(
    `${LOADER}<bind-view><template><input value="@={name}"><p>@{name}</p></template></bind-view>
    <script>document.querySelector('bind-view').variables = { name: 'Ada' }</script>`,
    async (page, network, errors) => {
      await page.waitForSelector('bind-view:defined');
      await expectTexts(page, 'p', []);
      network.fails = () => false;
      await expectTexts(page, 'p', ['Ada']);
      await page.type('input', 'm');
      await expectTexts(page, 'p', ['Adam']);
      assert.equal(ownErrors(errors).length, 1);
    },
    { fails: (name) => name === 'forms' },
  ));

test('it runs from another origin under a strict policy, with one copy of the observables', async () => {
  const files = await serve({ folder, headers: { 'access-control-allow-origin': '*' } });
  const site = temporaryFolder();
  writeAll(site, {
    'index.html': `<!doctype html><script type="module" src="${files.url}auto.js?v=1"></script><script type="module" src="app.js"></script>
      <bind-list layout="grid" selection="single"></bind-list><bind-spinner ${FRUIT}></bind-spinner>`,
    'app.js': `import { observable, ObservableList } from '${files.url}auto/core.js';
      import { ItemBinding, layout } from '${files.url}auto/templates.js';
      const list = document.querySelector('bind-list');
      globalThis.fig = observable({ name: 'Fig' });
      list.items = new ObservableList([fig]);
      list.itemBinding = ItemBinding.of('fruit', layout\`<p>@{fruit.name}</p>\`);`,
  });
  const policy = `default-src 'none'; script-src 'self' ${files.url}; require-trusted-types-for 'script'; trusted-types lit-html bind-elements`;
  const check = async (page) => {
    await expectTexts(page, 'p', ['Fig']);
    await page.evaluate(() => (globalThis.fig.name = 'Date'));
    await expectTexts(page, 'p', ['Date']);
    await page.click('bind-spinner');
    await expectTexts(page, 'bind-spinner [role=option]', ALL_FRUIT);
    const urls = await page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
    assert.deepEqual(urls, [...new Set(urls)]);
  };
  await visit(site, '', check, { headers: { 'content-security-policy': policy } }).finally(files.close);
});

test('a bundler splits bind-elements/auto, and a lean tag beside it gets its features on demand', async () => {
  const site = temporaryFolder();
  const contents = `import { ItemBinding } from 'bind-elements/lean/list';
    import 'bind-elements/auto';
    import { ObservableList } from 'bind-elements/core';
    const list = document.querySelector('bind-list');
    Object.assign(list, { items: new ObservableList(['Fig']), itemBinding: ItemBinding.of('item', 'item') });`;
  await build({ stdin: { contents, resolveDir: root }, bundle: true, splitting: true, format: 'esm', outdir: site });
  writeAll(site, {
    'index.html': `<!doctype html><script type="module" src="stdin.js"></script>
      <bind-list layout="linear" selection="single">${ROW}</bind-list><bind-spinner searchable ${FRUIT}></bind-spinner>`,
  });
  await visit(site, '', async (page) => {
    await expectTexts(page, 'p[role=option]', ['Fig']);
    await page.locator('bind-spinner >>> input').click();
    await expectTexts(page, 'bind-spinner [role=option]', ALL_FRUIT);
    assert.deepEqual(await definedTags(page), ['list', 'spinner']);
  });
});

test('every feature can be fetched on demand', () => {
  const features = Object.keys(entries).flatMap((entry) => /features\/(.+)/.exec(entry)?.[1] ?? []);
  assert.deepEqual(Object.keys(FEATURES).sort(), [...features, 'printing', 'spinner-popup'].sort());
});
