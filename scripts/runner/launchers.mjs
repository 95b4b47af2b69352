import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../browser.mjs';
import { WebKitLauncher } from './webkit-launcher.mjs';

/** Firefox's driver knows the space bar only as ' ', where the others also know it as 'Space'. */
async function createFirefoxPage({ context }) {
  const page = await context.newPage();
  for (const method of ['down', 'up', 'press']) {
    const send = page.keyboard[method].bind(page.keyboard);
    page.keyboard[method] = (key) => send(key === 'Space' ? ' ' : key);
  }
  return page;
}

const engines = {
  chromium: async () => chromeLauncher({ puppeteer, launchOptions: await chromiumOptions() }),
  firefox: () => chromeLauncher({ puppeteer, launchOptions: firefoxOptions(), createPage: createFirefoxPage }),
  webkit: () => new WebKitLauncher(),
};

/** The test runner's launchers for a comma-separated list of engines. */
export function launchers(names) {
  return Promise.all(
    names.split(',').map((name) => {
      const launcher = engines[name.trim()];
      if (!launcher)
        throw new Error(`Unknown engine "${name}" in BROWSERS. Known: ${Object.keys(engines).join(', ')}.`);
      return launcher();
    }),
  );
}
