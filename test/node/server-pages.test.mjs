// Pages that a server printed, under the libraries that swap, morph and restore them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { read } from '../../scripts/entries.mjs';
import { temporaryFolder, visit, writeAll } from '../support/site.mjs';

const htmxButton = (id, target, swap) =>
  `<button id="${id}" hx-get="${id}.html" hx-target="${target}" hx-swap="${swap}">Go</button>`;
/** The button's page is a stream, which a static server cannot label as one. */
const turboButton = (id) =>
  `<button id="${id}" onclick="fetch('${id}.html').then((r) => r.text()).then(Turbo.renderStreamMessage)">Go</button>`;

const htmx = (morph) => ({
  button: (id, target, how) => htmxButton(id, `#${target}`, { inner: 'innerHTML', outer: 'outerHTML', morph }[how]),
  fragment: (html) => html,
});
const turbo = {
  button: turboButton,
  fragment: (html, target, how) =>
    `<turbo-stream action="${how === 'inner' ? 'update' : 'replace'}" target="${target}" ${how === 'morph' ? 'method="morph"' : ''}>
      <template>${html}</template></turbo-stream>`,
};

/** `remembers` is whether Back shows the page as it was left. Otherwise the library asks the server again. */
const LIBRARIES = {
  'htmx 2': {
    ...htmx('morph'),
    scripts: ['htmx2/dist/htmx.min.js', 'idiomorph/dist/idiomorph-ext.min.js'],
    body: 'hx-boost="true" hx-ext="morph"',
    remembers: true,
  },
  'htmx 4': { ...htmx('outerMorph'), scripts: ['htmx4/dist/htmx.min.js'], body: 'hx-boost:inherited="true"' },
  'htmx 4 with its history cache': {
    ...htmx('outerMorph'),
    scripts: ['htmx4/dist/htmx.min.js', 'htmx4/dist/ext/hx-history-cache.min.js'],
    body: 'hx-boost:inherited="true"',
    remembers: true,
  },
  Turbo: { ...turbo, scripts: ['@hotwired/turbo/dist/turbo.es2017-umd.js'], body: '', remembers: true },
};

const options = (names, selected) =>
  names.map((name) => `<option ${name === selected ? 'selected' : ''}>${name}</option>`).join('');
const slide = (name) => `<figure id="${name}">${name} <input aria-label="${name}"></figure>`;

function form({
  countries = ['Chile', 'Peru'],
  country,
  slides = ['one', 'two', 'three'],
  rows = ['Fig', 'Plum'],
} = {}) {
  return `<form id="form">
    <bind-spinner id="wrapping" searchable><select id="country" name="country">${options(countries, country)}</select></bind-spinner>
    <bind-spinner id="several"><select name="tag" multiple>${options(['Bug', 'Idea', 'Task'], 'Task')}</select></bind-spinner>
    <bind-spinner id="bare" name="size">${options(['Small', 'Large'])}</bind-spinner>
    <bind-spinner id="given" name="money" value="Sol" items='["Peso", "Sol"]'></bind-spinner>
    <bind-pager id="pager" controls>${slides.map(slide).join('')}</bind-pager>
    <bind-list id="list" items='${JSON.stringify(rows)}'><template slot="item"><p>@{item}</p></template></bind-list>
  </form>`;
}

const CHANGED = {
  countries: ['Bolivia', 'Chile', 'Peru'],
  country: 'Peru',
  slides: ['zero', 'one', 'two', 'three'],
  rows: ['Kiwi'],
};
/** By the id of its button: what the server sends, the id of its target, and how it is swapped in. */
const SWAPS = {
  options: [options(['Fiji', 'Tonga'], 'Tonga'), 'country', 'inner'],
  select: [`<select id="country" name="country">${options(['Mali', 'Togo'])}</select>`, 'country', 'outer'],
  slides: [['two', 'four'].map(slide).join(''), 'pager', 'inner'],
  replace: [form(CHANGED), 'form', 'outer'],
  morph: [form(CHANGED), 'form', 'morph'],
};

function siteOf({ scripts, body, button, fragment }) {
  const tags = scripts.map((_, i) => `<script src="library${i}.js"></script>`).join('');
  const page = (content) => `<!doctype html><html><head>${tags}<script type="module" src="bundle.js"></script></head>
    <body ${body}>${content}</body></html>`;
  const buttons = Object.entries(SWAPS).map(([id, [, target, how]]) => button(id, target, how));
  const folder = temporaryFolder();
  writeAll(folder, {
    ...Object.fromEntries(scripts.map((path, i) => [`library${i}.js`, read(`node_modules/${path}`)])),
    ...Object.fromEntries(Object.entries(SWAPS).map(([id, swap]) => [`${id}.html`, fragment(...swap)])),
    'bundle.js': read('dist/bind-elements.min.js'),
    'page.html': page(`<a id="away" href="other.html">Away</a>${buttons.join('')}${form()}`),
    'other.html': page('<h1 id="other">Other</h1><bind-list id="list" items="[1, 2]"></bind-list>'),
  });
  return folder;
}

