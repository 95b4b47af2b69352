// The command as a tool: its arguments, its output, its exit codes, and the projects in which it must work.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { root } from '../../scripts/entries.mjs';
import { checkAsJson, COMMAND, makeProject, OPTIONS, run, TYPESCRIPT } from './project.mjs';

const MODEL = 'export interface City { name: string }';
const page = (binding, from = './model.js') =>
  `<bind-list item-type="import('${from}').City">\n\t<template slot="item">😀 @{${binding}}</template>\n</bind-list>\n`;
const [GOOD, BAD] = [page('item.name'), page('item.nmae')];
const UNTYPED = '<bind-list><template slot="item">@{item.name}</template></bind-list>';

const places = ({ errors }) => errors.map(({ file, line, column }) => `${file}:${line}:${column}`);
const listing = (folder) => ['.', 'src'].flatMap((name) => readdirSync(join(folder, name)));

function assertRefused({ status, stdout, stderr }, message) {
  assert.match(stderr, message);
  assert.doesNotMatch(stderr, /^ +at /m);
  assert.deepEqual([status, stdout], [2, '']);
}

describe('the result', () => {
  const folder = makeProject({
    'src/model.ts': MODEL,
    'src/good.html': GOOD,
    'src/bad.html': BAD,
    'src/untyped.html': UNTYPED,
  });

  test('has the place, the message, a code frame and a summary, and no file is left behind', () => {
    const before = listing(folder);
    const { status, stdout } = run(folder, 'check', 'src/**/*.html');
    assert.deepEqual(stdout.split('\n'), [
      "src/bad.html:2:34 - error: Property 'nmae' does not exist on type 'City'. Did you mean 'name'?",
      '',
      '2 |  <template slot="item">😀 @{item.nmae}</template>',
      '  |                                  ~~~~',
      '',
      'Found 1 error in 3 templates of 3 files. 1 template had no type, so its names were not checked.',
      '',
    ]);
    assert.equal(status, 1);
    assert.deepEqual(listing(folder), before);
  });

  test('is JSON on request', () => {
    const { errors, ...counts } = checkAsJson(folder, 'src/bad.html');
    assert.deepEqual(counts, { files: 1, templates: 1, untyped: 0, failures: [] });
    const message = "Property 'nmae' does not exist on type 'City'. Did you mean 'name'?";
    assert.deepEqual(errors, [
      { file: 'src/bad.html', line: 2, column: 34, endLine: 2, endColumn: 38, message, code: 2339 },
    ]);
  });

  test('is a success with a template that has no type, unless --strict is given', () => {
    assert.equal(run(folder, 'check', 'src/good.html', 'src/untyped.html').status, 0);
    const { status, stdout } = run(folder, 'check', '--strict', 'src/good.html', 'src/untyped.html');
    assert.match(stdout, /^src\/untyped.html:1:13 - error: This template has no type/);
    assert.equal(status, 1);
  });

  test('counts a type that comes down to any as none, wherever it is from', () => {
    const view = (type, content = '@{a}') =>
      `<bind-view variables-type="${type}"><template>${content}</template></bind-view>`;
    const list = (attributes) => `<bind-list ${attributes}><template slot="item">@{item.a}</template></bind-list>`;
    const untyped = [
      view('any'),
      view('unknown'),
      view("import('./model.js').Loose"),
      view("import('bind-elements').ObservableField<any>"),
      list('item-type="any"'),
      list('item-type="any" variables-type="any"'),
      view('{ all: any[] }', list('items="@{all}"')),
      '<template variables-type="any">@{a}</template>',
    ];
    const typed = [view('{ a: any }'), view('any', 'No binding'), `<!-- bind-ignore -->${view('any')}`];
    const loose = makeProject({
      'model.ts': 'export type Loose = ReturnType<typeof JSON.parse>;',
      'a.html': [...untyped, ...typed].join('\n'),
      'b.ts': "import { layout } from 'bind-elements'; layout<any>`@{a}`;",
      'c.js': "import { layout } from 'bind-elements'; layout/*<any>*/`@{a}`;",
    });
    const lenient = checkAsJson(loose);
    assert.deepEqual([lenient.errors, lenient.untyped], [[], untyped.length + 2]);
    const { errors } = checkAsJson(loose, '--strict');
    assert.deepEqual(
      errors.map(({ file, line }) => `${file}:${line}`),
      [...untyped.map((_, index) => `a.html:${index + 1}`), 'b.ts:1', 'c.js:1'],
    );
    assert.match(errors[0].message, /type is any or unknown/);
  });

  test('shows only a part of a very long line', () => {
    const long = makeProject({ 'a.html': `<template>${'x'.repeat(1e5)}@{a +}${'y'.repeat(1e5)}</template>` });
    const [, , line, underline] = run(long, 'check').stdout.split('\n');
    assert.ok(line.length < 200);
    assert.equal(underline.indexOf('~~~~~~'), line.indexOf('@{a +}'));
  });
});

