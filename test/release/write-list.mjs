// Usage: node test/release/write-list.mjs <commit> [checkout]
// Writes <commit>.json here from the dist/ of a checkout of that commit, by default this checkout.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../../scripts/browser.mjs';
import { frameworkEntries, root } from '../../scripts/entries.mjs';
import { Declarations } from './declarations.mjs';
import { additions, listPath, namesOf, releases } from './lists.mjs';

const [commit = '', folder = root] = process.argv.slice(2);
if (!/^[\da-f]{7,}$/.test(commit)) throw new Error('Usage: node test/release/write-list.mjs <commit> [checkout]');

const checkout = realpathSync(folder);
const readJson = (path) => JSON.parse(readFileSync(join(checkout, path), 'utf8'));
const { resolve } = createRequire(join(checkout, 'package.json'));
const { exports, bin, typescript, customElements: manifestPath } = readJson('package.json');
const elements = readJson(manifestPath).modules.flatMap(({ declarations }) => declarations);

const namesIn = (list) => list.map(({ name }) => name).join(' ');
const matches = (text, pattern) => text.match(pattern)?.join(' ') ?? '';

const allEntries = Object.keys(exports).flatMap((path) => {
  const entry = path.replace('.', 'bind-elements');
  if (!path.endsWith('*')) return [entry];
  const files = readdirSync(join(checkout, dirname(exports[path].default)));
  return files.map((file) => entry.replace('*', file.replace(/\.js$/, '')));
});
const features = allEntries.filter((entry) => entry.includes('/features/'));
const otherEntries = allEntries.filter((entry) => /\/types\/|\.json$/.test(entry));
const entries = allEntries.filter((entry) => !features.includes(entry) && !otherEntries.includes(entry));
const declarations = new Declarations(entries, checkout);

/** The tags that a bare import of an entry defines. */
async function tagsOf(entry, browser) {
  const stdin = { contents: `import '${entry}';`, resolveDir: checkout };
  const { outputFiles } = await build({ stdin, bundle: true, write: false, logLevel: 'error' });
  const page = await browser.newPage();
  await page.evaluate(outputFiles[0].text);
  const tags = elements.map(({ tagName }) => tagName);
  return page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)).join(' '), tags);
}

function describeElement({ name, attributes, members, events, slots, cssParts, cssProperties }) {
  const fields = members.filter(({ kind }) => kind === 'field');
  // The manifest gives a part's other names in its description: "It is also `pause` or `play`."
  const otherNames = cssParts.map(({ description }) => matches(description, /(?<=also.* `)[\w-]+(?=`)/g));
  const stringsType = name.replace(/^Bind(.+)/, '$1Strings');
  const hasStrings = fields.some((field) => field.name === 'strings');
  return {
    class: name,
    attributes: Object.fromEntries(attributes.map(({ name, fieldName }) => [name, fieldName])),
    properties: namesIn(fields.filter(({ readonly }) => !readonly)),
    readonlyProperties: namesIn(fields.filter(({ readonly }) => readonly)),
    methods: namesIn(members.filter(({ kind }) => kind === 'method')),
    events: namesIn(events),
    slots: namesIn(slots),
    parts: [namesIn(cssParts), ...otherNames].join(' '),
    customProperties: namesIn(cssProperties),
    strings: hasStrings ? declarations.ownMembersOf('bind-elements', stringsType).join(' ') : '',
  };
}

function describeMembers(entry, name, value) {
  const declared = declarations.ownMembersOf(entry, name);
  const isOnClass = (member) => Object.hasOwn(value, member) || member in (value.prototype ?? {});
  return { declared: declared.join(' '), onClass: value ? declared.filter(isOnClass).join(' ') : '' };
}

function describeComponent(entry, name) {
  const kinds = Object.entries(declarations.componentOf(entry, name));
  return Object.fromEntries(kinds.map(([kind, names]) => [kind, names.join(' ')]));
}

function describeCommand() {
  const help = execFileSync(process.execPath, [join(checkout, bin['bind-elements']), '--help'], { encoding: 'utf8' });
  return {
    // The help leaves out the subcommand that only TypeScript calls.
    subcommands: `${matches(help, /(?<=^(?:Usage:| +) bind-elements )[a-z-]+/gm)} ${typescript.contentMapper.exec.at(-1)}`,
    flags: matches(help, /(?<=\s)--?[a-z][a-z-]*/g),
  };
}

const list = {
  entries: {},
  features: features.map((entry) => entry.split('/').at(-1)).join(' '),
  otherEntries: otherEntries.join(' '),
  members: {},
  elements: Object.fromEntries(elements.map((element) => [element.tagName, describeElement(element)])),
  components: {},
  command: describeCommand(),
};

const browser = await launchChromium();
try {
  for (const entry of entries) {
    const library = await import(pathToFileURL(resolve(entry)));
    const names = declarations.exportsOf(entry).sort();
    list.entries[entry] = {
      tags: await tagsOf(entry, browser),
      values: Object.keys(library).join(' '),
      types: names.filter((name) => !(name in library)).join(' '),
    };
    for (const name of names) {
      const isNamedAfterElement = elements.some((element) => element.name === name);
      if (!isNamedAfterElement) list.members[name] = describeMembers(entry, name, library[name]);
      else if (frameworkEntries[entry]) (list.components[entry] ??= {})[name] = describeComponent(entry, name);
    }
  }
} finally {
  await browser.close();
}

const known = namesOf(releases.filter((release) => release !== commit));
writeFileSync(listPath(commit), `${JSON.stringify(additions(list, known) ?? {}, null, 2)}\n`);
