import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { findProgram } from '../browser.mjs';
import { freePort } from '../server.mjs';
import { webdriverPage } from './webdriver-page.mjs';

const screen = { width: 4000, height: 2600 };

async function command(method, url, body) {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKitWebDriver refused ${method} ${url}: ${value.error}. ${value.message}`);
  return value;
}

/** Runs the tests in WebKitGTK, one file at a time, on a virtual display of its own. */
export class WebKitLauncher {
  name = 'WebKit';
  /** The runner's key, mouse and viewport commands ask a launcher of this type for `getPage()`. */
  type = 'puppeteer';
  concurrency = 1;
  #driver;
  #session;
  #page;
  #active;

  async #launch() {
    if (!findProgram('WebKitWebDriver') || !findProgram('xvfb-run')) {
      throw new Error('WebKit is not installed. On Debian: apt-get install webkit2gtk-driver xvfb xauth');
    }
    const port = await freePort();
    const base = `http://127.0.0.1:${port}`;
    const driver = ['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`];
    // Detached, so that the display, the driver and the browser form one process group, which ends together.
    this.#driver = spawn('xvfb-run', ['-a', '-s', `-screen 0 ${screen.width}x${screen.height}x24`, ...driver], {
      detached: true,
      stdio: 'ignore',
    });
    process.once('exit', () => this.#kill());

    const deadline = Date.now() + 60_000;
    while (!(await command('GET', `${base}/status`).catch(() => null))) {
      if (this.#driver.exitCode !== null || Date.now() > deadline) throw new Error('WebKitWebDriver did not start.');
      await sleep(100);
    }
    const { sessionId } = await command('POST', `${base}/session`, { capabilities: {} });
    this.#session = `${base}/session/${sessionId}`;
    // With no window manager, the window under the display's pointer has the focus. That pointer rests at the centre,
    // so the toolbar goes there. Unfocused, a page gets no focus events and :focus never matches.
    await command('POST', `${this.#session}/window/rect`, { x: screen.width / 2 - 2, y: screen.height / 2 - 2 });
    return webdriverPage((method, path, body) => command(method, this.#session + path, body));
  }

  #kill() {
    if (this.#driver?.exitCode === null) process.kill(-this.#driver.pid);
    this.#driver = undefined;
  }

  async startSession(id, url) {
    this.#active = { id, url };
    this.#page ??= await this.#launch();
    await this.#page.setViewport({ width: 800, height: 600 });
    await this.#page.goto(url);
  }

  async stopSession() {
    this.#active = undefined;
    await this.#page?.mouse.reset();
    await this.#page?.goto('about:blank');
    return {};
  }

  async startDebugSession() {
    throw new Error('WebKit runs on a virtual display. Use --manual and open the address in a WebKit browser.');
  }

  async stop() {
    // A browser that has crashed has no session left to end.
    if (this.#session) await command('DELETE', this.#session).catch(() => {});
    this.#kill();
  }

  isActive(id) {
    return this.#active?.id === id;
  }

  getBrowserUrl() {
    return this.#active?.url;
  }

  getPage() {
    return this.#page;
  }
}
