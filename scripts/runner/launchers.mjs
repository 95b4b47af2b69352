import { chromeLauncher } from '@web/test-runner-chrome';
import puppeteer from 'puppeteer-core';
import { chromiumOptions, firefoxOptions } from '../browser.mjs';
import { BrowserPool } from './browser-pool.mjs';
import { jobs } from './settings.mjs';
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

function puppeteerLauncher(options, createPage) {
  // No test needs the driver's report of each request, which in Firefox costs seconds for a page of 400 modules.
  const launchOptions = { ...options, networkEnabled: false };
  return chromeLauncher({ puppeteer, launchOptions, createPage });
}

const engines = {
  chromium: async () => puppeteerLauncher(await chromiumOptions()),
  firefox: () => puppeteerLauncher(firefoxOptions(), createFirefoxPage),
  webkit: () => new WebKitLauncher(),
};

/** The test runner's launcher for an engine. */
export async function launcherFor(name) {
  if (!Object.hasOwn(engines, name)) {
    throw new Error(`Unknown engine "${name}" in BROWSERS. Known: ${Object.keys(engines).join(', ')}.`);
  }
  const launchers = [];
  // One after the other, since the first may have to unpack Chromium.
  while (launchers.length < jobs) launchers.push(await engines[name]());
  return new BrowserPool(launchers);
}