describe('the files', () => {
  const BROKEN = '<template>é😀 @{a +}</template>';

  test('come from names, folders and globs, each once', () => {
    const names = [
      'a.html',
      'src/[id].html',
      'src/deep/b.htm',
      'dist/c.html',
      'node_modules/d/d.html',
      '.cache/e.html',
    ];
    const folder = makeProject({ ...Object.fromEntries(names.map((name) => [name, BROKEN])), 'src/f.css': BROKEN });
    const found = (...args) => checkAsJson(folder, ...args).errors.map(({ file }) => file);
    assert.deepEqual(found(), names.slice(0, 3));
    assert.deepEqual(found('src/[id].html', 'src', 'src/**'), names.slice(1, 3));
    assert.deepEqual(found('dist', join(folder, '*.{html,htm}')), ['dist/c.html', 'a.html']);
  });

  test('may have a byte-order mark, or be in UTF-16 or Windows-1252', () => {
    const little = (text) => Buffer.from(text, 'utf16le');
    const files = {
      'bom.html': `\ufeff${BROKEN}`,
      'le.html': little(`\ufeff${BROKEN}`),
      'be.html': little(`\ufeff${BROKEN}`).swap16(),
      'unmarked.html': little(BROKEN),
      'latin.html': Buffer.from(BROKEN.replace('😀', 'üß'), 'latin1'),
    };
    const result = checkAsJson(makeProject({ ...files, 'empty.html': '' }));
    assert.deepEqual(
      places(result),
      Object.keys(files)
        .sort()
        .map((name) => `${name}:1:15`),
    );
  });

  test('are checked although another is missing or unreadable', () => {
    const folder = makeProject({
      'a.html': BROKEN,
      'binary.html': Buffer.alloc(8),
      'deep.html': '<template>'.repeat(9000),
    });
    symlinkSync('loop.html', join(folder, 'loop.html'));
    const { status, stdout, stderr } = run(
      folder,
      'check',
      'gone.html',
      'loop.html',
      'binary.html',
      'deep.html',
      'a.html',
    );
    assert.match(stdout, /^a.html:1:15/);
    assert.match(stderr, /Cannot read gone.html: no such file/);
    assert.match(stderr, /Cannot read loop.html: too many symbolic links/);
    assert.match(stderr, /Cannot read binary.html: it is not UTF-8 or UTF-16/);
    assert.match(stderr, /Cannot check deep.html: it is nested too deeply/);
    assert.equal(status, 2);
  });
});

