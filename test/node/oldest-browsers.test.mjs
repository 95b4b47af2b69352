import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { ESLint } from 'eslint';
import { root } from '../../scripts/entries.mjs';
import { mdn, oldestBrowsers } from '../../scripts/oldest-browsers/support.mjs';

const eslint = new ESLint({
  cwd: root,
  ruleFilter: ({ ruleId }) => ruleId === 'browsers/oldest',
  // With CI set, the parser would expect to see each file only once.
  overrideConfig: { languageOptions: { parserOptions: { disallowAutomaticSingleRunInference: true } } },
});

/** The rule's reports on some code, which takes the place of a file of the project. */
async function lint(code) {
  const declarations = "import { css, html } from 'lit'; declare const element: HTMLElement;";
  const [{ messages }] = await eslint.lintText(`${declarations}\n${code}`, { filePath: 'components/index.ts' });
  return messages;
}

const missing = async (code) => (await lint(code)).map(({ message }) => message.split(' is missing from ')[0]);

test('the README names the browsers that the code is held to', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  for (const [browser, version] of Object.entries(oldestBrowsers)) {
    assert.ok(readme.includes(`${mdn.browsers[browser].name} ${version}`), `${browser} ${version}`);
  }
});

const tooNew = {
  'requestIdleCallback(() => {})': 'requestIdleCallback',
  'window.requestIdleCallback(() => {})': 'requestIdleCallback',
  'const { trustedTypes } = globalThis as { trustedTypes?: object }': 'trustedTypes',
  'Promise.try(() => 1)': 'try',
  'URL.parse("")': 'parse',
  'new Map().getOrInsert(1, 2)': 'getOrInsert',
  '[1].values().toArray()': 'toArray',
  'document.startViewTransition()': 'startViewTransition',
  '(element as any).moveBefore(element, null)': 'moveBefore',
  '(element.parentNode as ParentNode & { moveBefore(): void }).moveBefore()': 'moveBefore',
  'class Mine extends HTMLElement { zoom = this.currentCSSZoom }': 'currentCSSZoom',
  'element.focus({ preventScroll: true, focusVisible: true })': 'focusVisible',
  'element.addEventListener("scrollend", () => {})': 'scrollend',
  'for (const type of ["scroll", "scrollend"]) element.addEventListener(type, () => {})': 'scrollend',
  'element.onscrollend = null': 'onscrollend',
  'element.style.viewTransitionName = "a"': 'viewTransitionName',
  'element.style.setProperty("anchor-name", "--a")': 'anchor-name',
  'element.style.cssText = `top: ${1}px; field-sizing: content`': 'field-sizing',
  'element.matches(":open")': ':open',
  'element.setAttribute("writingsuggestions", "false")': 'writingsuggestions',
  'html`<p @click=${() => 1} @scrollend=${() => 2}></p>`': 'scrollend',
  'css`p { top: ${1}px; position-area: top }`': 'position-area',
  'css`p { text-wrap: pretty }`': 'text-wrap:pretty',
  'css`p { user-select: none }`': 'user-select',
  'css`p { --a: calc(anchor(top) + 1px) }`': 'anchor()',
  'css`p { top: 1rcap }`': 'rcap',
  'css`p::details-content { top: 0 }`': '::details-content',
  'css`@scope (p) { b { top: 0 } }`': '@scope',
  'css`@media (prefers-reduced-transparency) { p { top: 0 } }`': 'prefers-reduced-transparency',
};

for (const [code, name] of Object.entries(tooNew)) {
  test(`lint finds ${name} in ${code}`, async () => assert.deepEqual(await missing(code), [name]));
}

test('lint allows what the oldest browsers have, and our own names that are like newer features', async () => {
  const code = `element.ariaActiveDescendantElement = element; element.showPopover(); [1].toSorted();
    const scheduler = { moveBefore() {} }; scheduler.moveBefore();
    class Mine extends HTMLElement { moveBefore() {} run() { this.moveBefore(); } }
    css\`p { color: light-dark(red, blue); user-select: none; -webkit-user-select: none }
      @supports (anchor-name: --a) { p { anchor-name: --a } }\`;`;
  assert.deepEqual(await lint(code), []);
});

test('a report has the place, the browsers, and a comment that exempts the feature', async () => {
  const code = 'css`p {\n  top: ${1}px;\n  position-area: top }`;';
  const [{ line, column, message }] = await lint(code);
  assert.deepEqual([line, column], [4, 3]);
  assert.match(message, /Firefox 136 \(it came in \d+\) and Safari 17\.5/);
  const [comment] = /\/\*.*\*\//.exec(message);
  assert.deepEqual(await missing(`${comment} ${code} requestIdleCallback(() => {});`), ['requestIdleCallback']);
});

test('an exemption needs a reason, and a use', async () => {
  assert.equal((await lint('// optional-feature: requestIdleCallback\nrequestIdleCallback(() => {});')).length, 1);
  const [{ message }] = await lint('// optional-feature: moveBefore - Rows lose their focus.');
  assert.match(message, /Remove this comment/);
});
