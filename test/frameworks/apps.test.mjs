import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/entries.mjs';
import { expectTexts, visit } from '../support/site.mjs';

const examples = join(root, 'examples');

// npm copied the package when it installed it, and that copy may be old.
rmSync(join(examples, 'node_modules/bind-elements/dist'), { recursive: true, force: true });
for (const path of ['dist', 'package.json']) {
  cpSync(join(root, path), join(examples, 'node_modules/bind-elements', path), { recursive: true });
}

for (const name of ['react', 'vue', 'svelte', 'angular', 'lit']) {
  test(`the ${name} app passes items and templates in, gets events out, and posts the spinner's value`, () => {
    const build = spawnSync(`npm run build:${name}`, { cwd: examples, shell: true, encoding: 'utf8' });
    assert.equal(build.status, 0, build.stdout + build.stderr);

    return visit(join(examples, name, 'dist'), '', async (page) => {
      // The Lit app is in a shadow root.
      const deep = (selector) => `body >>> ${selector}`;
      const click = (selector) => page.locator(deep(selector)).click();
      await expectTexts(page, deep('bind-list p:not(template *)'), ['Fig', 'Plum']);
      assert.equal(await page.$eval(deep('form'), (form) => form.checkValidity()), false);

      const fig = await page.$(deep('bind-list p:not(template *)'));
      await click('button[type=button]');
      await expectTexts(page, deep('bind-list p:not(template *)'), ['Pear', 'Fig', 'Plum']);
      await fig.click();
      await expectTexts(page, deep('output'), ['1']);
      await expectTexts(page, deep('bind-spinner > [slot=face]'), ['Fig']);

      await click('bind-spinner');
      await page.keyboard.type('pl\n');
      await click('button:not([type])');
      await expectTexts(page, deep('output'), ['2 fruit=2']);
    });
  });
}
