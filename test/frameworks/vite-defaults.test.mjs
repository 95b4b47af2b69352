// Each way that the docs give to declare bindable properties, in a Vite project with no configuration of its own.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/entries.mjs';
import { expectTexts, temporaryFolder, visit, writeAll } from '../support/site.mjs';

const modules = join(root, 'examples/node_modules');
const LEGACY = { experimentalDecorators: true };

const ways = [
  ['static bindable', {}, `class Counter extends BaseObservable { static bindable = ['count']; count = 0; }`],
  ['@bindable on a field', LEGACY, 'class Counter extends BaseObservable { @bindable count = 0; }'],
  [
    '@bindable on a field that is assigned',
    { ...LEGACY, useDefineForClassFields: false },
    'class Counter extends BaseObservable { @bindable count = 0; }',
  ],
  [
    '@bindable on a getter and setter',
    LEGACY,
    'class Counter { n = 0; @bindable get count() { return this.n; } set count(n) { this.n = n; } }',
  ],
];

function run(folder, script, ...args) {
  const result = spawnSync(process.execPath, [join(modules, script), ...args], { cwd: folder, encoding: 'utf8' });
  assert.equal(result.status, 0, result.stdout + result.stderr);
}

for (const [name, options, counter] of ways) {
  test(`${name} compiles and updates the page, with the options ${JSON.stringify(options)}`, () => {
    const folder = temporaryFolder();
    const basics = { target: 'es2022', module: 'esnext', moduleResolution: 'bundler', strict: true, noEmit: true };
    writeAll(folder, {
      'tsconfig.json': JSON.stringify({ compilerOptions: { ...basics, skipLibCheck: true, ...options } }),
      'index.html': `<!doctype html>
        <bind-view><template><button on-click="@{add}">@{counter.count}</button></template></bind-view>
        <script type="module" src="/main.ts"></script>`,
      'main.ts': `import { BaseObservable, bindable } from 'bind-elements';
        ${counter}
        const counter = new Counter();
        document.querySelector('bind-view')!.variables = { counter, add: () => counter.count++ };`,
    });
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(root, join(folder, 'node_modules/bind-elements'), 'junction');
    run(folder, 'typescript/bin/tsc');
    run(folder, 'vite/bin/vite.js', 'build');

    return visit(join(folder, 'dist'), '', async (page) => {
      await expectTexts(page, 'button', ['0']);
      await page.click('button');
      await expectTexts(page, 'button', ['1']);
    });
  });
}
