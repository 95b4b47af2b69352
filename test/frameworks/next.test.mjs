// Builds examples/next for production, and hydrates the page that Next.js rendered.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../../scripts/entries.mjs';
import { expectTexts, temporaryFolder, textsOf, visit } from '../support/site.mjs';
import { refreshCopy } from './refresh-copy.mjs';

const project = join(root, 'examples/next');

test('Next.js prints the first rows, and the page hydrates with no error', async () => {
  refreshCopy(project);
  const env = { ...process.env, NEXT_TELEMETRY_DISABLED: '1' };
  const build = spawnSync('npm run build', { cwd: project, env, shell: true, encoding: 'utf8' });
  assert.equal(build.status, 0, build.stdout + build.stderr);

  // The page has no request-time data, so the build has rendered it, and any file server can serve it.
  const site = temporaryFolder();
  cpSync(join(project, '.next/server/app/index.html'), join(site, 'index.html'));
  cpSync(join(project, '.next/static'), join(site, '_next/static'), { recursive: true });

  await visit(site, '', async (page) => {
    const topOfThird = () => page.$$eval('bind-list p', (rows) => rows[2].getBoundingClientRect().top);
    await page.waitForFunction(() => !document.querySelector('[slot=fallback]'));
    await expectTexts(page, 'bind-spinner > [slot=face]', ['Sent']);
    const hydrated = await topOfThird();
    await page.click('bind-list p');
    await page.waitForFunction(() => document.querySelector('bind-list p').textContent === 'Order 1 is paid');
    await page.$eval('bind-list', (list) => list.scrollToIndex(999));
    assert.equal((await textsOf(page, 'bind-list p')).at(-1), 'Order 1000');

    await page.setJavaScriptEnabled(false);
    await page.reload();
    assert.equal((await textsOf(page, 'bind-list [slot=fallback] p')).length, 10);
    assert.ok(Math.abs((await topOfThird()) - hydrated) < 1);
  });
});
