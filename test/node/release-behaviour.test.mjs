// A program written against a release must see the same today. Each scenario is acted out in the releases and in
// today's build at once, and after every step they must show the same, but for the list of intended differences.
// These tests read dist/, so build first.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { after, before, test } from 'node:test';
import { bundle, checkOut, RELEASES, TODAY } from '../release/behaviour/builds.mjs';
import { compare } from '../release/behaviour/compare.mjs';
import { intendedDifferences } from '../release/behaviour/differences.mjs';
import { Player } from '../release/behaviour/player.mjs';
import { scenarios } from '../release/behaviour/scenarios.mjs';
import { root } from '../../scripts/entries.mjs';
import { temporaryFolder } from '../support/folders.mjs';

// Node 20 does not run TypeScript.
const support = await bundle(
  `export * from './test/support/arrivals.ts'; export * from './test/support/seeded.ts';`,
  root,
);
const { ARRIVALS, arrivalFor, seeded } = await import(`data:text/javascript,${encodeURIComponent(support)}`);

const SEEDS = Number(process.env.MONKEY_SEEDS) || 1;
const STEPS = 10;
/** On a busy machine one build may pause on its way. So builds that differ get this long to show that they are at rest. */
const SECOND_LOOK_MS = 1000;

const players = [...RELEASES, TODAY].map((build) => new Player(build));
before(() => Promise.all(players.map((player) => player.start())));
after(() => Promise.all(players.map((player) => player.stop())));

const nameOf = ({ release, element, arrival }) => `${release}, element ${element} (${arrival})`;

/** One scenario, in today's build and in each release that had all that it uses. */
class Comparison {
  history = [];
  /** The elements, as `nameOf` has them, that an intended difference has taken on another course than today's. */
  #diverged = new Set();

  constructor(scenario) {
    this.scenario = scenario;
    this.players = players.slice(RELEASES.indexOf(scenario.since));
  }

  async play() {
    const { seed, actions, opening = [], subject } = this.scenario;
    const random = seeded(seed);
    const [count] = await this.#inEach((player) => player.open(this.scenario));
    await this.#compare();
    const usual = subject ?? seed % count;
    const names = Object.keys(actions);
    for (let step = 0; step < STEPS; step++) {
      const [name, n = usual] = [opening[step] ?? names[random(names.length)]].flat();
      const stepSeed = random(1e9);
      this.history.push(name);
      await this.#inEach((player) => actions[name](player.userOf(n), seeded(stepSeed)));
      await this.#compare();
    }
  }

  #inEach(action) {
    return Promise.all(this.players.map(action));
  }

  async #compare() {
    let found = await this.#differences();
    if (found.some(({ intended }) => !intended || intended.diverges)) found = await this.#differences(SECOND_LOOK_MS);
    for (const difference of found) if (difference.intended?.diverges) this.#diverged.add(nameOf(difference));
    const unintended = found.filter((difference) => !difference.intended && !this.#diverged.has(nameOf(difference)));
    if (unintended.length > 0) assert.fail(this.#describe(unintended));
  }

  async #differences(quietMs) {
    const { scenario, history } = this;
    const seen = await this.#inEach((player) => player.observe(quietMs));
    const todays = seen.pop();
    const all = seen.flatMap((elements, i) =>
      elements.flatMap((released, n) =>
        [...compare(released, todays[n])].map((difference) => {
          const arrival = scenario.arrival ?? (scenario.framework ? 'as a prop' : ARRIVALS[n]);
          const found = { ...difference, release: this.players[i].build, scenario, element: n, arrival, history };
          const applies = ({ releases, when }) => releases.includes(found.release) && when(found);
          return { ...found, intended: intendedDifferences.find(applies) };
        }),
      ),
    );
    return all.filter((difference) => !this.#diverged.has(nameOf(difference)));
  }

  #describe(differences) {
    const byElement = new Map();
    for (const difference of differences) {
      const { path, released, today } = difference;
      const where = nameOf(difference);
      const line = `    ${path} was ${JSON.stringify(released)}, and is ${JSON.stringify(today)}`;
      byElement.set(where, [...(byElement.get(where) ?? []), line.slice(0, 240)]);
    }
    return [
      `Today's build differs from a release after: ${['opening', ...this.history].join(', ')}.`,
      ...[...byElement].slice(0, 3).flatMap(([where, lines]) => [`  From ${where}:`, ...lines.slice(0, 6)]),
      'Mend that, or give the reason in test/release/behaviour/differences.mjs.',
    ].join('\n');
  }
}

for (let round = 0; round < SEEDS; round++) {
  scenarios.forEach((scenario, i) => {
    const seed = 1000 * round + i;
    const arrival = scenario.arrival ?? (scenario.fillsPage ? arrivalFor(seed) : undefined);
    const play = () => new Comparison({ ...scenario, seed, arrival }).play();
    // Chromium's driver now and then loses a promise that it awaits. Any other failure stands.
    const playAgainIfLost = (error) => (/Promise was collected/.test(error.message) ? play() : Promise.reject(error));
    test(`${scenario.name} behaves as released (seed ${seed})`, () => play().catch(playAgainIfLost));
  });
}

test('a shallow clone is told how to get the releases', () => {
  const clone = temporaryFolder();
  execFileSync('git', ['clone', '--quiet', '--depth=1', '--no-checkout', `file://${root}`, clone]);
  assert.throws(() => checkOut(RELEASES[0], clone), /a605758 is not in this checkout's git history.*--unshallow/);
});
