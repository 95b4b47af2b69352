import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { collectErrors, launchChromium } from '../scripts/browser.mjs';
import { compileBundle } from '../scripts/dist.mjs';
import { root } from '../scripts/entries.mjs';
import { serve } from '../scripts/server.mjs';
import { Profiles } from './profiles.mjs';
import { OURS } from './report.mjs';

const substitutes = {
  name: 'substitutes',
  setup(bundler) {
    bundler.onResolve({ filter: /^bind-elements$/ }, () => ({ path: './bind-elements.js', external: true }));
    // On localhost, Vaadin would gather usage statistics and send them home.
    bundler.onLoad({ filter: /vaadin-usage-statistics\.js$/ }, () => ({
      contents: 'export function usageStatistics() {}',
    }));
  },
};

/** Cross-origin isolation gives `performance.now()` a step of 5 µs in place of 100. */
const headers = { 'cross-origin-opener-policy': 'same-origin', 'cross-origin-embedder-policy': 'require-corp' };

/** The browser, and the contestants' pages, bundled into a temporary folder. */
export class Lab {
  #folder = mkdtempSync(join(tmpdir(), 'bind-elements-bench-'));
  #built = new Set();
  #browser;
  #server;
  #profiles;

  static async start({ profile, only }) {
    const [bundle] = only?.includes(OURS) === false ? [] : await compileBundle({ minify: !profile });
    const lab = new Lab();
    if (bundle) writeFileSync(join(lab.#folder, 'bind-elements.js'), bundle.text);
    if (bundle && profile) lab.#profiles = new Profiles(bundle.text);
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

  async #build(suite, contestant, name) {
    const folder = join(root, 'bench', suite);
    const contents = `import * as contestant from './contestants/${contestant}.js';
      import { drive } from './page.js';
      globalThis.driver = drive(contestant);`;
    await build({
      stdin: { contents, resolveDir: folder },
      outfile: join(this.#folder, `${name}.js`),
      bundle: true,
      format: 'esm',
      minify: !this.#profiles,
      plugins: [substitutes],
    });
    const page = readFileSync(join(folder, 'page.html'), 'utf8');
    writeFileSync(join(this.#folder, `${name}.html`), `${page}<script type="module" src="${name}.js"></script>`);
    this.#built.add(name);
  }

  /** Opens a contestant's page in a process of its own. `call` runs a method of the suite's page.js there. */
  async open(suite, contestant) {
    const name = `${suite}-${contestant}`;
    if (!this.#built.has(name)) await this.#build(suite, contestant, name);
    const context = await this.#browser.createBrowserContext();
    const page = await context.newPage();
    const errors = collectErrors(page);
    const devtools = await page.createCDPSession();
    await page.setViewport({ width: 1000, height: 800 });
    await page.goto(`${this.#server.url}${name}.html`);
    await devtools.send('Performance.enable');

    const profiles = contestant === OURS ? this.#profiles : undefined;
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

    return { page, call, measure, cpuTime, heap, close: () => context.close() };
  }
}
