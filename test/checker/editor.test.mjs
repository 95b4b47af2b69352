// The content mapper, through the compiler and the language server of TypeScript 7.1.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { after, before, describe, test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { PAGES } from './cases.mjs';
import { MODEL } from './model.mjs';
import { checkAsJson, makeProject, OPTIONS, placeOf, TYPESCRIPT, unmark } from './project.mjs';

const TSC = join(TYPESCRIPT[7], 'bin/tsc');
const tsconfig = {
  compilerOptions: { ...OPTIONS, allowJs: true, skipLibCheck: false, noUnusedLocals: true, noUnusedParameters: true },
  contentMappers: [{ package: 'bind-elements', extensions: ['.html'] }],
};

/** Starts the language server. Returns functions that send it a request or a notification. */
function startServer(cwd) {
  const server = spawn(process.execPath, [TSC, '--lsp', '--stdio'], { cwd, stdio: ['pipe', 'pipe', 'inherit'] });
  const waiting = [];
  const send = (message) => {
    const text = JSON.stringify({ jsonrpc: '2.0', ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
  };
  let input = Buffer.alloc(0);
  server.stdout.on('data', (chunk) => {
    input = Buffer.concat([input, chunk]);
    for (let header; (header = /^Content-Length: (\d+)\r\n\r\n/.exec(input.toString('latin1', 0, 40)));) {
      const end = header[0].length + Number(header[1]);
      if (input.length < end) break;
      const { id, method, result, error } = JSON.parse(input.toString('utf8', header[0].length, end));
      input = input.subarray(end);
      if (method && id !== undefined) send({ id, result: null });
      else if (!method) waiting[id - 1](result, error);
    }
  });
  return {
    notify: (method, params) => send({ method, params }),
    request: (method, params) =>
      new Promise((resolve, reject) => {
        const id = waiting.push((result, error) => (error ? reject(new Error(error.message)) : resolve(result)));
        send({ id, method, params });
      }),
    stop: () => (server.stdin.end(), once(server, 'exit')),
  };
}

describe('an editor', { timeout: 60_000 }, () => {
  const PAGE = `<bind-view variables-type="import('./model.js').Model"><template>\r
    <bind-list items="@{cities}"><template slot="item" as="town">\r
      😀 &amp; @{town.population} @{town.mayor.nmae} @{town.population > 1 &amp;&amp; query}\r
    </template></bind-list>\r
  </template></bind-view>`;
  const folder = makeProject({ ...MODEL, 'tsconfig.json': tsconfig, 'page.html': PAGE });
  const uri = pathToFileURL(join(folder, 'page.html')).href;
  const textDocument = { uri };
  let server;
  let text = PAGE;
  let version = 1;

  const positionOf = (offset) => {
    const { line, column } = placeOf(text, offset);
    return { line: line - 1, character: column - 1 };
  };
  const rangeOf = (word, from = 0) => {
    const start = text.indexOf(word, from);
    return { start: positionOf(start), end: positionOf(start + word.length) };
  };
  const ask = (method, position, more) => server.request(`textDocument/${method}`, { textDocument, position, ...more });
  const edit = (next) =>
    server.notify('textDocument/didChange', {
      textDocument: { uri, version: ++version },
      contentChanges: [{ text: (text = next) }],
    });
  const completions = async (before) =>
    (await ask('completion', rangeOf(before).end)).items.map(({ label }) => label).sort();

  before(async () => {
    server = startServer(folder);
    const rootUri = pathToFileURL(folder).href;
    await server.request('initialize', {
      processId: process.pid,
      rootUri,
      capabilities: {},
      initializationOptions: { runExternalCode: true },
    });
    server.notify('initialized', {});
    server.notify('textDocument/didOpen', { textDocument: { uri, languageId: 'html', version, text } });
  });
  after(() => server.stop());

  test('shows errors in the page', async () => {
    const { items } = await ask('diagnostic');
    assert.deepEqual(
      items.map(({ range, code }) => ({ range, code })),
      [{ range: rangeOf('nmae'), code: 2339 }],
    );
  });

  test('shows types on hover', async () => {
    assert.match((await ask('hover', rangeOf('population').start)).contents.value, /City\.population: number/);
    assert.match((await ask('hover', rangeOf('town.mayor').start)).contents.value, /town: City/);
  });

  test('renames a member in the page and the model together', async () => {
    const rename = async (word) => (await ask('rename', rangeOf(word).start, { newName: 'other' })).changes;
    const changes = await rename('population');
    const both = [rangeOf('population'), rangeOf('population', text.indexOf('nmae'))];
    assert.deepEqual(
      changes[uri].map(({ range }) => range),
      both,
    );
    assert.equal(changes[uri.replace('page.html', 'model.ts')].length, 2);
    assert.deepEqual(
      Object.values(await rename('query')).map((edits) => edits.length),
      [1, 1],
    );
    assert.equal((await rename('town'))[uri].length, 4);
  });

  test('completes members and variables while a binding is being typed', async () => {
    edit(PAGE.replace('mayor.nmae', 'mayor.'));
    assert.deepEqual(await completions('mayor.'), ['born', 'name']);
    const { items } = await ask('diagnostic');
    assert.deepEqual(
      items.map(({ source, message }) => `${source}: ${message}`),
      ['bind-elements: Unexpected end. Expected a name.'],
    );

    edit(PAGE.replace('town.mayor.nmae', ''));
    const names = await completions('population} @{');
    assert.deepEqual(
      ['town', 'index', 'query', 'euros', 'window'].filter((name) => names.includes(name)),
      ['town', 'index', 'query', 'euros'],
    );
  });
});

test('tsc with the content mapper reports the places that the command reports', () => {
  // tsc would count a line separator as the end of a line.
  const pages = Object.values(PAGES).map((marked, index) => [
    `page-${index}.html`,
    unmark(marked).text.replace('\u2028', ' '),
  ]);
  const all = checkAsJson(makeProject({ ...MODEL, ...Object.fromEntries(pages) })).errors;
  // After a fault of syntax, tsc checks no types.
  const unparsable = new Set(all.filter(({ code }) => !(code >= 2000)).map(({ file }) => file));
  const folder = makeProject({
    ...MODEL,
    'tsconfig.json': tsconfig,
    ...Object.fromEntries(pages.filter(([file]) => !unparsable.has(file))),
  });
  const { stdout } = spawnSync(process.execPath, [TSC, '--runExternalCode', '--pretty', 'false'], {
    cwd: folder,
    encoding: 'utf8',
  });
  const expected = all
    .filter(({ file }) => !unparsable.has(file))
    .map(({ file, line, column }) => `${file}(${line},${column})`);
  assert.deepEqual(new Set(stdout.match(/^.+?(?=: error)/gm)), new Set(expected));
  assert.ok(expected.length > 80);
});
