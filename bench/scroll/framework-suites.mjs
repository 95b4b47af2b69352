// The steps of the scroll suite, with rows that are components, among the lists of one framework.
import { OURS } from '../report.mjs';
import { runSize } from './suite.mjs';

function suiteOf(framework) {
  const contestants = [OURS, 'tanstack', 'virtua'].map((name) => `${name}-${framework}`);
  async function run(lab, { contestants: chosen, samples = 7, rows = [100_000] }) {
    for (const count of rows) await runSize(lab, chosen, count, samples, contestants[0]);
  }
  return { contestants, run };
}

export const react = suiteOf('react');
export const vue = suiteOf('vue');
