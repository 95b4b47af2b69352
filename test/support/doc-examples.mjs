// Reads the examples of a Markdown page, and acts out the steps that follow them. docs/architecture.md lists the steps.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/entries.mjs';

/** The README, and then the pages of docs/. */
export const manualPages = [
  'README.md',
  ...readdirSync(join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const EXAMPLE = /(?:<!-- from (\S+) -->\n)?^```(\w+)\n([^]*?)^```\n((?:<!-- [a-z-]+: .+ -->\n)*)/gm;

/** Puts `code` above, or in place of, the one line of `html` that holds `text`, at that line's indentation. */
function edited(html, code, { verb, text }) {
  const lines = html.split('\n');
  const found = lines.filter((line) => line.includes(text));
  assert.equal(found.length, 1, `The page so far must have one line with ${text}`);
  const [indent] = /^ */.exec(found[0]);
  const added = code.trimEnd().split('\n');
  lines.splice(lines.indexOf(found[0]), verb === 'replaces' ? 1 : 0, ...added.map((line) => line && indent + line));
  return lines.join('\n');
}

/** A block that edits the page before it is given as the whole edited page, and only once it has steps to run. */
export function examplesIn(markdown) {
  const examples = [];
  let html = '';
  for (const match of markdown.matchAll(EXAMPLE)) {
    const [, source, language, code, comments] = match;
    const line = markdown.slice(0, match.index).split('\n').length;
    const steps = [...comments.matchAll(/<!-- ([a-z-]+): (.+) -->/g)].map(([, verb, text]) => ({ verb, text }));
    if (['above', 'replaces'].includes(steps[0]?.verb)) {
      html = edited(html, code, steps.shift());
      if (steps.length > 0) examples.push({ line, language: 'html', code: html, steps });
    } else {
      if (language === 'html') html = code;
      examples.push({ line, source, language, code, steps });
    }
  }
  return examples;
}

/** Waits until the page's text, followed by the values of its fields, has or lacks `text`. */
async function expectText(page, text, expected) {
  const shownText = () => {
    const values = [...document.querySelectorAll('input')].map((input) => input.value);
    return [document.body.innerText, ...values].join(' ').replace(/\s+/g, ' ');
  };
  await page
    .waitForFunction(`(${shownText})().includes(${JSON.stringify(text)}) === ${expected}`)
    .catch(async () => assert.fail(`Expected ${expected ? '' : 'no '}"${text}" in: ${await page.evaluate(shownText)}`));
}

const actions = {
  shows: (page, text) => expectText(page, text, true),
  lacks: (page, text) => expectText(page, text, false),
  click: (page, selector) => page.locator(selector).click(),
  type: (page, text) => page.keyboard.type(text),
  'right-click': (page, selector) => page.locator(selector).click({ button: 'right' }),
  async press(page, chord) {
    const keys = chord.split('+');
    for (const key of keys) await page.keyboard.down(key);
    for (const key of keys.reverse()) await page.keyboard.up(key);
  },
  scroll: (page, selector) => page.$eval(selector, (element) => element.scrollTo(0, element.scrollHeight)),
  open: (page, path) => page.goto(new URL(path, page.url()).href),
  // The file is written before the page opens.
  serve() {},
};

export async function follow(page, steps) {
  for (const { verb, text } of steps) {
    assert.ok(Object.hasOwn(actions, verb), `Unknown step "${verb}". Known: ${Object.keys(actions).join(', ')}.`);
    await actions[verb](page, text);
  }
}
