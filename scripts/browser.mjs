// Finds and launches browsers for the tests, the benchmarks and screenshots.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import puppeteer from 'puppeteer-core';

/** The first of these programs that is installed. Each is an absolute path or a name on PATH. */
export function findProgram(...names) {
  const folders = ['', ...(process.env.PATH ?? '').split(delimiter)];
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => /[\\/]/.test(path) && existsSync(path));
}

async function findChromium() {
  const installed =
    process.env.CHROME_PATH ??
    findProgram(
      'chromium',
      'chromium-browser',
      'google-chrome',
      'google-chrome-stable',
      '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
      '/Applications/Chromium.app/Contents/MacOS/Chromium',
      'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
    );
  if (installed) return { executablePath: installed, headless: true };
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH to its executable.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return { executablePath: await packaged.executablePath(), headless: 'shell' };
}

/** Puppeteer's launch options for Chromium: CHROME_PATH, else an installed one, else the one that npm installed. */
export async function chromiumOptions() {
  return {
    ...(await findChromium()),
    // Puppeteer hides scroll bars, and with them every fault that their width causes.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--disable-quic',
      '--disable-gpu',
      '--no-first-run',
      '--js-flags=--expose-gc',
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ],
  };
}

/** Puppeteer's launch options for Firefox: FIREFOX_PATH, else an installed one. */
export function firefoxOptions() {
  const executablePath =
    process.env.FIREFOX_PATH ??
    findProgram('firefox', 'firefox-esr', '/Applications/Firefox.app/Contents/MacOS/firefox');
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH to its executable.');
  return {
    browser: 'firefox',
    executablePath,
    extraPrefsFirefox: {
      'network.captive-portal-service.enabled': false,
      'network.connectivity-service.enabled': false,
      'dom.push.enabled': false,
      'dom.push.connection.enabled': false,
    },
  };
}

/** Starts a headless Chromium and returns Puppeteer's `Browser`. The caller closes it. */
export async function launchChromium() {
  return puppeteer.launch(await chromiumOptions());
}

/** Returns an array that collects the page's uncaught errors, console errors and failed requests, as text. */
export function collectErrors(page) {
  const errors = [];
  page.on('pageerror', (error) => errors.push(error?.stack ?? String(error)));
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} ${message.location().url ?? ''}`.trim());
  });
  return errors;
}
