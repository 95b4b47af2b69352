// An application's own tests: those in unit/, run against the packed package, and a click by Playwright.
import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { cpSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { promisify } from 'node:util';
import { chromium } from 'playwright-core';
import { chromiumOptions } from '../../scripts/browser.mjs';
import { entries, read, root } from '../../scripts/entries.mjs';
import { serve } from '../../scripts/server.mjs';
import { temporaryFolder, writeAll } from '../support/folders.mjs';

async function run(cwd, command, ...args) {
  const { stdout, stderr } = await promisify(execFile)(command, args, { cwd }).catch((error) =>
    assert.fail(error.message + error.stdout),
  );
  return stdout + stderr;
}

// The application finds the pinned tools in the folder above it.
const tools = join(import.meta.dirname, 'node_modules');
const parent = temporaryFolder();
const app = join(parent, 'app');
symlinkSync(tools, join(parent, 'node_modules'), 'junction');
cpSync(join(import.meta.dirname, 'unit'), app, { recursive: true });
writeAll(app, {
  'package.json': { type: 'module' },
  'babel.config.json': { presets: [['@babel/preset-env', { targets: { node: 'current' } }]] },
  'entries.spec.js': `${Object.keys(entries)
    .reverse()
    .map((name) => `import '${name}';`)
    .join('\n')}\ntest('every entry imports', () => {});`,
});
await run(root, 'npm', 'pack', '--ignore-scripts', '--pack-destination', parent);
const tarball = join(parent, `bind-elements-${JSON.parse(read('package.json')).version}.tgz`);
await run(app, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', tarball);

async function expectQuietPass(program, ...args) {
  const output = await run(app, process.execPath, join(tools, program), '--testTimeout=30000', ...args);
  assert.doesNotMatch(output, /console\.\w+|Not implemented|Warning/);
}

describe('the elements work', { concurrency: 2 }, () => {
  test('in Jest', () =>
    expectQuietPass('jest/bin/jest.js', '--runInBand', '--no-watchman', `--cacheDirectory=${join(parent, 'cache')}`));

  for (const environment of ['jsdom', 'happy-dom']) {
    test(`in Vitest with ${environment}`, () =>
      expectQuietPass('vitest/vitest.mjs', '--run', '--globals', `--environment=${environment}`));
  }
});

test("Playwright clicks and checks a row's checkbox", async (context) => {
  const box = '<input type="checkbox" checked="@={selected}">';
  const list = (id, row) =>
    `<bind-list id="${id}" selection="multiple" items='["Fig", "Plum"]'><template>${row}</template></bind-list>`;
  writeAll(app, {
    'index.html': `<!doctype html><script type="module" src="node_modules/bind-elements/dist/bind-elements.min.js"></script>
      ${list('bare', `<p>${box} @{item}</p>`)}${list('labelled', `<label>${box} @{item}</label>`)}`,
  });
  const server = await serve({ folder: app });
  context.after(() => server.close());
  const { executablePath, args } = await chromiumOptions();
  const browser = await chromium.launch({ executablePath, args });
  context.after(() => browser.close());
  const page = await browser.newPage();
  await page.goto(server.url);

  for (const list of [page.locator('#bare'), page.locator('#labelled')]) {
    const checkbox = (name) => list.getByRole('option', { name }).locator('input');
    const selected = () => list.evaluate((element) => element.selectedItems);
    await checkbox('Plum').check();
    await checkbox('Fig').click();
    assert.deepEqual(await selected(), ['Fig', 'Plum']);
    await checkbox('Plum').uncheck();
    assert.deepEqual(await selected(), ['Fig']);
    assert.equal(await page.evaluate(() => document.activeElement.role), 'option');
  }
  const { nodes } = await (await page.context().newCDPSession(page)).send('Accessibility.getFullAXTree');
  const exposed = nodes.filter(({ ignored, role }) => !ignored && /option|checkbox|im(?:g|age)/.test(role.value));
  assert.deepEqual(
    exposed.map(({ role }) => role.value),
    Array(4).fill('option'),
  );
});
