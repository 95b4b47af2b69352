// A user's project in a temporary folder, with this package and a version of TypeScript linked into it.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/entries.mjs';
import { temporaryFolder, writeAll } from '../support/folders.mjs';

export const COMMAND = join(root, 'dist/checker/cli.js');

export const TYPESCRIPT = {
  5: join(import.meta.dirname, 'node_modules/typescript-5'),
  6: join(root, 'node_modules/typescript'),
  7: join(import.meta.dirname, 'node_modules/typescript-7'),
};

export const OPTIONS = { strict: true, target: 'es2022', module: 'nodenext', skipLibCheck: true, noEmit: true };

/** `files` are as for `writeAll`. The folder's name has spaces, as a user's may. */
export function makeProject(files, version = 7) {
  const folder = temporaryFolder('bind elements ');
  writeAll(folder, { 'package.json': { type: 'module' }, 'tsconfig.json': { compilerOptions: OPTIONS }, ...files });
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(root, join(folder, 'node_modules/bind-elements'), 'junction');
  symlinkSync(join(root, 'node_modules/@preact'), join(folder, 'node_modules/@preact'), 'junction');
  if (version) symlinkSync(TYPESCRIPT[version], join(folder, 'node_modules/typescript'), 'junction');
  return folder;
}

export function run(cwd, ...args) {
  // With NODE_PATH, a project without TypeScript might find one.
  const env = { ...process.env, NODE_PATH: '' };
  return spawnSync(process.execPath, [COMMAND, ...args], { cwd, env, encoding: 'utf8', maxBuffer: 1e8 });
}

export function checkAsJson(cwd, ...args) {
  const { stdout, stderr } = run(cwd, 'check', '--json', ...args);
  assert.equal(stderr, '');
  return JSON.parse(stdout);
}

export function placeOf(text, offset) {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines.at(-1).length + 1 };
}

/** Takes the marks out of a text. `‸` stands where an error is expected, and `‸⟦words⟧` also says what it must contain. */
export function unmark(marked) {
  const expected = [];
  let text = '';
  for (const [index, part] of marked.split(/‸(?:⟦(.*?)⟧)?/).entries()) {
    if (index % 2 === 0) text += part;
    else expected.push({ ...placeOf(text, text.length), words: part ?? '' });
  }
  return { text, expected };
}

export function assertErrors(errors, expected) {
  const described = errors.map(({ line, column, message }, index) => {
    const wanted = expected[index];
    const fits = wanted?.line === line && wanted.column === column && message.includes(wanted.words);
    return `${line}:${column} ${fits ? wanted.words : message}`;
  });
  assert.deepEqual(
    described,
    expected.map(({ line, column, words }) => `${line}:${column} ${words}`),
  );
}
