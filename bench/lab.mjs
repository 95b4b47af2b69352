import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { collectErrors, launchChromium } from '../scripts/browser.mjs';
import { root } from '../scripts/entries.mjs';
import { serve } from '../scripts/server.mjs';
import { bundleContestant } from './bundle.mjs';
import { Profiles } from './profiles.mjs';
import { OURS } from './report.mjs';

const headers = {
  // Cross-origin isolation gives `performance.now()` a step of 5 µs in place of 100.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  'content-encoding': 'gzip',
};

/** With this line, Chromium compiles all of a script while it loads. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad\n';

/** The browser, and the contestants' pages, bundled and gzipped into a temporary folder. */
export class Lab {
  #folder = mkdtempSync(join(tmpdir(), 'bind-elements-bench-'));
  /** The names of the pages that have been built. */
  #built = new Set();
  /** What every script starts with. */
  #hint = '';
  #browser;
  #server;
  #profiles;

  static async start({ profile, precompiled }) {
    execFileSync(process.execPath, [join(root, 'scripts/build.mjs')], { stdio: 'inherit' });
    const lab = new Lab();
    if (precompiled) lab.#hint = COMPILE_HINT;
    if (profile) lab.#profiles = new Profiles();
    lab.#browser = await launchChromium();
    lab.#server = await serve({ folder: lab.#folder, headers });
    return lab;
  }

  async stop() {
    await this.#browser.close();
    await this.#server.close();
    rmSync(this.#folder, { recursive: true });
  }

  browserVersion() {
    return this.#browser.version();
  }

  reportProfiles(suite) {
    this.#profiles?.report(suite);
  }

  /** Serves a file or a folder of dist/ at the same path beside the pages. It has a compile hint only if every script has. */
  serveShipped(path) {
    const source = join(root, 'dist', path);
    if (statSync(source).isFile()) this.#serve(path, readFileSync(source, 'utf8').replace(COMPILE_HINT, this.#hint));
    else for (const name of readdirSync(source)) this.serveShipped(join(path, name));
  }

  #serve(path, contents) {
    const file = join(this.#folder, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, gzipSync(contents, { level: 9 }));
  }

  async #build(suite, contestant, name, html) {
    const code = await bundleContestant(suite, contestant, { minify: !this.#profiles });
    this.#profiles?.saveScript(`${name}.js`, code);
    const page = readFileSync(join(root, 'bench', suite, 'page.html'), 'utf8');
    this.#serve(`${name}.js`, this.#hint + code);
    this.#serve(`${name}.html`, `${page}${html}<script type="module" src="${name}.js"></script>`);
    this.#built.add(name);
  }

  /**
   * Opens a contestant's page in a process of its own. `call` runs a method of the suite's page.js there.
   * `beforeLoad` gets Puppeteer's page while it is still empty. `html` goes between page.html and the script.
   */
  async open(suite, contestant, { beforeLoad, html = '' } = {}) {
    const name = `${suite.replaceAll('/', '-')}-${contestant}`;
    if (!this.#built.has(name)) await this.#build(suite, contestant, name, html);
    const context = await this.#browser.createBrowserContext();
    const page = await context.newPage();
    const errors = collectErrors(page);
    await page.setViewport({ width: 1000, height: 800 });
    await beforeLoad?.(page);
    await page.goto(`${this.#server.url}${name}.html`);
    // Not before the navigation, at which a second session would reset the first one's slowdown of the CPU.
    const devtools = await page.createCDPSession();
    await devtools.send('Performance.enable');

    const profiles = contestant.startsWith(OURS) ? this.#profiles : undefined;
    const threadTime = async () =>
      (await devtools.send('Performance.getMetrics')).metrics.find((metric) => metric.name === 'ThreadTime').value;

    async function call(method, ...args) {
      const result = await page
        .evaluate((key, values) => globalThis.driver[key](...values), method, args)
        .catch((error) => errors.push(error.message));
      if (errors.length > 0) throw new Error(`${contestant} failed in ${suite}, at ${method}:\n${errors.join('\n')}`);
      return result;
    }

    /** As `call`, and under --profile it adds to the profile of that label. */
    function measure(label, ...step) {
      return profiles ? profiles.record(label, devtools, () => call(...step)) : call(...step);
    }

    /** The main thread's CPU time for a step, in ms. */
    async function cpuTime(label, ...step) {
      const before = await threadTime();
      await measure(label, ...step);
      return ((await threadTime()) - before) * 1000;
    }

    /** Live bytes of JavaScript heap, with the typed arrays that are stored outside it. */
    async function heap() {
      await devtools.send('HeapProfiler.collectGarbage');
      const { usedSize, backingStorageSize } = await devtools.send('Runtime.getHeapUsage');
      return usedSize + backingStorageSize;
    }

    return { page, devtools, call, measure, cpuTime, heap, close: () => context.close() };
  }
}