/** Runs in the page: what a user sees of it, and what its form posts. */
function look() {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const face = (spinner) => all(`#${spinner.id} > [slot^=face]`).map(({ textContent }) => textContent.trim());
  const pager = document.querySelector('#pager');
  const edge = pager?.getBoundingClientRect().left;
  const isInView = (figure) => !figure.inert && Math.abs(figure.getBoundingClientRect().left - 40 - edge) < 2;
  return {
    posted: all('#form')
      .flatMap((each) => [...new FormData(each).values()])
      .join(' '),
    shown: all('bind-spinner')
      .map((spinner) => spinner.shadowRoot?.querySelector('input')?.value ?? face(spinner).join(' '))
      .join(' '),
    slides: all('#pager > *')
      .map((each) => (isInView(each) ? `[${each.id}]` : each.id))
      .join(' '),
    roles: all('#list, #pager')
      .map(({ role }) => role)
      .join(' '),
    rows: all('#list > :not(template)')
      .map(({ textContent }) => textContent)
      .join(' '),
  };
}

const state = (choices, slides, rows) => ({
  posted: choices,
  shown: choices,
  slides,
  roles: slides ? 'group list' : 'list',
  rows,
});
const PRINTED = state('Chile Task Small Sol', '[one] two three', 'Fig Plum');
const USED = state('Peru Bug Task Large Peso', 'one [two] three', 'Fig Plum');

async function expectState(page, expected) {
  // htmx writes the server's attributes once more when a swap has settled.
  await page.waitForSelector('.htmx-added, .htmx-settling', { hidden: true });
  const deadline = Date.now() + 5000;
  const matches = async () => JSON.stringify(await page.evaluate(look)) === JSON.stringify(expected);
  while (!(await matches()) && Date.now() < deadline) await page.evaluate(() => new Promise(requestAnimationFrame));
  assert.deepEqual(await page.evaluate(look), expected);
}

async function choose(page, id, text) {
  await page.click(`#${id}`);
  await page.locator(`#${id} > [role=option]::-p-text(${text})`).click();
  await page.keyboard.press('Escape');
}

async function use(page) {
  await expectState(page, PRINTED);
  await choose(page, 'wrapping', 'Peru');
  await choose(page, 'several', 'Bug');
  await choose(page, 'bare', 'Large');
  await choose(page, 'given', 'Peso');
  await page.click('#pager >>> .next');
  await expectState(page, USED);
}

for (const [name, library] of Object.entries(LIBRARIES)) {
  const site = siteOf(library);

  test(`${name}: a boosted link, Back and Forward`, () =>
    visit(site, 'page.html', async (page) => {
      await use(page);
      await page.evaluate(() => (globalThis.isSameDocument = true));
      await page.click('#away');
      for (let round = 0; round < 2; round++) {
        await expectState(page, state('', '', '1 2'));
        await page.evaluate(() => history.back());
        await expectState(page, library.remembers ? USED : PRINTED);
        if (round === 0) await page.evaluate(() => history.forward());
      }
      assert.equal(await page.evaluate(() => globalThis.isSameDocument), true);
      await page.$eval('#form', (element) => element.reset());
      await expectState(page, { ...PRINTED, slides: (library.remembers ? USED : PRINTED).slides });
    }));

  test(`${name}: swaps of options, a select, pages and the whole form`, () =>
    visit(site, 'page.html', async (page) => {
      await use(page);
      await page.click('#options');
      await expectState(page, state('Tonga Bug Task Large Peso', USED.slides, USED.rows));
      await page.click('#select');
      await expectState(page, state('Mali Bug Task Large Peso', USED.slides, USED.rows));
      await page.click('#slides');
      await expectState(page, state('Mali Bug Task Large Peso', '[two] four', USED.rows));
      await page.click('#replace');
      await expectState(page, state('Peru Task Small Sol', '[zero] one two three', 'Kiwi'));
    }));

  test(`${name}: a morph keeps the page and its elements, and takes the server's data`, () =>
    visit(site, 'page.html', async (page) => {
      await expectState(page, PRINTED);
      await page.click('#pager >>> .next');
      await expectState(page, { ...PRINTED, slides: USED.slides });
      const figure = await page.$('#two');
      for (let round = 0; round < 2; round++) {
        await page.$eval('#list', (list) => list.setAttribute('data-old', ''));
        await page.click('#morph');
        await page.waitForSelector('#list:not([data-old])');
        await expectState(page, state('Peru Task Small Sol', 'zero one [two] three', 'Kiwi'));
      }
      assert.equal(await figure.evaluate(({ isConnected }) => isConnected), true);
      await choose(page, 'wrapping', 'Bolivia');
      await choose(page, 'given', 'Peso');
      await expectState(page, state('Bolivia Task Small Peso', 'zero one [two] three', 'Kiwi'));
    }));
}
