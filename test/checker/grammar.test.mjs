// The checker and the run time read every expression alike.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { root } from '../../scripts/entries.mjs';
import { checkAsJson, makeProject } from './project.mjs';

const outfile = join(makeProject({}), 'sources.mjs');
const contents = `
  export { default as fc } from 'fast-check';
  export { readSyntax } from './checker/translate/syntax.ts';
  export { wholeFile } from './checker/translate/excerpt.ts';
  export { compileText } from './src/template/bound-text.ts';
  export { run } from './test/expression/harness.ts';
  export * from './test/expression/generate.ts';`;
await build({ stdin: { contents, resolveDir: root }, bundle: true, format: 'esm', outfile });
const { fc, readSyntax, wholeFile, compileText, run, expressions, mutated, VARIABLES } = await import(
  pathToFileURL(outfile)
);

function attempt(action) {
  try {
    return { value: action() };
  } catch (error) {
    return { error };
  }
}

/** The tree as text again, with parentheses around every operator, so that its shape alone decides the value. */
function spell(node) {
  const list = (items) => items.map(spell).join(', ');
  const dot = node.optional ? '?.' : '';
  return {
    literal: () => `(${typeof node.value === 'string' ? JSON.stringify(node.value) : node.value})`,
    variable: () => node.name.text,
    member: () => `${spell(node.object)}.${node.name.text}`,
    reference: () => `${spell(node.object)}::${node.name.text}`,
    index: () => `${spell(node.object)}[${spell(node.key)}]`,
    call: () => `${spell(node.callee)}${dot}(${list(node.args)})`,
    unary: () => `(${node.operator} ${spell(node.operand)})`,
    binary: () => `(${spell(node.left)} ${node.operator} ${spell(node.right)})`,
    conditional: () => `(${spell(node.test)} ? ${spell(node.yes)} : ${spell(node.no)})`,
    arrow: () => `((${node.parameters.map(({ text }) => text)}) => ${spell(node.body)})`,
    array: () => `[${list(node.items)}]`,
    template: () => `\`${node.items.map((item) => `\${${spell(item)}}`).join('')}\``,
    object: () => `({ ${node.entries.map(([key, value]) => `[${spell(key)}]: ${spell(value)}`)} })`,
    unchecked: () => spell(node.inner),
  }[node.kind]();
}

test("the checker's tree of an expression has the value that the run time gives", () => {
  let compared = 0;
  const agrees = (text) => {
    const { value, error } = attempt(() => JSON.stringify(run(text, VARIABLES)));
    if (error || text.includes('default')) return;
    assert.equal(JSON.stringify(run(spell(readSyntax(wholeFile(text))), VARIABLES)), value);
    compared++;
  };
  fc.assert(fc.property(fc.oneof(expressions, mutated), agrees), { seed: 7, numRuns: 6000 });
  assert.ok(compared > 2000);
});

test('the command refuses a binding if and only if the run time does, and makes valid code of the others', () => {
  const texts = fc.sample(fc.oneof(expressions, mutated), { seed: 7, numRuns: 800 }).map((text) => `@{${text}}`);
  const escaped = (text) => text.replace(/[&"\n]/g, (char) => `&#${char.charCodeAt(0)};`);
  const lines = texts.map((text) => `<p title="${escaped(text)}"></p>`);
  const page = `<template variables-type="any">\n${lines.join('\n')}\n</template>`;
  const { errors } = checkAsJson(makeProject({ 'page.html': page }));

  const refused = new Set(errors.filter(({ code }) => !code).map(({ line }) => texts[line - 2]));
  assert.deepEqual(refused, new Set(texts.filter((text) => attempt(() => compileText(text)).error)));
  assert.ok(refused.size > 50);
  // The literals have types, so the compiler may find that `1 === 'a'` never holds, or that `[] * 2` makes no sense.
  const TYPE_ERRORS = [2339, 2345, 2349, 2353, 2367, 2551, 7015, 7053];
  assert.deepEqual(
    errors
      .filter(({ code }) => code && !TYPE_ERRORS.includes(code))
      .map(({ line, message, code }) => `${texts[line - 2]}: ${code} ${message}`),
    [],
  );
});
