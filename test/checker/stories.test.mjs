// Our own pages pass, and a misspelling of any one name in them does not.
import assert from 'node:assert/strict';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import fc from 'fast-check';
import '../../demo/make-data.mjs';
import { read, root } from '../../scripts/entries.mjs';
import { examplesIn, manualPages } from '../support/doc-examples.mjs';
import { checkAsJson, makeProject, placeOf, run } from './project.mjs';

const SEED = 16;

/** The stories in which every name has a type. */
const TYPED = `adapters address-form chat cities countries feed form-controls grid horizontal
  item-bindings lean-list many-options many-pages masonry million placeholders playlist receipt search selection
  table tabs three-views todo`.split(/\s+/);

test('no story, example or benchmark page raises an alarm', () => {
  const examples = ['examples', 'examples/*/app.*'];
  const { errors, templates, untyped } = checkAsJson(root, '--project', 'demo', 'demo', 'bench', ...examples);
  assert.deepEqual(errors, []);
  assert.ok(templates - untyped > 50);
});

test('no example in the manual raises an alarm', () => {
  const files = {};
  // The checker's own page shows a fault.
  for (const path of manualPages.filter((name) => name !== 'docs/checker.md')) {
    // An excerpt lacks the template around it.
    for (const { language, code, line } of examplesIn(read(path)).filter(({ source }) => !source)) {
      if (language === 'html' || language === 'js') files[`${path}-${line}.${language}`] = code;
    }
  }
  const { errors, templates } = checkAsJson(makeProject(files));
  assert.deepEqual(errors, []);
  assert.ok(templates > 10);
});

test("the examples on the checker's page give the output that it shows", () => {
  const text = read('docs/checker.md');
  const files = {};
  for (const [, name, code] of text.matchAll(/`(src\/[\w.]+)`:\n\n```\w+\n([^]*?)^```/gm)) files[name] = code;
  const { stdout } = run(makeProject(files), 'check', 'src');
  assert.ok(text.includes(`\`\`\`text\n${stdout.split('\n\nFound')[0]}\n`), stdout);
  assert.match(stdout, /Found 1 error in 4 templates of 4 files.$/m);
});

/** The variables and members that a page's bindings read. They are found without the checker's parser. */
function namesIn(page) {
  const blank = (text) => ' '.repeat(text.length);
  return [...page.matchAll(/@=?\{((?:[^{}]|\{[^{}]*\})*)\}/g)].flatMap((binding) => {
    const start = binding.index + binding[0].indexOf('{') + 1;
    const reads = binding[1].replace(
      /'[^']*'|, default=.*|\([\w, ]*\) =>|(?<=[{,] )\w+:|\b(?:null|true|false)\b/g,
      blank,
    );
    return [...reads.matchAll(/\b[a-z]\w*/gi)].map(({ 0: name, index }) => ({ name, offset: start + index }));
  });
}

/** Doubles, replaces, adds or swaps a letter. */
function misspell(name, [kind, position]) {
  const at = position % name.length;
  const [before, letter, after] = [name.slice(0, at), name[at], name.slice(at + 1)];
  const edits = [
    letter + letter + after,
    `q${after}`,
    `${letter}q${after}`,
    after.slice(0, 1) + letter + after.slice(1),
  ];
  const wrong = before + edits[kind];
  return wrong === name ? `${name}q` : wrong;
}

test('each misspelt name in a typed story is reported at its line and column', (context) => {
  const mutants = TYPED.flatMap((story) => {
    const page = read(`demo/stories/${story}.html`);
    return namesIn(page).map((found) => ({ story, page, ...found }));
  });
  const choices = fc.sample(fc.noBias(fc.tuple(fc.nat(3), fc.nat(99))), { seed: SEED, numRuns: mutants.length });
  const files = { 'tsconfig.json': read('demo/tsconfig.json'), 'stories/types.d.ts': read('demo/stories/types.d.ts') };
  const expected = mutants.map(({ story, page, name, offset }, index) => {
    const wrong = misspell(name, choices[index]);
    const file = `stories/${story}-${index}.html`;
    // Every other page has Windows line ends.
    const lines = (text) => (index % 2 ? text.replaceAll('\n', '\r\n') : text);
    files[file] = lines(page.slice(0, offset) + wrong + page.slice(offset + name.length));
    return { file, wrong, ...placeOf(page, offset) };
  });
  const folder = makeProject(files);
  symlinkSync(join(root, 'demo/data'), join(folder, 'data'), 'junction');

  const { errors } = checkAsJson(folder, 'stories');
  const isReported = ({ file, wrong, line, column }) =>
    errors.some(
      (error) =>
        error.file === file && error.line === line && error.column === column && error.message.includes(`'${wrong}'`),
    );
  assert.deepEqual(
    expected.filter((mutant) => !isReported(mutant)),
    [],
  );
  assert.ok(mutants.length > 250);
  context.diagnostic(`${mutants.length} misspellings, ${errors.length} errors`);
});