describe('a call', () => {
  const folder = makeProject({ 'a.html': UNTYPED }, null);

  test('can ask for help or the version', () => {
    for (const args of [['--help'], ['check', '-h']]) assert.match(run(folder, ...args).stdout, /--strict/);
    assert.equal(run(folder, '--version').stdout.trim(), JSON.parse(readFileSync(join(root, 'package.json'))).version);
  });

  test('that is wrong says why, and exits with 2', () => {
    assertRefused(run(folder), /Usage: bind-elements check/);
    assertRefused(run(folder, 'chekc'), /Unknown command 'chekc'/);
    assertRefused(run(folder, 'check', '--fast'), /Unknown option '--fast'/);
    assertRefused(run(folder, 'check', '--project'), /argument missing/);
    assertRefused(run(folder, 'check', '-p', 'other.json'), /no tsconfig at other.json/);
    assertRefused(run(folder, 'check', 'src/*.html'), /Found no .* in src\/\*.html/);
  });

  test('without TypeScript says how to install it', () => {
    assertRefused(run(folder, 'check'), /npm install --save-dev typescript$/m);
  });

  test('that is interrupted leaves no file behind', async () => {
    const slow = makeProject({ 'src/model.ts': MODEL, 'src/a.html': GOOD }, 6);
    const before = listing(slow);
    const child = spawn(process.execPath, [COMMAND, 'check'], { cwd: slow });
    const ended = once(child, 'exit');
    while (listing(slow).length === before.length && child.exitCode === null) await pause(5);
    child.kill('SIGINT');
    assert.deepEqual(await ended, [130, null]);
    assert.deepEqual(listing(slow), before);
  });
});

