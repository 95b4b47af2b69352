import { inspectors } from '../../src/template/inspectors.js';

type Inspector = (typeof inspectors.plan)[number];

/** The templates that were analysed before the warnings had arrived. */
const early: Parameters<Inspector>[] = [];
const record: Inspector = (...plan) => void early.push(plan);

export function recordPlans(): void {
  inspectors.plan.push(record);
}

/** Ends the recording, and shows an inspector all that it has missed. */
export function replayPlans(inspect: Inspector): void {
  inspectors.plan = inspectors.plan.filter((each) => each !== record);
  for (const plan of early.splice(0)) inspect(...plan);
}
