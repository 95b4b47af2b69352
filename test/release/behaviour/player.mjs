// Acts out a scenario in one build, with the real mouse and keyboard.
import assert from 'node:assert/strict';
import { collectErrors, launchChromium } from '../../../scripts/browser.mjs';
import { root } from '../../../scripts/entries.mjs';
import { serve } from '../../../scripts/server.mjs';
import { temporaryFolder, writeAll } from '../../support/folders.mjs';
import { bundle, codeOf } from './builds.mjs';

const PAGE = `<!doctype html><html lang="en"><title>Scenario</title>
<style>
  body { margin: 0; font: 14px/18px sans-serif; }
  h1 { margin: 0; height: 60px; }
  [data-id] { box-sizing: border-box; white-space: nowrap; overflow: hidden; }
  .cells { display: grid; grid-template: repeat(3, 240px) / repeat(3, 490px); }
  .scroller { height: 300px; overflow: auto; }
</style>`;

/** One build, in a browser of its own, where it has the focus and its frames whatever the others do. */
export class Player {
  #browser;
  #server;
  #page;
  #errors;
  #quietMs = 0;

  constructor(build) {
    this.build = build;
  }

  async start() {
    const { tags, frameworks } = await codeOf(this.build);
    const probe = await bundle(`export * from './test/release/behaviour/page.js';`, root);
    const folder = temporaryFolder();
    writeAll(folder, { 'index.html': PAGE, 'tags.js': tags, 'frameworks.js': frameworks, 'probe.js': probe });
    this.#server = await serve({ folder, headers: { 'cache-control': 'max-age=3600' } });
    this.#browser = await launchChromium();
    this.#page = await this.#browser.newPage();
    this.#errors = collectErrors(this.#page);
    await this.#page.setViewport({ width: 1480, height: 900 });
  }

  async stop() {
    await this.#browser?.close();
    await this.#server?.close();
  }

  /** Opens a new page with the scenario's elements, and resolves to their number. */
  async open({ actions: _, ...scenario }) {
    this.#quietMs = scenario.quietMs ?? 0;
    this.#errors.length = 0;
    await this.#page.mouse.move(1475, 895);
    await this.#page.goto(`${this.#server.url}?${scenario.seed}`);
    return this.#page.evaluate(async (scenario) => {
      const library = await import(scenario.framework ? '/frameworks.js' : '/tags.js');
      globalThis.probe = await import('/probe.js');
      return globalThis.probe.mount(library, scenario);
    }, scenario);
  }

  /** What each element shows once the page is at rest. */
  async observe(quietMs = this.#quietMs) {
    const seen = await this.#page.evaluate((quietMs) => globalThis.probe.observeAtRest(quietMs), quietMs);
    assert.deepEqual(this.#errors, [], `The page of ${this.build} has errors.`);
    return seen;
  }

  /** What an action gets, to act on the nth element. */
  userOf(n) {
    const page = this.#page;
    const { keyboard, mouse } = page;
    const frame = () => page.evaluate(() => new Promise(requestAnimationFrame));
    const run = (action, ...args) => page.evaluate(`(${action})(probe.subjects[${n}], ...${JSON.stringify(args)})`);
    async function holding(modifiers, action) {
      for (const key of modifiers) await keyboard.down(key);
      await action();
      for (const key of modifiers) await keyboard.up(key);
      await frame();
    }
    const click = ({ x, y }, ...modifiers) => holding(modifiers, () => mouse.click(x, y));
    return {
      /** Runs a function in the page, with the element's subject before the other arguments. */
      run,
      click,
      rest: () => this.observe(),
      type: (text) => keyboard.type(text),
      press(chord) {
        const keys = chord.split('+');
        return holding(keys.slice(0, -1), () => keyboard.press(keys.at(-1)));
      },
      async clickPart(name, index) {
        const point = await run(middleOfPart, name, index);
        if (point) await click(point);
      },
      async drag(from, to) {
        await mouse.move(from.x, from.y);
        await mouse.down();
        await mouse.move(to.x, to.y, { steps: 4 });
        await frame();
        await mouse.up();
      },
    };
  }
}

function middleOfPart({ element }, name, index) {
  const parts = [...element.shadowRoot.querySelectorAll(`[part~=${name}]`)].filter((part) => part.checkVisibility());
  const { x, y, width, height } = parts[index % parts.length]?.getBoundingClientRect() ?? {};
  return width > 0 ? { x: x + width / 2, y: y + height / 2 } : undefined;
}