describe('the project', () => {
  for (const version of Object.keys(TYPESCRIPT)) {
    test(`may have references, path aliases and strict options, with TypeScript ${version}`, () => {
      const compilerOptions = {
        ...{ module: 'esnext', moduleResolution: 'bundler', strict: true, paths: { '@/*': ['./src/*'] } },
        ...{ composite: true, declarationMap: true, isolatedDeclarations: true, emitDeclarationOnly: true },
        ...{ rootDir: 'src', outDir: 'out', tsBuildInfoFile: 'out/info', noCheck: true, pretty: true },
        ...{ noUnusedLocals: true, noUncheckedIndexedAccess: true, noPropertyAccessFromIndexSignature: true },
        ...{ exactOptionalPropertyTypes: true, verbatimModuleSyntax: true },
      };
      const folder = makeProject(
        {
          'tsconfig.json': {
            files: [],
            references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }],
          },
          'tsconfig.node.json': { include: ['vite.config.ts'] },
          'tsconfig.app.json': `// A comment\n${JSON.stringify({ compilerOptions, include: ['src'] })}`,
          'vite.config.ts': 'export default {};',
          'src/model.ts': MODEL,
          'src/imports.d.ts': 'interface BindImports { words: Record<string, string> }',
          'src/unfinished.ts': 'export const = ;',
          'index.html': page('words.hello + item.nmae', '@/model'),
        },
        version,
      );
      const before = listing(folder);
      assert.deepEqual(places(checkAsJson(folder)), ['index.html:2:48']);
      assert.deepEqual(listing(folder), before);
    });
  }

  /** Each page has a misspelt name, and an import that only the right project resolves. */
  function assertEachPageFindsItsProject(files, version) {
    const pages = Object.keys(files)
      .filter((name) => /\.(?:html|vue)$/.test(name))
      .sort();
    const { errors } = checkAsJson(makeProject(files, version), ...pages);
    assert.deepEqual(
      errors.map(({ file, code }) => `${file} ${code}`),
      pages.map((name) => `${name} 2339`),
    );
  }
  const references = (...names) => ({
    files: [],
    references: names.map((name) => ({ path: `./tsconfig.${name}.json` })),
  });
  const aliasing = (name, folder, more) => ({
    compilerOptions: {
      module: 'esnext',
      moduleResolution: 'bundler',
      paths: { [`${name}/*`]: [`./${folder}/*`] },
      ...more,
    },
  });
  const tools = ['vite', 'vitest', 'eslint', 'playwright'].map((name) => `${name}.config.ts`);
  const toolFiles = Object.fromEntries(tools.map((name) => [name, 'export default {};']));
  const aliased = (name) => page('item.nmae', `${name}/model`);

  for (const version of Object.keys(TYPESCRIPT)) {
    test(`may be laid out as by create-vue, with TypeScript ${version}`, () => {
      const files = {
        ...toolFiles,
        'tsconfig.json': references('node', 'vitest', 'app'),
        'tsconfig.node.json': { include: ['*.config.*'], compilerOptions: { lib: ['es2023'] } },
        'tsconfig.vitest.json': { ...aliasing('tests', 'src', { lib: [] }), include: ['src/**/__tests__/*'] },
        'tsconfig.app.json': {
          ...aliasing('@', 'src', { lib: ['es2022', 'DOM'] }),
          include: ['env.d.ts', 'src/**/*', 'src/**/*.vue'],
          exclude: ['src/**/__tests__/*'],
        },
        'src/model.ts': MODEL,
        'src/components/__tests__/a.spec.ts': 'export {};',
        'src/components/__tests__/fixture.html': aliased('tests'),
        'src/components/Cities.vue': aliased('@'),
        'src/views/cities.html': aliased('@'),
        'public/cities.html': aliased('@'),
        'index.html': aliased('@'),
      };
      assertEachPageFindsItsProject(files, version);
    });
  }

  test('may have files and references, which refer to others in turn', () =>
    assertEachPageFindsItsProject({
      ...toolFiles,
      'tsconfig.json': { ...references('node', 'more'), ...aliasing('@', 'src'), include: ['src'] },
      'tsconfig.node.json': { include: tools },
      'tsconfig.more.json': references('more', 'admin'),
      'tsconfig.admin.json': { ...aliasing('admin', 'admin (old)'), include: ['admin (old)/**/*.ts'] },
      'src/model.ts': MODEL,
      'admin (old)/model.ts': MODEL,
      'admin (old)/pages/cities.html': aliased('admin'),
      'index.html': aliased('@'),
    }));

  const javascript = { 'model.js': 'export class City { name = "" }', 'a.html': BAD };
  const variants = {
    'no tsconfig': { ...javascript, 'tsconfig.json': null, 'package.json': null },
    'a jsconfig': { ...javascript, 'tsconfig.json': null, 'jsconfig.json': {} },
    'a tsconfig that finds no script': { 'a.html': BAD.replace("import('./model.js').City", '{ name: string }') },
    'CommonJS and no strictness': {
      'package.json': {},
      'tsconfig.json': { compilerOptions: { module: 'node16', strict: false, lib: ['es2020'] } },
      'model.ts': MODEL,
      'a.html': BAD,
    },
  };
  for (const [name, files] of Object.entries(variants)) {
    test(`may have ${name}`, () => assert.deepEqual(places(checkAsJson(makeProject(files))), ['a.html:2:34']));
  }

  test('of each file is the nearest, unless --project names one', () => {
    const config = (folder) => ({ compilerOptions: { ...OPTIONS, paths: { model: [`./${folder}.ts`] } } });
    const folder = makeProject({
      'a/tsconfig.json': config('city'),
      'a/city.ts': MODEL,
      'a/page.html': page('item.name', 'model'),
      'b/tsconfig.json': config('town'),
      'b/town.ts': 'export interface City { title: string }',
      'b/page.html': page('item.name', 'model'),
    });
    assert.deepEqual(places(checkAsJson(folder)), ['b/page.html:2:34']);
    assert.deepEqual(places(checkAsJson(folder, '--project', 'b')), ['a/page.html:2:34', 'b/page.html:2:34']);
  });

  test('is never passed when the compiler checked nothing', () => {
    const unparsable = makeProject({ 'model.ts': `${MODEL} const = ;`, 'a.html': BAD });
    assertRefused(run(unparsable, 'check'), /stopped before it checked any types:\nmodel.ts\(1,/);
    const misconfigured = makeProject(
      { 'tsconfig.json': { compilerOptions: { types: ['gone'] } }, 'model.ts': MODEL, 'a.html': BAD },
      6,
    );
    assertRefused(run(misconfigured, 'check'), /Cannot find type definition file for 'gone'/);
  });
});

test('the command carries the licence of each library in it', () => {
  assert.match(readFileSync(COMMAND, 'utf8'), /\/\*! parse5 [\d.]+\s+Copyright/);
});
